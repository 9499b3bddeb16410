/** A problem that the user can mend. The message names the cause and the remedy, and is shown without a stack. */
export class UserError extends Error {}

/** `fix` cannot be sure of its result, so it changes nothing. */
export class Declined extends Error {}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export const codeOf = (error: unknown): unknown => (error instanceof Error && "code" in error ? error.code : undefined);
