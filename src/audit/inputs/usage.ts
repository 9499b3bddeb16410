import { append, cached, perObject } from "../../base/collections.ts";
import {
  type Attribute,
  allAttributes,
  type Block,
  bare,
  constantOf,
  type Expr,
  type ExprOf,
  nameOf,
  walk,
} from "../../hcl/parse/ast.ts";
import type { ModuleSource, Site } from "../../hcl/tree.ts";

/** What the code does with a value. That tells what a stand-in for the value has to look like. */
export interface Usage {
  fields: Map<string, Usage>;
  /** Set if the value is used as a collection. */
  member?: Usage;
  /** It is counted, looped over, or read beyond its first member. */
  isMany?: boolean;
  isKeyed?: boolean;
  /** The highest position that is read by number. */
  highest: number;
  /** The arguments and functions that it is given to, and `condition` or `arithmetic`. */
  hints: Set<string>;
  /** The maps that it is a key of. */
  keyOf: { module: ModuleSource; map: Expr }[];
  /** The texts that it is compared with. */
  equals: Set<string>;
  /** What is cut from its start before it is used. */
  prefix?: { module: ModuleSource; expr: Expr };
}

export const noUsage = (): Usage => ({ fields: new Map(), highest: 0, hints: new Set(), keyOf: [], equals: new Set() });

/** A module, as some calls from a root reach it. */
export interface Route {
  module: ModuleSource;
  calls: Site[];
}

interface Index {
  references: Map<string, Expr[]>;
  owners: Map<Expr, { block: Block; attribute: Attribute }>;
}

const indexOf = perObject((module: ModuleSource): Index => {
  const index: Index = { references: new Map(), owners: new Map() };
  for (const block of module.files.flatMap(({ blocks }) => blocks).filter(({ type }) => type !== "variable")) {
    for (const attribute of allAttributes(block)) {
      index.owners.set(attribute.expr, { block, attribute });
      for (const expr of walk(attribute.expr)) {
        const name = nameOf(expr);
        if (name) append(index.references, name, expr);
      }
    }
  }
  return index;
});

/** Functions whose result is shaped like their arguments. */
const KEEPS_SHAPE =
  /^(concat|distinct|compact|sort|reverse|tolist|toset|tomap|try|coalesce|coalescelist|flatten|slice|merge|sensitive|nonsensitive|lower|trimprefix|trimsuffix)$/;
const MOST_STEPS = 3000;

const fieldOf = (usage: Usage, name: string): Usage => cached(usage.fields, name, noUsage);

function memberOf(usage: Usage, isMany: boolean): Usage {
  usage.isMany ||= isMany;
  usage.member ??= noUsage();
  return usage.member;
}

/** Follows a name such as `var.azs` or `data.aws_subnets.all` through locals, loops and module calls. */
export function usageOf(name: string, route: Route, moduleOf: (calls: Site[]) => ModuleSource | undefined): Usage {
  const usage = noUsage();
  new Follower(moduleOf).name(name, usage, route);
  return usage;
}

class Follower {
  private steps = MOST_STEPS;

  constructor(private readonly moduleOf: (calls: Site[]) => ModuleSource | undefined) {}

  name(name: string, usage: Usage, route: Route): void {
    for (const expr of indexOf(route.module).references.get(name) ?? []) this.follow(expr, usage, route);
  }

  /** Notes what the code around `expr` does with its value. */
  private follow(expr: Expr, usage: Usage, route: Route): void {
    const { parent } = expr;
    if (this.steps-- <= 0) return;
    const onward = (next: Usage): void => this.follow(parent as Expr, next, route);
    if (!parent) this.assigned(expr, usage, route);
    else if (bare(parent) !== parent) onward(usage);
    else if (parent.kind === "attribute") onward(fieldOf(usage, parent.name));
    else if (parent.kind === "call") this.called(expr, parent, usage, route);
    else if (parent.kind === "for") this.looped(expr, parent, usage, route);
    else if (parent.kind === "conditional") {
      if (expr === parent.condition) usage.hints.add("condition");
      else onward(usage);
    } else if (parent.kind === "index") {
      if (expr === parent.of) onward(picked(usage, parent.key));
      else usage.keyOf.push({ module: route.module, map: parent.of });
    } else if (parent.kind === "splat") {
      const start = expr === parent.of && walk(parent.each).find(({ kind }) => kind === "element");
      if (start) this.follow(start, memberOf(usage, false), route);
      else onward({ ...noUsage(), member: usage });
    } else if (parent.kind === "object") {
      const key = constantOf(parent.items.find(({ value }) => value === expr)?.key);
      if (typeof key === "string") onward({ ...noUsage(), fields: new Map([[key, usage]]) });
    } else if (parent.kind === "operation") operated(parent, usage);
  }

