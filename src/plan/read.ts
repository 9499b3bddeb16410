import { UserError } from "../base/errors.ts";
import { type Bytes, toUtf8 } from "./decode.ts";
import { Document, type DocumentKind } from "./document.ts";
import { FETCH_REMOTE, REMAKE } from "./limits.ts";
import type { Plan } from "./model.ts";
import { Scanner } from "./scanner.ts";

/** A saved plan in JSON that only `show` can open: one that OpenTofu encrypted, or a pointer to a run in HCP Terraform. */
export class NeedsShow extends UserError {}

const REFUSALS: Record<Exclude<DocumentKind, "plan">, string> = {
  state: "it is a state, not a plan. (Without a plan file, `terraform show -json` prints the state.)",
  events: "it is the event stream of `terraform plan -json`, not a plan.",
  schemas: "it holds provider schemas, not a plan.",
  encrypted: "it is encrypted by OpenTofu.",
  remote: "it is a saved plan of HCP Terraform or Terraform Enterprise, which only points at a run.",
  redacted:
    "it is the redacted plan of HCP Terraform or Terraform Enterprise, which lacks the state and the variables.",
  "api-error": "it is an error from an API, not a plan. HCP Terraform answers so to a token that lacks the rights.",
  other: "it is JSON, but not a Terraform plan.",
};
const PLAN_TEXT = /will perform the following actions|^\s*Plan: \d+ to|^\s*No changes\.|Changes to Outputs:/;
const UNIT_FAILED = /^(\d[\d:.]+ ERROR\b|time=\S+ level=error\b|ERRO\[)/;
// biome-ignore lint/suspicious/noControlCharactersInRegex: matches terminal colour codes
const COLOUR = /\u001b\[[\d;]*m/g;

/** Reads every plan in a stream. With `wantsState` it also accepts states, and keeps objects that no change names. */
export async function readPlans(bytes: Bytes, wantsState = false): Promise<Plan[]> {
  const documents: Document[] = [];
  const others = new Set<Exclude<DocumentKind, "plan">>();
  const noise = { any: false, planText: false, failure: false };
  let open: Document | undefined;
  const settle = (): void => {
    if (!open) return;
    const { kind } = open;
    if (kind === "plan" || (kind === "state" && wantsState)) documents.push(open);
    else others.add(kind);
    noise.failure ||= open.reportsError;
  };
  const scanner = new Scanner({
    document(prefix) {
      settle();
      open = new Document(unitIn(prefix), wantsState);
      return open;
    },
    noise(line) {
      const plain = line.replace(COLOUR, "");
      noise.any ||= plain.trim() !== "";
      noise.planText ||= PLAN_TEXT.test(plain);
      noise.failure ||= UNIT_FAILED.test(plain);
    },
  });
  for await (const chunk of await toUtf8(bytes)) scanner.push(chunk);
  scanner.end();
  settle();

  if (others.has("encrypted")) throw new NeedsShow(`${REFUSALS.encrypted} ${REMAKE}`);
  if (others.has("remote")) throw new NeedsShow(`${REFUSALS.remote} ${FETCH_REMOTE}`);
  for (const kind of ["redacted", "api-error"] as const)
    if (others.has(kind)) throw new UserError(`${REFUSALS[kind]} ${FETCH_REMOTE}`);
  // A state among plans means that one unit had no plan file to show.
  if (others.has("state")) throw new UserError(`${REFUSALS.state} ${REMAKE}`);
  if (documents.length && noise.failure) {
    throw new UserError(
      `it holds an error line beside its plans, so a plan may be missing. Mend that error. ${REMAKE}`,
    );
  }
  if (documents.length) return documents.map((document) => document.toPlan());
  if (noise.planText) throw new UserError(`it is the text that Terraform prints for people, not JSON. ${REMAKE}`);
  const [other] = others;
  throw new UserError(`${other ? REFUSALS[other] : noise.any ? "it holds no JSON." : "it is empty."} ${REMAKE}`);
}

/** Terragrunt names the unit in brackets: `12:00:00.000 STDOUT [live/vpc] terraform: {`. */
const unitIn = (prefix: string): string | undefined => /\[([^\]]+)\]/.exec(prefix.replace(COLOUR, ""))?.[1];
