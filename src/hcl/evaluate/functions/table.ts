import type { Value } from "../value.ts";

/** Terraform's functions by name. Each is called with no unknown argument, though members of one may be unknown. */
export type FunctionTable = Record<string, (...args: Value[]) => Value>;

const MOST_REMEMBERED = 500;

/** Experiments decode the same file and compile the same pattern again and again. */
export function remembered<T>(work: (source: string) => T): (source: string) => T {
  const known = new Map<string, T>();
  return (source) => {
    if (known.has(source)) return known.get(source) as T;
    if (known.size >= MOST_REMEMBERED) known.clear();
    const result = work(source);
    known.set(source, result);
    return result;
  };
}
