import type { Matching } from "../detect/match/matching.ts";
import { sharingIndex } from "../detect/match/sharing.ts";
import { isSlot } from "../objects/series.ts";
import { Forecaster } from "./forecast.ts";
import { pickRisk } from "./pick-risk.ts";
import { rangeRisks } from "./range-risk.ts";
import type { Risk } from "./risk.ts";
import { shiftRisk } from "./shift-risk.ts";

/** What the next edit would destroy, judged from the objects that exist. */
export function findRisks(matching: Matching): Risk[] {
  const forecaster = new Forecaster(matching);
  const live = matching.series.filter(({ olds }) => olds.length > 0);
  return [
    ...sharingIndex(matching).flatMap((group) =>
      shiftRisk(
        matching,
        forecaster,
        group.filter(({ olds }) => olds.length > 1),
      ),
    ),
    ...live.flatMap((series) => rangeRisks(matching, forecaster, series)),
    ...live.filter(({ olds }) => olds.every(isSlot)).flatMap((series) => pickRisk(matching, forecaster, series)),
  ];
}
