import { groupBy, unique } from "../../../base/collections.ts";
import { hclString, printable } from "../../../base/quoting.ts";
import type { Keys } from "../../../fix/from-plan/keys.ts";
import { isSlot, type Series } from "../../../objects/series.ts";
import type { Source } from "../../../plan/configuration.ts";
import { canonical } from "../../../plan/values.ts";

const MOST_SPELLED_OUT = 200;

/** HCL to paste. A map from key to position lets every `count.index` become `each.value`, whatever it is used for. */
export function suggestionFor(all: Series[], keys: Map<Series, Keys>, list: Source | undefined): string {
  const sections = Array.from(
    groupBy(all, (series) => keys.get(series) as Keys),
    ([{ news }, users]) => {
      const isListed =
        list?.kind === "variable" &&
        users.every(({ module }) => !module.parent) &&
        canonical(list.value) === canonical(news);
      const [entry] = (users[0] as Series).olds;
      const [repetition, position] =
        typeof entry?.key === "number" ? ["count", "count.index"] : ["the present for_each", "the position"];
      const name = entry && isSlot(entry) ? `${entry.type}.${entry.name}` : `module.${entry?.module.name}`;
      return [
        `# In place of ${repetition} in:`,
        ...unique(users.map(({ block }) => `#   ${printable(block)}`)),
        `for_each = ${isListed ? `{ for i, key in ${list.name} : key => i }` : spelledOut(news)}`,
        "",
        `# Inside them, write each.value for ${position}, and refer to one another by key:`,
        `#   ${printable(name)}[each.key]`,
      ].join("\n");
    },
  );
  return sections.join("\n\n");
}

function spelledOut(keys: string[]): string {
  const shown = keys.slice(0, MOST_SPELLED_OUT).map(hclString);
  const width = Math.max(...shown.map(({ length }) => length));
  const rest = keys.length > shown.length ? ["  # …and so on: the JSON report has every key."] : [];
  return ["{", ...shown.map((key, i) => `  ${key.padEnd(width)} = ${i}`), ...rest, "}"].join("\n");
}
