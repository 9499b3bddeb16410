import { isHarmless, type Victim } from "../../../audit/experiments/losses.ts";
import type { SourceRisk } from "../../../audit/source-risk.ts";
import { type Loss, lossOf } from "../../../catalogue/catalogue.ts";
import type { EditKind } from "../../audit-model.ts";
import { count, joinText, listOf, say, type Text, words } from "../../text.ts";

export function capitalised(text: Text): Text {
  const first = text.findIndex((part) => part !== "");
  return text.map((part, i) =>
    i === first && typeof part === "string" ? part.charAt(0).toUpperCase() + part.slice(1) : part,
  );
}

/** An edit in words, and the word that ties it to the name of the list. */
export function editWords({ shape, members }: SourceRisk, edit: EditKind): [Text, string] {
  const member = (position: number, otherwise: string): Text => {
    const name = members.at(position);
    return name ? say`${name}` : words(`the ${otherwise} ${shape === "map" ? "key" : "member"}`);
  };
  const removal = (position: number, otherwise: string): [Text, string] =>
    shape === "lookup"
      ? [say`the loss of ${member(position, otherwise)}`, " from "]
      : [say`removing ${member(position, otherwise)}`, " from "];
  const addition = (end: "first" | "last"): [Text, string] => {
    if (shape === "lookup") return [words(`a new ${end} member`), " in "];
    if (shape === "list") return [words(`adding a member at the ${end === "first" ? "front" : "end"}`), " of "];
    return [words(`adding a ${shape === "map" ? "key" : "member"} that sorts ${end}`), " to "];
  };
  if (shape === "number")
    return [words(edit === "append" ? "adding one" : "taking one"), edit === "append" ? " to " : " from "];
  const all: Record<EditKind, [Text, string]> = {
    "remove-first": removal(0, "first"),
    "remove-middle": removal(1, "second"),
    "drop-last": removal(-1, "last"),
    swap: [
      words(shape === "lookup" ? "another order of the first two members" : "swapping the first two members"),
      " of ",
    ],
    "insert-front": addition("first"),
    append: addition("last"),
    "append-low": [words("appending a member that sorts first"), " to "],
  };
  return all[edit];
}

export function editText(risk: SourceRisk, edit: EditKind): Text {
  const [text, link] = editWords(risk, edit);
  return say`${text}${words(link)}${risk.lists[0].name}`;
}

export const NO_SAFE_EDIT = words(" No edit of its length is safe today, not even at the end.");

/** One harmless swap or removal says nothing of the others, so only the edits at the end can be called safe. */
const AT_THE_END: EditKind[] = ["append", "drop-last"];

/** Names only the edits that were tried on the first of these risks, and did no harm in any. */
export function safeEdits(risks: [SourceRisk, ...SourceRisk[]]): Text {
  const [first] = risks;
  const harms = (edit: EditKind): boolean =>
    risks.some(({ outcomes }) => outcomes.some((one) => one.edit === edit && !isHarmless(one)));
  const isTried = (edit: EditKind): boolean => first.outcomes.some((one) => one.edit === edit);
  const isSorted = !harms("append") && harms("append-low");
  const safe = AT_THE_END.filter((edit) => isTried(edit) && !harms(edit) && !(isSorted && edit !== "append")).map(
    (edit) =>
      isSorted
        ? words("adding a member that sorts last")
        : edit === "drop-last" && first.shape === "list"
          ? words("removing the last one")
          : editWords({ ...first, members: [] }, edit)[0],
  );
  const order =
    isSorted || first.shape === "map" || first.shape === "set"
      ? " The members are sorted, wherever they are written."
      : "";
  if (safe.length) return say`${words(order)} Safe today: ${joinText(safe, ", and ")}.`;
  return [order, ...(harms("append") ? NO_SAFE_EDIT : [])];
}

const LOSSES: Record<Loss, [one: string, many: string]> = {
  data: ["that holds data", "that hold data"],
  "public-ip": ["public IP", "public IPs"],
  credentials: ["that holds credentials", "that hold credentials"],
};

const losing = (victims: Pick<Victim, "type">[], loss: string): number =>
  victims.filter(({ type }) => lossOf(type) === loss).length;

/** "11 resources, 1 public IP among them". */
export function lossText(victims: Pick<Victim, "type">[], noun: string): Text {
  const worst = Object.entries(LOSSES).flatMap(([loss, names]) =>
    losing(victims, loss) ? [count(losing(victims, loss), ...names)] : [],
  );
  return say`${count(victims.length, noun)}${worst.length ? say`, ${listOf(worst)} among them` : []}`;
}

const CONSEQUENCES: Record<Loss, string> = {
  data: "Data is lost with",
  "public-ip": "A public IP is released, and cannot be had back, with",
  credentials: "Credentials stop working with",
};

/** What does not come back when the objects are created again. */
export const hazardsOf = (victims: Victim[]): Text[] =>
  Object.entries(CONSEQUENCES).flatMap(([loss, sentence]) => {
    const blocks = new Set(victims.filter(({ type }) => lossOf(type) === loss).map(({ block }) => block));
    return blocks.size ? [say`${words(sentence)} ${listOf([...blocks])}.`] : [];
  });
