import type { Files } from "../data-files.ts";
import { type Expr, type ExprOf, nameOf, type Piece } from "../parse/ast.ts";
import { parseTemplate } from "../parse/parser.ts";
import { apparentType } from "./apparent-type.ts";
import { closeBudget, isBudgeted, MOST_STEPS, openBudget, spend, spendOnText } from "./budget.ts";
import { Exhausted, Invalid, invalid, Undecided, undecided } from "./failure.ts";
import { readText } from "./functions/files.ts";
import { callFunction } from "./functions/index.ts";
import { operate } from "./operators.ts";
import { text, truth } from "./scalars.ts";
import { isTooLarge } from "./size.ts";
import { convert, typeOf, unify } from "./types.ts";
import {
  collectionOf,
  isKnown,
  isOnDemand,
  isSet,
  keysOf,
  list,
  pick,
  put,
  SEQUENCE,
  type Type,
  typed,
  UNKNOWN,
  type Value,
  type ValueMap,
} from "./value.ts";

/** What the expressions of one module instance can refer to. */
export interface Environment {
  /** The value of `var.x`, `local.x`, `module.x`, a resource or a data source. */
  resolve(name: string): Value;
  /** The type of such a name, if it shows without working out its value. */
  typeOf?(name: string): Type;
  files?: Files | undefined;
  /** Serves `file` where there are no `files`. */
  readFile?(path: string): Value;
  /** `count` and `each`. */
  bound: ReadonlyMap<string, Value>;
  /** Values that stand in for parts of the expression. */
  overrides?: ReadonlyMap<Expr, Value> | undefined;
  /** Sees the value of each tuple, object, literal and call, and may give another in its place. */
  intercept?: ((expr: Expr, value: Value) => Value) | undefined;
  /** Told of each expression that Terraform would refuse, unless a `try` or a `can` is around it. */
  failed?: ((expr: Expr) => void) | undefined;
  /** Told how many steps each outermost evaluation took. */
  spent?(steps: number): void;
}

const NOTHING: Environment = { resolve: () => UNKNOWN, bound: new Map() };
const ELEMENT = "*";

/** Experiments evaluate the same expression thousands of times, so one that used up its budget is not tried again. */
const tooCostly = new WeakSet<Expr>();

/** Works out an expression as Terraform would, or gives an unknown. It never guesses, and never fails. */
export function evaluate(expr: Expr, environment: Environment = NOTHING): Value {
  if (tooCostly.has(expr)) return UNKNOWN;
  const isOutermost = !isBudgeted();
  if (isOutermost) openBudget();
  try {
    const value = new Evaluation(environment).isolated(expr);
    return isTooLarge(value) ? UNKNOWN : value;
  } catch (error) {
    // A RangeError is a full call stack, from thousands of locals in a chain.
    if (error instanceof Exhausted || error instanceof RangeError) return UNKNOWN;
    throw error;
  } finally {
    if (isOutermost) {
      const steps = closeBudget();
      if (steps > MOST_STEPS) tooCostly.add(expr);
      environment.spent?.(steps);
    }
  }
}

/** Experiments write `⟦address⟧attribute⟧` for what the cloud assigns. An error on it says nothing of the real value. */
const isStandIn = (value: Value): boolean => typeof value === "string" && value.includes("⟦");

/** The variables of the loops around an expression, innermost first. */
interface Frame {
  name: string | undefined;
  value: Value;
  outer: Frame | undefined;
}

class Evaluation {
  private frame: Frame | undefined;
  /** Whether a `try` or a `can` is waiting for errors. */
  private isGuarded = false;
  /** Counts the steps that were taken on unknown values, each of which might have failed on the real one. */
  private doubts = 0;

  constructor(private readonly environment: Environment) {}

  /**
   * Terraform accepted the configuration, so an error comes from a changed list or a stand-in. It costs only the item
   * or attribute that it is in.
   */
  isolated(expr: Expr): Value {
    if (this.isGuarded) return this.value(expr);
    try {
      return this.value(expr);
    } catch (error) {
      if (!(error instanceof Invalid)) throw error;
      this.environment.failed?.(expr);
      return UNKNOWN;
    }
  }

  private value(expr: Expr): Value {
    const { overrides, intercept } = this.environment;
    if (overrides?.has(expr)) return overrides.get(expr) as Value;
    spend(1);
    let value: Value;
    try {
      value = this.asWritten(expr);
    } catch (error) {
      if (!(error instanceof Undecided)) throw error;
      value = this.doubt();
    }
    const { kind } = expr;
    const isEntrance = kind === "literal" || kind === "call" || kind === "tuple" || kind === "object";
    return intercept && isEntrance ? intercept(expr, value) : value;
  }

  private doubt(): Value {
    this.doubts++;
    return UNKNOWN;
  }

