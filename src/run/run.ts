import { type Report, worstFirst } from "../report/model.ts";
import { checkPlan } from "./check.ts";
import { eachPlan, eachTarget } from "./each-target.ts";
import { inspect } from "./inspect.ts";
import { loadPlans } from "./load.ts";
import type { Settings } from "./settings.ts";
import { findTargets, settingsFor } from "./targets.ts";

/** Runs a check or an audit. */
export async function run(settings: Settings): Promise<Report> {
  if (settings.mode === "audit") return (await import("./audit.ts")).audit(settings);
  const plans = await eachTarget(await findTargets(settings), settings, async (target) =>
    eachPlan(target, await loadPlans(target, settings, false), async (unit, plan) =>
      checkPlan(unit, await inspect(plan, unit.dir, settings), settingsFor(unit, settings)),
    ),
  );
  return { mode: "check", plans: worstFirst(plans) };
}
