import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { unique } from "../base/collections.ts";
import { readFile } from "../github/branch.ts";
import type { Repository } from "../github/client.ts";
import { attempt, Fault } from "../github/faults.ts";
import { WorkTree } from "../hcl/files.ts";
import type { FixReport, Offer } from "../report/fix-model.ts";
import { isInRepository } from "../report/formats/markdown-links.ts";
import { findingsOf, type Report } from "../report/model.ts";
import type { Checkout } from "./checkout.ts";

/** A fix is made on the checkout, which is usually a merge commit. This is how it fits the branch's head. */
export interface Fit {
  /** With each patch remade for the head, where that is possible. */
  report: Report;
  /** The files in which the head differs too much. A patch that touches one is left as it was made. */
  misfits: string[];
  /** The files that are the same in the head, line for line. */
  same: string[];
  checkout: Checkout | undefined;
  /** Why the head's files are not known, if they are not. */
  unread?: Fault | undefined;
}

/** How many files are read only to link to them in the head, whose lines last longer than a merge commit's. */
const MOST_LINKED = 4;

const offersIn = (fix: FixReport | undefined): Offer[] => [
  ...(fix && fix.status !== "declined" ? [fix] : []),
  ...(fix?.inCode ? [fix.inCode] : []),
];

interface Where {
  repository: Repository;
  workspace: string | undefined;
  /** Has the head's files read even where git knows nothing of the checkout. */
  isForCommit: boolean;
}

export async function fitToHead(
  report: Report,
  head: string | undefined,
  { repository, workspace, isForCommit }: Where,
): Promise<Fit> {
  const files = report.plans.flatMap(({ fix }) => offersIn(fix)).flatMap((offer) => offer.files);
  const untouched = { report, misfits: [], same: [], checkout: undefined };
  const linked = unique(findingsOf(report).flatMap(({ locations }) => locations.map(({ file }) => file))).filter(
    isInRepository,
  );
  if (!head || !(files.length || linked.length)) return untouched;
  const [first] = files;
  const top = first ? first.path.slice(0, -first.name.length - 1) : new WorkTree(workspace ?? ".", workspace).top;
  const checkout = new (await import("./checkout.ts")).Checkout(top);
  if (!files.length || !(checkout.commit || isForCommit)) return { ...untouched, checkout };

  const changed = unique(files.map(({ name }) => name));
  const names = [...changed, ...linked.filter((name) => !changed.includes(name)).slice(0, MOST_LINKED)];
  let contents: (Buffer | undefined)[] | Fault | undefined = checkout.filesAt(head, names);
  if (!contents && checkout.isOtherThan(`${repository.owner}/${repository.repo}`)) return { ...untouched, checkout };
  contents ??= await attempt(
    "read the branch's files, so the patch may not apply there",
    "contents: read",
    Promise.all(names.map((name) => readFile(repository, name, head))),
  );
  if (contents instanceof Fault) return { ...untouched, checkout, unread: contents };

  const stored = new Map(names.map((name, i) => [name, contents[i]]));
  const text = (bytes: Buffer | undefined): string | undefined => bytes?.toString("latin1");
  const lines = (bytes: Buffer | undefined): string | undefined => text(bytes)?.replaceAll("\r\n", "\n");
  const same = names.filter(
    (name) => existsSync(join(top, name)) && lines(readFileSync(join(top, name))) === lines(stored.get(name)),
  );
  if (files.every(({ name, before }) => text(before) === text(stored.get(name))))
    return { report, misfits: [], same, checkout };

  const { rebased } = await import("./rebase.ts");
  const misfits: string[] = [];
  const fitted = (offer: Offer): Offer => {
    const result = rebased(offer, stored);
    if (!Array.isArray(result)) return result;
    misfits.push(...result);
    return offer;
  };
  const plans = report.plans.map(({ fix, ...plan }) => ({
    ...plan,
    fix: fix && { ...(fix.status === "declined" ? fix : fitted(fix)), inCode: fix.inCode && fitted(fix.inCode) },
  }));
  return { report: { ...report, plans }, misfits: unique(misfits), same, checkout };
}
