import { type Attribute, argumentsOf, bare, type Expr, repetitionOf } from "../../hcl/parse/ast.ts";
import { readingOf, throughLocals } from "../../hcl/references.ts";
import { type Site, type SourceFile, textOf } from "../../hcl/tree.ts";
import { loopVariable, nounOfEntry } from "../names.ts";

/** A `for_each` whose keys are positions, as a loop: `{ for position, element in list : key => value if condition }`. */
export interface Loop {
  position: string | undefined;
  element: string;
  list: string;
  key: string;
  value: string;
  /** With its leading ` if`, or empty. */
  condition: string;
  /** The same without a switch that stands around the loop. */
  ownCondition: string;
  /** Where the loop is written. */
  file: SourceFile;
  expr: Expr;
}

/** A `for_each` that is no loop of its own is taken as a loop over itself. */
export function loopOf(site: Site): Loop {
  const written = (repetitionOf(site.block) as Attribute).expr;
  const { file, expr: whole } = throughLocals(readingOf(site, written));
  const write = (part: Expr): string => textOf(file, part);
  // A switch that guards against null has to stay in front of the list.
  const isSwitched = whole.kind === "conditional" && isEmpty(whole.no) && !/\bnull\b/.test(write(whole.condition));
  const [expr, guard] = isSwitched ? [bare(whole.yes), whole.condition] : [whole];
  const over = (list: string, position: string, at: Pick<Loop, "file" | "expr">): Loop => {
    const element = loopVariable(nounOfEntry(list), `${list} ${position}`);
    return { position, element, list, key: position, value: element, condition: "", ownCondition: "", ...at };
  };
  const [keys, list] = argumentsOf(expr, "zipmap") ?? [];
  if (!guard && keys && list && write(keys) === `range(length(${write(list)}))`)
    return over(write(list), "i", { file, expr });
  const inner = bare(argumentsOf(expr, "toset")?.[0] ?? expr);
  if (inner.kind !== "for" || inner.groups) {
    const text = textOf(site.file, written);
    const isOperation = written.kind === "conditional" || written.kind === "operation";
    return over(isOperation ? `(${text})` : text, loopVariable("key", text), { file: site.file, expr: written });
  }
  const { keyName: position, valueName: element, collection, key, value, condition } = inner;
  const filter = (test: Expr | undefined): string => (test ? ` if ${write(test)}` : "");
  return {
    position,
    element,
    list: write(collection),
    key: write(key ?? value),
    value: write(value),
    condition: guard && condition ? ` if (${write(guard)}) && (${write(condition)})` : filter(guard ?? condition),
    ownCondition: filter(condition),
    file,
    expr,
  };
}

const isEmpty = (expr: Expr): boolean => (expr.kind === "object" || expr.kind === "tuple") && !expr.items.length;

/** Whether the keys are the plain positions of the list. */
export const isByPosition = ({ key, position }: Loop): boolean =>
  key.replace(/^tostring\((\w+)\)$|^"\$\{(\w+)\}"$/, "$1$2") === position;
