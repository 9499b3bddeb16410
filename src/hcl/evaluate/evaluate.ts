import { perObject, unique } from "../../base/collections.ts";
import { type Expr, type ExprOf, nameOf, walk } from "../parse/ast.ts";
import { closeBudget, MOST_STEPS, openBudget, remainingSteps, spend } from "./budget.ts";
import { attempt, call } from "./calls.ts";
import { conditional, operation } from "./choices.ts";
import { constantValue } from "./constants.ts";
import { ELEMENT, type Environment, type Evaluation, isStandIn } from "./context.ts";
import { Exhausted, Invalid, Undecided, undecided } from "./failure.ts";
import { comprehension, render, splat } from "./loops.ts";
import { text } from "./scalars.ts";
import { isTooLarge } from "./size.ts";
import { isSet, keysOf, list, pick, put, UNKNOWN, type Value, type ValueMap } from "./value.ts";

export type { Environment };

const NOTHING: Environment = { resolve: () => UNKNOWN, bound: new Map() };
const WORTH_SHARING = 100;

const variablesIn = perObject((expr: Expr): string[] =>
  unique(walk(expr).flatMap((part) => (part.kind === "variable" ? part.name : part.kind === "element" ? ELEMENT : []))),
);

/** Experiments evaluate the same expression thousands of times, so one that used up its budget is not tried again. */
const tooCostly = new WeakSet<Expr>();

/** Works out an expression as Terraform would, or gives an unknown. It never guesses, and never fails. */
export function evaluate(expr: Expr, environment: Environment = NOTHING): Value {
  if (tooCostly.has(expr)) return UNKNOWN;
  const outer = openBudget();
  try {
    const value = new Evaluator(environment).isolated(expr);
    return isTooLarge(value) ? UNKNOWN : value;
  } catch (error) {
    // A RangeError is a full call stack, from thousands of locals in a chain.
    if (error instanceof Exhausted || error instanceof RangeError) return UNKNOWN;
    throw error;
  } finally {
    const steps = closeBudget(outer);
    if (steps > MOST_STEPS) tooCostly.add(expr);
    environment.spent?.(steps);
  }
}

/** The variables of the loops around an expression, innermost first. */
interface Frame {
  name: string | undefined;
  value: Value;
  outer: Frame | undefined;
}

class Evaluator implements Evaluation {
  private frame: Frame | undefined;
  isGuarded = false;
  doubts = 0;

  constructor(readonly environment: Environment) {}

  within(environment: Environment): Evaluation {
    return new Evaluator(environment);
  }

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

  value(expr: Expr): Value {
    const { overrides, shared } = this.environment;
    if (overrides?.has(expr)) return overrides.get(expr) as Value;
    spend(1);
    if ((expr.kind === "tuple" || expr.kind === "object") && !overrides) {
      const { intercept, leavesAlone } = this.environment;
      const constant = intercept && !leavesAlone ? undefined : constantValue(expr);
      if (constant !== undefined && (!intercept || leavesAlone?.(expr))) return constant;
    }
    const mayBeCostly = expr.kind === "call" || expr.kind === "for" || expr.kind === "splat";
    if (!mayBeCostly || !shared || overrides || this.isGuarded) return this.intercepted(expr);
    const known = shared.get(expr);
    if (known !== undefined && this.isUnbound(expr)) return known;
    const before = remainingSteps();
    const value = this.intercepted(expr);
    if (before - remainingSteps() > WORTH_SHARING && this.isUnbound(expr)) shared.set(expr, value);
    return value;
  }

  private isUnbound(expr: Expr): boolean {
    return variablesIn(expr).every((name) => this.variable(name) === undefined);
  }

  private intercepted(expr: Expr): Value {
    const { intercept } = this.environment;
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

  doubt(): Value {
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
        return isWrapping ? this.value(only) : render(this, expr.content);
      }
      case "attribute": {
        const name = this.freeName(expr);
        return name ? this.environment.resolve(name) : this.step(this.value(expr.of), expr.name);
      }
      case "index":
        return this.step(this.value(expr.of), this.value(expr.key));
      case "splat":
        return splat(this, expr);
      case "tuple":
        return expr.items.map((item) => this.isolated(item));
      case "object":
        return this.object(expr);
      case "conditional":
        return conditional(this, expr);
      case "operation":
        return operation(this, expr);
      case "for":
        return comprehension(this, expr);
      case "call":
        return expr.name === "try" || expr.name === "can" ? attempt(this, expr) : call(this, expr);
    }
  }

  variable(name: string): Value | undefined {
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

  each(names: { keyName?: string | undefined; valueName: string }, whole: Value, body: () => boolean): boolean {
    if (isStandIn(whole)) undecided();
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
}