  private called(expr: Expr, call: ExprOf<"call">, usage: Usage, route: Route): void {
    const [first, second, third] = call.args;
    const onward = (next: Usage): void => this.follow(call, next, route);
    if (call.name === "trimprefix" && expr === first && second) usage.prefix ??= { module: route.module, expr: second };
    if (call.name === "merge") usage.isKeyed = true;
    if (/^(concat|distinct|compact|sort|toset|tolist|coalescelist|setproduct|slice)$/.test(call.name)) {
      if (call.name !== "slice" || expr === first) memberOf(usage, /setproduct|slice/.test(call.name));
      else return void usage.hints.add("count");
      if (call.name === "slice") usage.highest = Math.max(usage.highest, Number(constantOf(third) ?? 1) - 1);
    }
    if (call.name === "flatten" && usage.member?.member) onward(usage.member);
    else if (KEEPS_SHAPE.test(call.name)) onward(usage);
    else if (call.name === "lookup" && expr === second && first) usage.keyOf.push({ module: route.module, map: first });
    else if (/^(element|lookup)$/.test(call.name) && expr === first && second) {
      const inner = picked(usage, second);
      if (typeof constantOf(third) === "boolean") inner.hints.add("condition");
      onward(inner);
    } else if (/^(keys|values)$/.test(call.name)) {
      usage.isKeyed = true;
      const member = memberOf(usage, true);
      if (call.name === "values") onward({ ...noUsage(), member });
    } else if (call.name === "length") {
      // `length(x) > 0` is asked of texts and of optional values too.
      const isTest = call.parent?.kind === "operation" && /[<>=]/.test(call.parent.operator);
      if (!isTest) memberOf(usage, true);
    } else if (/^(index|contains)$/.test(call.name) ? expr === first : call.name === "join" && expr === second)
      memberOf(usage, true);
    else usage.hints.add(call.name.startsWith("cidr") && expr !== first ? "arithmetic" : call.name);
  }

  private looped(expr: Expr, loop: ExprOf<"for">, usage: Usage, route: Route): void {
    if (expr === loop.condition) usage.hints.add("condition");
    if (expr === loop.value) this.follow(loop, { ...noUsage(), member: usage }, route);
    if (expr !== loop.collection) return;
    const member = memberOf(usage, true);
    // `for k, v in x : k => …` keeps the keys of a map. A list is not taken for granted, since its keys would be positions.
    const inside = [loop.key, loop.value, loop.condition].flatMap((part) => (part ? walk(part) : []));
    const uses = (name: string | undefined): Expr[] =>
      inside.filter((one) => one.kind === "variable" && one.name === name);
    const isNumber = ({ parent }: Expr): boolean =>
      parent?.kind === "operation" || (parent?.kind === "call" && /^(cidr|element)/.test(parent.name));
    const keys = uses(loop.keyName);
    if (keys.length && !keys.some(isNumber) && !/^(i|j|n|.*idx|.*index)$/.test(loop.keyName ?? ""))
      usage.isKeyed = true;
    for (const use of uses(loop.valueName)) this.follow(use, member, route);
  }

  /** The expression is the whole value of a local, an argument or an output. */
  private assigned(expr: Expr, usage: Usage, route: Route): void {
    const { module, calls } = route;
    const owner = indexOf(module).owners.get(expr);
    if (!owner) return;
    const { block, attribute } = owner;
    const [label = ""] = block.labels;
    const caller = calls.at(-1);
    if (block.type === "locals") this.name(`local.${attribute.name}`, usage, route);
    else if (attribute.name === "for_each") {
      const member = memberOf(usage, true);
      if (bare(expr).kind !== "call") usage.isKeyed = true;
      const uses = block.attributes.includes(attribute) ? (indexOf(module).references.get("each.value") ?? []) : [];
      const isOwn = (use: Expr): boolean =>
        use.parent ? isOwn(use.parent) : indexOf(module).owners.get(use)?.block === block;
      for (const use of uses.filter(isOwn)) this.follow(use, member, route);
    } else if (block.type === "output" && caller) {
      const outputs = { ...noUsage(), fields: new Map([[label, usage]]) };
      this.name(caller.name, outputs, { module: caller.module, calls: calls.slice(0, -1) });
    } else {
      usage.hints.add(attribute.name);
      const site = block.type === "module" && attribute.name !== "count" && module.sites.get(`module.${label}`);
      const inner = site && !calls.includes(site) && this.moduleOf([...calls, site]);
      if (site && inner) this.name(`var.${attribute.name}`, usage, { module: inner, calls: [...calls, site] });
    }
  }
}

/** The usage of what `value[key]` gives. */
function picked(usage: Usage, key: Expr): Usage {
  const constant = constantOf(key);
  if (typeof constant === "string" && !/^\d+$/.test(constant)) return fieldOf(usage, constant);
  if (constant !== undefined) usage.highest = Math.max(usage.highest, Number(constant));
  const { kind } = bare(key);
  const isName = kind === "template" || /^each\.|^terraform\./.test(nameOf(bare(key)) ?? "");
  if (isName) usage.isKeyed = true;
  return memberOf(usage, Number(constant) !== 0);
}

function operated({ operator, operands }: ExprOf<"operation">, usage: Usage): void {
  if (!/^[=!]=$/.test(operator)) return void usage.hints.add(/[&|!]/.test(operator) ? "condition" : "arithmetic");
  for (const other of operands.map(constantOf)) {
    if (typeof other === "boolean") usage.hints.add("condition");
    else if (typeof other === "string" && other) usage.equals.add(other);
  }
}
