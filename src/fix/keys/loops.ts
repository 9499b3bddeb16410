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
  /** Where the loop is written. */
  file: SourceFile;
  expr: Expr;
}

/** A `for_each` that is no loop of its own is taken as a loop over itself. */
export function loopOf(site: Site): Loop {
  const written = (repetitionOf(site.block) as Attribute).expr;
  const { file, expr } = throughLocals(readingOf(site, written));
  const write = (part: Expr): string => textOf(file, part);
  const over = (list: string, position: string, at: Pick<Loop, "file" | "expr">): Loop => {
    const element = loopVariable(nounOfEntry(list), `${list} ${position}`);
    return { position, element, list, key: position, value: element, condition: "", ...at };
  };
  const [keys, list] = argumentsOf(expr, "zipmap") ?? [];
  if (keys && list && write(keys) === `range(length(${write(list)}))`) return over(write(list), "i", { file, expr });
  const inner = bare(argumentsOf(expr, "toset")?.[0] ?? expr);
  if (inner.kind !== "for" || inner.groups) {
    const whole = textOf(site.file, written);
    const isOperation = written.kind === "conditional" || written.kind === "operation";
    return over(isOperation ? `(${whole})` : whole, loopVariable("key", whole), { file: site.file, expr: written });
  }
  const { keyName: position, valueName: element, collection, key, value, condition } = inner;
  return {
    position,
    element,
    list: write(collection),
    key: write(key ?? value),
    value: write(value),
    condition: condition ? ` if ${write(condition)}` : "",
    file,
    expr,
  };
}
