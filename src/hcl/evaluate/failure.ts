/** Terraform would report an error here. `try` and `can` catch it. */
export class Invalid extends Error {}

/** Terraform may have a value here, but it cannot be told. The expression at hand is unknown. */
export class Undecided extends Error {}

/** An evaluation has done all the work that it may. It is unknown as a whole. */
export class Exhausted extends Error {}

// Configurations fail inside `try` all the time, and a new error would record a stack each time.
const INVALID = new Invalid("Terraform would refuse this expression");
const UNDECIDED = new Undecided("the value cannot be told");

export function invalid(): never {
  throw INVALID;
}

export function undecided(): never {
  throw UNDECIDED;
}
