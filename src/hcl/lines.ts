import { perObject } from "../base/collections.ts";

const lineStarts = perObject(({ text }: { text: string }): number[] => {
  const starts = [0];
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) starts.push(at + 1);
  return starts;
});

/** The number of the line that holds an offset, counted from 1. */
export function lineAt(file: { text: string }, offset: number): number {
  const starts = lineStarts(file);
  let [low, high] = [1, starts.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((starts[middle] as number) <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
