import { Exhausted } from "./failure.ts";

/** For one expression. A step is a part of it, a member of a collection, or some characters of text. */
export const MOST_STEPS = 2_000_000;
const CHARACTERS_A_STEP = 8;

// Evaluation is synchronous, so one counter serves whichever expression is at hand.
let stepsLeft = Number.POSITIVE_INFINITY;

export const remainingSteps = (): number => stepsLeft;

/** Starts on an expression. Gives what is left to the one that refers to it, for `closeBudget`. */
export function openBudget(): number {
  const outer = stepsLeft;
  stepsLeft = MOST_STEPS;
  return outer;
}

/** Gives the number of steps that were taken. */
export function closeBudget(outer: number): number {
  const taken = MOST_STEPS - stepsLeft;
  stepsLeft = outer;
  return taken;
}

/** Call this before the work, so that nothing huge is ever built. */
export function spend(steps: number): void {
  stepsLeft -= Math.min(steps, MOST_STEPS + 1);
  if (!(stepsLeft >= 0)) throw new Exhausted();
}

export const stepsOfText = (length: number): number => Math.ceil(length / CHARACTERS_A_STEP);

export const spendOnText = (length: number): void => spend(stepsOfText(length));