  private asWritten(expr: Expr): Value {
    switch (expr.kind) {
      case "literal":
        return typeof expr.value === "number" && expr.value > Number.MAX_SAFE_INTEGER ? UNKNOWN : expr.value;
      case "parentheses":
        return this.value(expr.inner);
      case "variable":
      case "element": {
        const value = this.variable(expr.kind === "variable" ? expr.name : ELEMENT);
        return value === undefined ? this.doubt() : value;
      }
      case "template": {
        const [only] = expr.content;
        const isWrapping = expr.content.length === 1 && typeof only === "object" && "start" in only;
        return isWrapping ? this.value(only) : this.render(expr.content);
      }
      case "attribute": {
        const name = this.freeName(expr);
        return name ? this.environment.resolve(name) : this.step(this.value(expr.of), expr.name);
      }
      case "index":
        return this.step(this.value(expr.of), this.value(expr.key));
      case "splat":
        return this.splat(expr);
      case "tuple":
        return expr.items.map((item) => this.isolated(item));
      case "object":
        return this.object(expr);
      case "conditional":
        return this.conditional(expr);
      case "operation":
        return this.operation(expr);
      case "for":
        return this.comprehension(expr);
      case "call":
        return expr.name === "try" || expr.name === "can" ? this.attempt(expr) : this.call(expr);
    }
  }

  private variable(name: string): Value | undefined {
    for (let frame = this.frame; frame; frame = frame.outer) if (frame.name === name) return frame.value;
    return this.environment.bound.get(name);
  }

  /** `var.x` or `data.a.b`, unless a loop has a variable that is called `var` or `data`. */
  private freeName(expr: ExprOf<"attribute">): string | undefined {
    const head = expr.of.kind === "attribute" ? expr.of.of : expr.of;
    return head.kind === "variable" && this.variable(head.name) === undefined ? nameOf(expr) : undefined;
  }

  private step(of: Value, key: Value): Value {
    return of === UNKNOWN || key === UNKNOWN || isStandIn(of) ? this.doubt() : pick(of, key);
  }

  /** Runs the body of a loop for each member. It stops at the first false. */
  private each(names: { keyName?: string | undefined; valueName: string }, whole: Value, body: () => boolean): boolean {
    const keys = Array.isArray(whole) ? undefined : keysOf(whole);
    const members = keys ?? list(whole);
    const isOwnKey = keys !== undefined || isSet(whole);
    const outer = this.frame;
    const key: Frame = { name: names.keyName, value: null, outer };
    const frame: Frame = { name: names.valueName, value: null, outer: key };
    this.frame = frame;
    try {
      return members.every((member, i) => {
        key.value = isOwnKey ? member : i;
        frame.value = keys ? pick(whole, member) : member;
        return body();
      });
    } finally {
      this.frame = outer;
    }
  }

  private render(pieces: Piece[]): Value {
    let result = "";
    let isSure = true;
    const add = (piece: Piece): boolean => {
      if (typeof piece === "object" && piece.kind === "if-directive")
        return (truth(this.value(piece.condition)) ? piece.yes : piece.no).every(add);
      if (typeof piece === "object" && piece.kind === "for-directive")
        return this.each(piece, this.value(piece.collection), () => piece.body.every(add));
      const value = typeof piece === "string" ? piece : this.value(piece);
      // The rest is still evaluated, because it may fail, and the lists that it reads may matter.
      if (value === UNKNOWN) isSure = false;
      const written = value === UNKNOWN ? "" : text(value);
      spendOnText(written.length);
      result += written;
      return true;
    };
    pieces.every(add);
    return isSure ? result : this.doubt();
  }

  private splat(expr: ExprOf<"splat">): Value {
    const whole = this.value(expr.of);
    if (whole === UNKNOWN) return this.doubt();
    const results: Value[] = [];
    const items = Array.isArray(whole) ? whole : whole === null ? [] : [whole];
    this.each({ valueName: ELEMENT }, items, () => results.push(this.value(expr.each)) > 0);
    const source = collectionOf(items);
    if (!source || source.kind === "sequence") return typed(results, source);
    const element = expr.each.kind === "element" ? source.element : (unify(results.map(typeOf)) ?? "any");
    return typed(results, { kind: "list", element });
  }

  private object(expr: ExprOf<"object">): Value {
    const object: ValueMap = {};
    let isSure = true;
    for (const item of expr.items) {
      const key = this.value(item.key);
      const value = this.isolated(item.value);
      if (key === UNKNOWN) isSure = false;
      else put(object, text(key), value);
    }
    return isSure ? object : this.doubt();
  }

