import { join } from "node:path";
import { unique } from "../base/collections.ts";
import { valueAt } from "../plan/values.ts";
import type { SourceGuide } from "../report/wording/finding.ts";
import { optionalVariableFiles, readVariables } from "./evaluate/facts.ts";
import { isKnown, sameValue } from "./evaluate/value.ts";
import { attributeOf, nameOf, repetitionOf, walk } from "./parse/ast.ts";
import { behind } from "./references.ts";
import { type Location, locationOf, type SourceTree, textOf } from "./tree.ts";
import type { List } from "./what-if/lists.ts";

const LONGEST_EXPRESSION = 100;

export function sourceGuide(tree: SourceTree): SourceGuide {
  return {
    /** A block inside a registry module is found at the call of that module. */
    locate(block, attribute) {
      const { sites, isComplete } = tree.route(block);
      const site = sites.at(-1);
      if (!site || (!isComplete && tree.calledBy(site))) return undefined;
      const own = isComplete
        ? (attribute && attributeOf(site.block, attribute)) || repetitionOf(site.block)
        : undefined;
      return locationOf(site.file, own ?? site.block);
    },
    locateList(list) {
      return list.module.isDownloaded ? undefined : (settingOf(tree, list) ?? list.location);
    },
    behind({ module: instance, name }) {
      const { sites, isComplete } = tree.route(instance.path);
      const call = sites.at(-1);
      const module = !isComplete ? undefined : call ? tree.calledBy(call) : tree.root;
      const local = module?.locals.get(name);
      if (!module || !local) return [];
      const names = behind({ expr: local.attribute.expr, file: local.file, module, calls: sites }).flatMap(
        ({ expr }) => nameOf(expr) ?? [],
      );
      return unique(names.filter((one) => /^(var|data)\./.test(one)));
    },
    expression(block, attribute) {
      const site = tree.siteOf(block);
      const expr = site && attributeOf(site.block, attribute)?.expr;
      if (
        !site ||
        !expr ||
        walk(expr).some(
          (part) => part.kind === "template" || (part.kind === "literal" && typeof part.value === "string"),
        )
      )
        return undefined;
      const text = textOf(site.file, expr);
      return text.length <= LONGEST_EXPRESSION && !text.includes("\n") ? text : undefined;
    },
  };
}

/** The line of the variables file that gives a root variable its value. */
function settingOf(tree: SourceTree, { entrance, path, value }: List): Location | undefined {
  if (!("block" in entrance) || entrance.block.type !== "variable") return undefined;
  const [name = ""] = entrance.block.labels;
  const own = tree.workTree.list(tree.rootDir).filter((file) => /\.tfvars(\.json)?$/.test(file));
  for (const file of unique([...own, ...optionalVariableFiles(tree, tree.rootDir)]).map((one) =>
    join(tree.rootDir, one),
  )) {
    const given = readVariables(tree, file)?.get(name);
    if (!isKnown(given) || !sameValue(value, valueAt(given, path))) continue;
    const lines = tree.read(file)?.text.split("\n") ?? [];
    const at = lines.findIndex((line) => /^[\s{]*"?([\w-]+)"?\s*[=:]/.exec(line)?.[1] === name);
    return { file: tree.workTree.nameOf(file), line: Math.max(at, 0) + 1 };
  }
  return undefined;
}
