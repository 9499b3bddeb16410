import { cached, groupBy } from "../../base/collections.ts";
import { Declined } from "../../base/errors.ts";
import { hclString } from "../../base/quoting.ts";
import { repetitionOf } from "../../hcl/parse/ast.ts";
import type { ModuleSource, Site } from "../../hcl/tree.ts";
import type { Json } from "../../plan/values.ts";
import type { Context } from "../context.ts";
import { isSwitch } from "../keys/sizes.ts";
import { hclValue } from "../keys/snippets.ts";
import { joinNames, plural } from "../names.ts";
import type { Writing } from "../writing.ts";
import { addArgument, addVariable } from "./declarations.ts";

/** One pinned value, under the keys of the repeated calls on the way to it and then its own. */
export interface Row {
  keys: string[];
  value: Json;
}

export interface Table {
  /** The same for one expression of a module, whichever call the module is reached by. */
  id: object;
  /** The block that reads the table, and the calls that lead from the root to it. */
  site: Site;
  calls: Site[];
  names: string[];
  /** What it holds, for a sentence: "range of each private subnet". */
  what: string;
  /** Whether the block looks its value up by a key. If not, it has one value. */
  hasKey: boolean;
  rows: Row[];
}

/** How a block reads its pins. */
export interface Reference {
  text: string;
  /** A variable is empty for those who do not set it, and they compute what they did before. */
  isOptional: boolean;
  /** The local that holds the values for each instance of the outermost call, if that is repeated. */
  perCall?: string | undefined;
}

/**
 * Writes pins where the values of one environment belong: in the root's variables file if it has one, and else in the
 * root module. A module gets an optional variable, which is handed down from there.
 */
export class Tables {
  /** The locals and variables that hold pins. */
  readonly references = new Set<string>();
  private readonly variables = new Map<object, Map<string, string>>();

  constructor(
    private readonly context: Context,
    private readonly writing: Writing,
    private readonly getsKeys: (site: Site) => boolean,
  ) {}

  /** What names an instance of a block once the patch is applied. A block that is only switched on or off needs nothing. */
  keyText(site: Site): string | undefined {
    const style = repetitionOf(site.block)?.name;
    if (style === "for_each" || this.getsKeys(site)) return "each.key";
    return style && !isSwitch(site) ? "count.index" : undefined;
  }

  declare(table: Table): Reference {
    const twins = [...groupBy(table.rows, ({ keys }) => JSON.stringify(keys)).values()];
    if (twins.some((rows) => new Set(rows.map(({ value }) => hclValue(value))).size > 1))
      throw new Declined(`several instances take the ${table.what} from one expression`);
    const reference = table.calls.length ? this.handedDown(table) : this.inRoot(table);
    this.references.add(reference.text);
    return reference;
  }

  private inRoot(table: Table): Reference {
    const { site, names, rows, hasKey } = table;
    const { edits, locals } = this.writing;
    const file = this.context.variablesFile;
    if (file) {
      const name = this.variable(table, site.module, names, true);
      edits.addBlock(file, `# ${commentOn(table)}\n${name} = ${written(rows)}`);
      return { text: `var.${name}`, isOptional: true };
    }
    if (!hasKey) return { text: written(rows), isOptional: false };
    const name = this.writing.names.fresh(site.module, "local", [...names, ...names.map(pinned)]);
    locals.add([site], name, written(rows), commentOn(table));
    return { text: `local.${name}`, isOptional: false };
  }

  private handedDown(table: Table): Reference {
    const { calls, names, rows, hasKey, id } = table;
    const { edits, locals } = this.writing;
    const handOn = (from: string, level: number): string => {
      const key = this.keyText(calls[level] as Site);
      const isMap = hasKey || calls.slice(level + 1).some((call) => this.keyText(call));
      return key ? `lookup(${from}, ${key}, ${isMap ? "{}" : "null"})` : from;
    };
    const variableOf = (level: number): string => {
      const module = this.context.tree.calledBy(calls[level] as Site);
      if (!module) throw new Declined(`the ${table.what} is computed in a module that is not yours to edit`);
      const inner = calls.slice(level + 1);
      const labels = inner.map(({ block }) => block.labels[0] ?? "");
      const known = cached(this.variables, id, () => new Map<string, string>());
      return cached(known, `${module.dir} ${labels}`, () => {
        const hasKeys = hasKey || inner.some((call) => this.keyText(call));
        const wanted = names.map((name) => joinNames(...labels, name));
        const name = this.variable(
          { ...table, hasKey: hasKeys },
          module,
          wanted,
          !inner.some((call) => this.keyText(call)),
        );
        if (inner[0]) addArgument(edits, inner[0], variableOf(level + 1), handOn(`var.${name}`, level + 1));
        return name;
      });
    };
    const [first] = calls as [Site];
    const wanted = names.map((name) => joinNames(first.block.labels[0] ?? "", plural(name)));
    const local = this.keyText(first) && this.writing.names.fresh(first.module, "local", wanted);
    if (local) locals.add([first], local, written(rows), commentOn(table));
    if (local) addArgument(edits, first, variableOf(0), handOn(`local.${local}`, 0));
    else addArgument(edits, first, variableOf(0), written(rows), commentOn(table));
    return { text: `var.${variableOf(calls.length - 1)}`, isOptional: true, perCall: local && `local.${local}` };
  }

  private variable({ rows, hasKey, what }: Table, module: ModuleSource, wanted: string[], isTyped: boolean): string {
    const name = this.writing.names.fresh(module, "var", [...wanted.map(pinned), ...wanted]);
    const [kind, ...others] = new Set(rows.map(({ value }) => typeof value));
    const leaf = isTyped && !others.length && (kind === "string" || kind === "number") ? kind : undefined;
    const isList =
      isTyped &&
      !hasKey &&
      rows.every(({ value }) => Array.isArray(value) && value.every((one) => typeof one === "string"));
    addVariable(this.writing.edits, module, name, {
      description: hclString(`The ${what}, fixed so that it outlasts changes to the list. By default it is computed.`),
      type: isList ? "list(string)" : !leaf ? "any" : hasKey ? `map(${leaf})` : leaf,
      default: hasKey ? "{}" : "null",
    });
    return name;
  }
}

const pinned = (name: string): string => joinNames("pinned", name);

const commentOn = ({ what }: Table): string => `The ${what}, pinned so that it outlasts changes to the list.`;

function written(rows: Row[], depth = 0): string {
  const [first] = rows as [Row];
  if (depth >= first.keys.length) return hclValue(first.value);
  const lines = Array.from(
    groupBy(rows, ({ keys }) => keys[depth] as string),
    ([key, own]) => `${hclString(key)} = ${written(own, depth + 1)}`,
  );
  return `{\n  ${lines.join("\n").replaceAll("\n", "\n  ")}\n}`;
}
