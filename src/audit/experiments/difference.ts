import type { Evaluated, Run } from "../../hcl/what-if/run.ts";
import { argumentText, type Declared } from "./blocks.ts";
import type { Trials } from "./trials.ts";

/** An argument that has another value at the same address. */
export interface Changed {
  argument: string;
  before: Evaluated;
  after: Evaluated;
}

/** What an edit does to one block. */
export interface Difference {
  declared: Declared;
  before: Evaluated[];
  after: Evaluated[];
  gone: Evaluated[];
  born: Evaluated[];
  changed: Changed[];
  /** The edit makes something unknown that was known, as when it leaves a position that is read past the end. */
  isUnclear: boolean;
}

const isUnknown = (text: string): boolean => text.startsWith("?");

export function differenceOf(trials: Trials, run: Run, declared: Declared): Difference {
  const before = trials.instancesOf(trials.today, declared) ?? [];
  const after = trials.instancesOf(run, declared);
  const difference: Difference = {
    declared,
    before,
    after: after ?? before,
    gone: [],
    born: [],
    changed: [],
    isUnclear: !after,
  };
  const left = new Map(difference.after.map((object) => [object.address, object]));
  for (const object of before) {
    const twin = left.get(object.address);
    if (!twin) difference.gone.push(object);
    left.delete(object.address);
    for (const argument of twin ? declared.effects.keys() : []) {
      const [was, is] = [argumentText(object, argument), argumentText(twin as Evaluated, argument)];
      if (was === is) continue;
      difference.changed.push({ argument, before: object, after: twin as Evaluated });
      difference.isUnclear ||= isUnknown(is) && !isUnknown(was);
    }
  }
  difference.born = [...left.values()];
  return difference;
}

export const isClear = ({ argument, before, after }: Changed): boolean =>
  isUnknown(argumentText(before, argument)) === isUnknown(argumentText(after, argument));

export const isResized = ({ before, after }: Difference): boolean => before.length !== after.length;

const wordsOf = (text: string): string[] => text.split(/[^\w./:-]+/);

/** A value that keeps all that it held is a whole list in another order, or with one more member. */
export function keepsAll({ argument, before, after }: Changed): boolean {
  const words = new Set(wordsOf(argumentText(after, argument)));
  return wordsOf(argumentText(before, argument)).every((word) => words.has(word));
}

/** Whether a value of one argument leaves an address and turns up at another. A sibling that had it all along is no sign. */
export function passesToSibling({ gone, born }: Difference, changed: Changed[]): boolean {
  const { argument } = changed[0] as Changed;
  const textOf = (object: Evaluated): string => argumentText(object, argument);
  const left = new Set([...changed.map(({ before }) => before), ...gone].map(textOf));
  const arrived = new Set([...changed.map(({ after }) => after), ...born].map(textOf));
  return changed.some(({ before, after }) => left.has(textOf(after)) || arrived.has(textOf(before)));
}