  private conditional(expr: ExprOf<"conditional">): Value {
    const condition = this.value(expr.condition);
    if (condition === UNKNOWN) return this.doubt();
    const [taken, other] = truth(condition) ? [expr.yes, expr.no] : [expr.no, expr.yes];
    const value = this.value(taken);
    if (typeof value === "string" || value === null || value === UNKNOWN || isOnDemand(value)) return value;
    const otherType = apparentType(other, {
      named: (name) => this.environment.typeOf?.(name) ?? "any",
      bound: (name) => this.variable(name),
    });
    if (otherType === "any") {
      const mayBecomeList = Array.isArray(value) && !collectionOf(value) && other.kind !== "literal";
      return mayBecomeList ? typed([...list(value)], SEQUENCE) : value;
    }
    // Types that do not fit together are an error in Terraform, so here they come from a stand-in.
    const type = unify([typeOf(value), otherType]);
    return type ? convert(value, type, () => undefined) : this.isGuarded ? this.doubt() : value;
  }

  private operation({ operator, operands }: ExprOf<"operation">): Value {
    const [left, right] = operands as [Expr, Expr | undefined];
    const a = this.value(left);
    if (!right || (operator !== "&&" && operator !== "||")) {
      const b = right && this.value(right);
      return a === UNKNOWN || b === UNKNOWN ? this.doubt() : operate(operator, a, b);
    }
    // One side decides, whatever the other is. Whether an error on the other side counts depends on the version.
    const decisive = operator === "||";
    const isDecisive = (value: Value): boolean => value !== UNKNOWN && truth(value) === decisive;
    if (isDecisive(a) && !this.isGuarded) return decisive;
    try {
      const b = this.value(right);
      if (isDecisive(b) || isDecisive(a)) return decisive;
      return a === UNKNOWN || b === UNKNOWN ? this.doubt() : !decisive;
    } catch (error) {
      if (error instanceof Invalid && (a === UNKNOWN || isDecisive(a))) return this.doubt();
      throw error;
    }
  }

  private comprehension(expr: ExprOf<"for">): Value {
    const collection = this.value(expr.collection);
    if (collection === UNKNOWN) return this.doubt();
    const items: Value[] = [];
    const object: ValueMap = {};
    const isSure = this.each(expr, collection, () => {
      const condition = expr.condition ? this.value(expr.condition) : true;
      if (condition === UNKNOWN) return false;
      if (!truth(condition)) return true;
      if (!expr.key) return items.push(this.value(expr.value)) > 0;
      const key = this.value(expr.key);
      if (key === UNKNOWN) return false;
      const name = text(key);
      const value = this.value(expr.value);
      if (!Object.hasOwn(object, name)) put(object, name, expr.groups ? [value] : value);
      else if (expr.groups) (object[name] as Value[]).push(value);
      else invalid();
      return true;
    });
    return isSure ? (expr.key ? object : items) : this.doubt();
  }

  /** A result with unknown parts is kept if nothing was done with them, since then nothing can fail later either. */
  private attempt({ name, args }: ExprOf<"call">): Value {
    const wasGuarded = this.isGuarded;
    this.isGuarded = true;
    try {
      for (const arg of args) {
        const doubts = this.doubts;
        try {
          const value = this.value(arg);
          if (value === UNKNOWN || (this.doubts > doubts && !isKnown(value))) return this.doubt();
          return name === "try" ? value : true;
        } catch (error) {
          if (!(error instanceof Invalid)) throw error;
        }
      }
      return name === "try" ? invalid() : false;
    } finally {
      this.isGuarded = wasGuarded;
    }
  }

  private call({ name, args, expands }: ExprOf<"call">): Value {
    const written = args.map((arg) => this.value(arg));
    const values = expands ? [...written.slice(0, -1), ...list(written.at(-1))] : written;
    if (name === "templatestring") return this.template(text(values[0]), values[1]);
    if (name === "templatefile") return this.template(readText(this.environment.files, values[0]), values[1]);
    const { files, readFile } = this.environment;
    if (name === "file" && readFile) return readFile(text(values[0]));
    try {
      const value = callFunction(name, values, files);
      return value === UNKNOWN ? this.doubt() : value;
    } catch (error) {
      if (error instanceof Invalid && values.some(isStandIn)) return this.doubt();
      throw error;
    }
  }

  /** A template sees its own variables and the functions, and nothing else of the module. */
  private template(source: string, variables: Value | undefined): Value {
    spend(source.length);
    const expr = parseTemplate(source);
    if ("errorAt" in expr) return invalid();
    const bound = new Map(keysOf(variables).map((key): [string, Value] => [key, pick(variables as Value, key)]));
    const inner = new Evaluation({ resolve: undecided, files: this.environment.files, bound });
    inner.isGuarded = true;
    const value = inner.value(expr);
    return inner.doubts && !isKnown(value) ? this.doubt() : value;
  }
}
