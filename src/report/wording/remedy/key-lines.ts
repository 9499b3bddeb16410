import { groupBy, unique } from "../../../base/collections.ts";
import { hclString, printable } from "../../../base/quoting.ts";
import type { Context } from "../../../fix/context.ts";
import type { Fix } from "../../../fix/fix.ts";
import { keyHolder } from "../../../fix/from-plan/moves.ts";
import type { Task } from "../../../fix/task.ts";
import { attributeOf, type Expr, namesIn } from "../../../hcl/parse/ast.ts";
import { type Site, textOf } from "../../../hcl/tree.ts";

const MOST_GROUPS_SHOWN = 3;
/** More lines than these would have the comment fold the code away. */
const MOST_LINES = 20;
const MOST_KEYS_SHOWN = 8;

/** The `for_each` lines of a patch, with the new locals that they name and the keys that they give. */
export function keyLines(context: Context, fix: Fix, tasks: Task[]): string | undefined {
  const entries = tasks.flatMap(({ way, incident, series }) =>
    series.flatMap(({ block, news }) => {
      const keys = news.flatMap((entry) => fix.placement.newKeys.get(keyHolder(entry)) ?? []).map(String);
      const turned = way === "key-switch" && fix.switches.get(incident);
      if (turned) return { name: turned.call.site.name, code: `${turned.name} = ${turned.value}`, keys };
      const site = way === "keys" && fix.tree.siteOf(block);
      const expr = site && attributeOf(site.block, "for_each")?.expr;
      return site && expr && keys.length ? { name: site.name, code: codeOf(context, site, expr), keys } : [];
    }),
  );
  // Blocks with the same keys are shown by the first of them.
  const groups = [...groupBy(entries, ({ keys }) => String(keys)).values()];
  const sections = groups.slice(0, MOST_GROUPS_SHOWN).map((group) => {
    const [{ name, code, keys }] = group as [(typeof group)[0]];
    const more = unique(group.map((one) => one.name)).length - 1;
    const shown = keys.slice(0, MOST_KEYS_SHOWN).map(hclString).join(", ");
    const rest = keys.length > MOST_KEYS_SHOWN ? ` and ${keys.length - MOST_KEYS_SHOWN} more` : "";
    const others = more ? ` and ${more} more ${more === 1 ? "block" : "blocks"}` : "";
    return `# ${printable(name)}${others}, with the keys ${shown}${rest}\n${code}`;
  });
  const room = Math.floor(MOST_LINES / sections.length);
  const text = sections.map((section) => cutTo(room, section)).join("\n\n");
  return text && !context.plan.secrets.hidesText(text) ? text : undefined;
}

function cutTo(room: number, code: string): string {
  const lines = code.split("\n");
  return lines.length > room ? [...lines.slice(0, room - 1), "    # …the rest is in the patch"].join("\n") : code;
}

function codeOf({ tree }: Context, { module, file }: Site, expr: Expr): string {
  const outdented = (text: string): string => text.replace(/\r?\n {2}/g, "\n");
  const old = tree.moduleAt(module.dir).locals;
  const added = unique(namesIn(expr)).flatMap((name) => (old.has(name) ? [] : (module.locals.get(name) ?? [])));
  const locals = added.map(({ attribute, file: home }) => `  ${attribute.name} = ${textOf(home, attribute.expr)}`);
  return [
    `for_each = ${outdented(textOf(file, expr))}`,
    ...(locals.length ? ["", "locals {", ...locals, "}"] : []),
  ].join("\n");
}
