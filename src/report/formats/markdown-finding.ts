import type { Finding, Reason } from "../model.ts";
import { say, type Text, words } from "../text.ts";
import { remedySection } from "./markdown-fix.ts";
import { withSourceLinks } from "./markdown-links.ts";
import { bullets, type Detail, details, diagram, inline, table } from "./markdown-parts.ts";
import { memberCells, notableMembers } from "./member-rows.ts";

const MOST_IN_DIAGRAM = 10;

export const iconOf = ({ status }: Pick<Finding, "status">): string =>
  ({ blocks: "⛔", warns: "⚠️", accepted: "☑️" })[status];

const code = (text: string | undefined): string => (text === undefined ? "(sensitive)" : inline(say`${text}`));

const RANKS: Record<Reason["rank"], string> = {
  plan: "The plan says so",
  experiment: "Tried on the source",
  "rule-of-thumb": "A rule of thumb",
};

const reasonText = ({ rule, rank, sentence }: Reason): Text => say`${sentence} (${words(RANKS[rank])}: ${rule})`;

/** Cause, who is hit, fix, in that order. `fix` is the plan's own fix section, if it is to go inside this finding. */
export function findingSection(finding: Finding, detail: Detail, hasFix: boolean, fix: string[]): string[] {
  const { members, pins, hazards } = finding;
  const shown = notableMembers(members, detail.rows);
  const tables = [
    shown.length > 0 &&
      table(
        ["Member", "Position", "Planned", finding.suggestion ? "With stable keys" : "Once fixed"],
        shown.map((member) => [code(member.name), ...memberCells(member, (text) => `**${text}**`)]),
      ),
    pins.length > 0 &&
      table(
        ["Resource", "Argument", "Planned", "Pin to"],
        pins
          .slice(0, detail.rows)
          .map((pin) => [
            code(pin.address) + (pin.isNew ? " (new)" : ""),
            code(pin.attribute),
            code(pin.planned),
            code(pin.keep),
          ]),
      ),
  ].filter((part) => part !== false);
  if (shown.length < members.length || pins.length > detail.rows) detail.omissions.add("some table rows");
  const listed = (title: string, addresses: string[]): string[] => {
    if (addresses.length > detail.listed) detail.omissions.add("some addresses");
    return addresses.length && detail.listed
      ? [
          `${title}\n\n${bullets(
            addresses.map((address, i) => (i < detail.listed ? withSourceLinks(say`${address}`, detail.site) : [])),
            detail.listed,
          )}`,
        ]
      : [];
  };
  const affected = [
    ...listed("Destroyed, although still wanted:", finding.avoidable),
    ...listed("Changed in place:", finding.altered),
    ...listed("Meant to go:", finding.intended),
    ...listed(
      "Written at:",
      finding.locations.map(({ file, line }) => `${file}:${line}`),
    ),
  ];
  const hasDiagram = members.length > 1 && members.length <= MOST_IN_DIAGRAM && detail.code > 2000;
  return [
    inline(withSourceLinks(finding.explanation, detail.site)),
    ...tables,
    ...remedySection(finding, detail, hasFix, fix),
    ...(hazards.length ? [details(`What the apply would also hit (${hazards.length})`, bullets(hazards, 10))] : []),
    ...(affected.length
      ? [details(`Affected resources (${finding.avoidable.length + finding.altered.length})`, affected.join("\n\n"))]
      : []),
    ...(finding.because.length && detail.listed
      ? [
          details(
            "Why shiftguard thinks so",
            bullets(
              finding.because.map((reason) => withSourceLinks(reasonText(reason), detail.site)),
              10,
            ),
          ),
        ]
      : []),
    ...(hasDiagram ? [details("Old and new positions", diagram(members))] : []),
  ];
}
