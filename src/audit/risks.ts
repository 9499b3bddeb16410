import type { World } from "../detect/match/matching.ts";
import { sharingIndex } from "../detect/match/sharing.ts";
import { isSlot } from "../detect/objects/series.ts";
import { Forecaster } from "./forecast.ts";
import { pickRisk } from "./pick-risk.ts";
import { rangeRisks } from "./range-risk.ts";
import type { Risk } from "./risk.ts";
import { shiftRisk } from "./shift-risk.ts";

/** What the next edit would destroy, judged from the objects that exist. */
export function findRisks(world: World): Risk[] {
  const forecaster = new Forecaster(world);
  const live = world.series.filter(({ state, olds }) => state !== "dropped" && olds.length > 0);
  return [
    ...sharingIndex(world).flatMap((group) =>
      shiftRisk(
        world,
        forecaster,
        group.filter(({ olds }) => olds.length > 1),
      ),
    ),
    ...live.flatMap((series) => rangeRisks(world, forecaster, series)),
    ...live.filter(({ olds }) => olds.every(isSlot)).flatMap((series) => pickRisk(world, forecaster, series)),
  ];
}
