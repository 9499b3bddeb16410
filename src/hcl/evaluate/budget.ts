import { Exhausted } from "./failure.ts";

/** A step is one expression, one member of a collection, or some characters of text. Real ones take thousands at most. */
export const MOST_STEPS = 2_000_000;
const CHARACTERS_A_STEP = 8;

// Evaluation is synchronous, so one counter serves the expression at hand and all that it refers to.
let stepsLeft = Number.POSITIVE_INFINITY;

export const isBudgeted = (): boolean => stepsLeft !== Number.POSITIVE_INFINITY;

export function openBudget(): void {
  stepsLeft = MOST_STEPS;
}

/** Gives the number of steps that were taken. */
export function closeBudget(): number {
  const taken = MOST_STEPS - stepsLeft;
  stepsLeft = Number.POSITIVE_INFINITY;
  return taken;
}

/** Call this before the work, so that nothing huge is ever built. */
export function spend(steps: number): void {
  if (stepsLeft === Number.POSITIVE_INFINITY) return;
  stepsLeft -= Math.min(steps, MOST_STEPS + 1);
  if (stepsLeft < 0) throw new Exhausted();
}

export const stepsOfText = (length: number): number => Math.ceil(length / CHARACTERS_A_STEP);

export const spendOnText = (length: number): void => spend(stepsOfText(length));

/** Runs evaluations that have budgets of their own, in the middle of another. */
export function outsideBudget<T>(work: () => T): T {
  const outer = stepsLeft;
  stepsLeft = Number.POSITIVE_INFINITY;
  try {
    return work();
  } finally {
    stepsLeft = outer;
  }
}
