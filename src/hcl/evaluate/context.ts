import type { Files } from "../data-files.ts";
import type { Expr } from "../parse/ast.ts";
import type { Type, Value } from "./value.ts";

/** What the expressions of one module instance can refer to. */
export interface Environment {
  /** The value of `var.x`, `local.x`, `module.x`, a resource or a data source. */
  resolve(name: string): Value;
  /** The type of such a name, if it shows without working out its value. */
  typeOf?(name: string): Type;
  files?: Files | undefined;
  /** `count` and `each`. */
  bound: ReadonlyMap<string, Value>;
  /** Values that stand in for parts of the expression. */
  overrides?: ReadonlyMap<Expr, Value> | undefined;
  /** Sees the value of each tuple, object, literal and call, and may give another in its place. */
  intercept?: ((expr: Expr, value: Value) => Value) | undefined;
  /** Whether `intercept` has no interest in a tuple or an object of literals, which is then worked out only once. */
  leavesAlone?: ((expr: Expr) => boolean) | undefined;
  /** Told of each expression that Terraform would refuse, unless a `try` or a `can` is around it. */
  failed?: ((expr: Expr) => void) | undefined;
  /** Costly values that are the same for every instance, such as `aws_subnet.all[*].id`. The evaluator fills it. */
  shared?: Map<Expr, Value>;
  /** Told how many steps each evaluation took, without those of the names that it resolved. */
  spent?(steps: number): void;
}

/** The evaluation of one expression, as the code for each kind of expression sees it. */
export interface Evaluation {
  readonly environment: Environment;
  /** Whether a `try` or a `can` is waiting for errors. */
  isGuarded: boolean;
  /** Counts the steps that were taken on unknown values, each of which might have failed on the real one. */
  readonly doubts: number;
  /** Counts such a step, and gives an unknown. */
  doubt(): Value;
  value(expr: Expr): Value;
  /** The value of `count`, `each` or the variable of a loop. */
  variable(name: string): Value | undefined;
  /** Runs the body of a loop for each member. It stops at the first false. */
  each(names: { keyName?: string | undefined; valueName: string }, whole: Value, body: () => boolean): boolean;
  /** A new evaluation on the same budget. */
  within(environment: Environment): Evaluation;
}

/** The name under which a splat binds the member at hand. */
export const ELEMENT = "*";

/** Experiments write `⟦address⟧attribute⟧` for what the cloud assigns. An error on it says nothing of the real value. */
export const isStandIn = (value: Value): boolean => typeof value === "string" && value.includes("⟦");

/** A stand-in is text, but the attribute may be a list. One that is called `id`, `arn` or `name` is taken to be text. */
export const mayStandForList = (value: Value | undefined): boolean =>
  typeof value === "string" && value.startsWith("⟦") && /⟧\w+⟧$/.test(value) && !/[⟧_](id|arn|name)⟧$/.test(value);
