import type { Plan, Slot } from "../plan/model.ts";
import { findDerivedValues } from "./causes/derived-value.ts";
import { findLoneCauses } from "./causes/lone-causes.ts";
import type { Incident, Pin } from "./incident.ts";
import { Matcher } from "./match/matcher.ts";
import type { Matching, Options } from "./match/matching.ts";
import { findRekeyed } from "./match/rekeyed.ts";
import { findShifts } from "./match/shifts.ts";
import { type Fate, judge } from "./verdict/fates.ts";
import { gather } from "./verdict/incidents.ts";

export interface Detection {
  matching: Matching;
  fateOf(slot: Slot): Fate;
  /** The values of an object that follow position, and have to be held for it to survive. */
  pinsOf(slot: Slot): Pin[];
  incidents: Incident[];
}

/** Finds what a plan destroys or alters only because of order: where each object is wanted, what disturbs it, and so its fate. */
export function detect(plan: Plan, options: Options = {}): Detection {
  const matcher = new Matcher(options.experiments?.plan ?? plan, options);
  findShifts(matcher);
  findRekeyed(matcher);
  const { matching, signs } = matcher.finish();
  const derived = findDerivedValues(matching);
  const causes = [signs, derived, findLoneCauses(matching, [signs, derived])];
  const verdicts = judge(matching, causes);
  return {
    matching,
    fateOf: (slot) => verdicts.get(slot)?.fate,
    pinsOf: (slot) => verdicts.get(slot)?.pins ?? [],
    incidents: gather(matching, causes, verdicts),
  };
}
