import { argumentsOf, bare, childrenOf, constantOf, type Expr, nameOf } from "./parse/ast.ts";
import { behind, definitionOf, isLoopPosition, lookupAround, type Reading } from "./references.ts";

export interface Arithmetic {
  /** The `cidrsubnet` call. */
  call: Reading;
  follows: ("position" | "length" | "logarithm")[];
}

/** Finds a range that is computed from a position or from a number of members, through locals and module inputs. */
export function rangeArithmetic(reading: Reading, repetition: Reading | undefined): Arithmetic | undefined {
  const parts = behind(reading);
  const readsEach = parts.some(({ expr }) => nameOf(expr)?.startsWith("each."));
  const counted = repetition ? behind(repetition) : [];
  const countNames = new Set(repetition && isCount(repetition) ? [nameOf(bare(repetition.expr))] : []);
  for (const call of [...parts, ...(readsEach ? counted : [])]) {
    const args = (argumentsOf(call.expr, "cidrsubnet") ?? argumentsOf(call.expr, "cidrsubnets"))?.slice(1) ?? [];
    const inputs = args.flatMap((expr) => behind({ ...call, expr })).filter(({ expr }) => !lookupAround(expr));
    const isPosition = ({ expr, ...rest }: Reading): boolean =>
      nameOf(expr) === "count.index" ||
      isLoopPosition({ expr, ...rest }) ||
      argumentsOf(expr, "index") !== undefined ||
      (nameOf(expr)?.startsWith("each.") === true && eachHoldsPosition(expr, counted));
    const isLength = ({ expr }: Reading): boolean =>
      argumentsOf(expr, "length") !== undefined || (nameOf(expr) !== undefined && countNames.has(nameOf(expr)));
    const isSequence = call.expr.kind === "call" && call.expr.name === "cidrsubnets" && call.expr.expands;
    const follows = [
      ...(isSequence || inputs.some(isPosition) ? (["position"] as const) : []),
      ...(inputs.some(isLength) ? (["length"] as const) : []),
    ];
    const isLogarithm = inputs.some(({ expr }) => argumentsOf(expr, "log"));
    if (follows.length && !isFallback(call))
      return { call, follows: isLogarithm ? [...follows, "logarithm"] : follows };
  }
  return undefined;
}

const isCount = ({ file, expr }: Reading): boolean =>
  /count\s*=\s*$/.test(file.text.slice(Math.max(0, expr.start - 40), expr.start));

/** `lookup(var.pins, key, cidrsubnet(…))` computes nothing where the caller gives pins. */
function isFallback(call: Reading): boolean {
  const [pins, , fallback] = (call.expr.parent && argumentsOf(call.expr.parent, "lookup")) ?? [];
  return pins !== undefined && fallback === call.expr && definitionOf({ ...call, expr: pins }) !== undefined;
}

/** Whether `each.key`, `each.value` or a field of it was filled from a loop's position. */
export function eachHoldsPosition(expr: Expr, repetition: Reading[]): boolean {
  const field = expr.parent?.kind === "attribute" ? expr.parent.name : undefined;
  return repetition.some((reading) => {
    const part = reading.expr;
    const mentions = (inner: Expr): boolean => mentionsPosition({ ...reading, expr: inner });
    if (field && part.kind === "object")
      return part.items.some(({ key, value }) => constantOf(key) === field && mentions(value));
    if (field || part.kind !== "for" || !part.key) return false;
    return mentions(nameOf(expr) === "each.key" ? part.key : part.value);
  });
}

/** Whether a value is a loop's position, perhaps with arithmetic or text around it. */
export function mentionsPosition(reading: Reading): boolean {
  const expr = bare(reading.expr);
  if (expr.kind === "call" && expr.name === "index") return true;
  const isWrapper =
    expr.kind === "operation" ||
    expr.kind === "template" ||
    (expr.kind === "call" && /^(tostring|format)$/.test(expr.name));
  return isWrapper
    ? childrenOf(expr).some((inner) => mentionsPosition({ ...reading, expr: inner }))
    : isLoopPosition({ ...reading, expr });
}
