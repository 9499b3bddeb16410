import { Declined } from "../base/errors.ts";
import type { Detection } from "../detect/detect.ts";
import type { Incident } from "../detect/incident.ts";
import { Chooser, type Decision } from "../fix/fix.ts";
import type { Task } from "../fix/task.ts";
import type { SourceTree } from "../hcl/tree.ts";
import type { FixReport, Offer } from "../report/fix-model.ts";
import type { Finding } from "../report/model.ts";
import { advised } from "../report/wording/remedy/decided.ts";
import { type Check, explainFix } from "../report/wording/remedy/fix.ts";
import { foreseen } from "./foresee.ts";
import type { Settings } from "./settings.ts";
import { CannotCheck, StillHarms, verify } from "./verify.ts";

/** What became of a plan's incidents under one rule: with state moves allowed, or without. */
export interface Mending {
  /** The fix for those that can be mended. */
  offer: Offer | undefined;
  /** The findings, with the advice that goes with the fix. */
  findings: Finding[];
  /** The findings that the fix leaves, each with the reason. */
  left: Map<Finding, string>;
}

export interface Mender {
  /** The remedies that need no state moves. */
  inCode(): Promise<Mending>;
  /** The remedies with state moves allowed. */
  usual(): Promise<Mending>;
}

/** Each further try costs a plan. */
const MOST_CHECKS = 3;

/** Decides on remedies, and has Terraform plan them if asked. `findings[i]` tells of `given[i]`. */
export async function menderFor(
  seen: Detection,
  given: Incident[],
  findings: Finding[],
  tree: SourceTree,
  settings: Settings,
): Promise<Mender> {
  const { detection, incidents } = await foreseen(seen, given, tree, settings);
  const { plan } = detection.matching;
  const chooser = new Chooser(detection, incidents, tree);
  const isWanted = settings.verify === "auto" ? !settings.plans.length : settings.verify;
  const willVerify = isWanted && !settings.forbidsTerraform;
  const clean = (reason: string): string => plan.secrets.scrub(reason).replace(/\.$/, "");

  const told = (decision: Decision, check: Check = {}): Mending => {
    const { fix, left } = decision;
    const refusals = incidents.map((incident) => left.get(incident));
    const all = incidents.map((incident, i) => {
      const refusal = refusals[i] && { ...refusals[i], reason: clean(refusals[i].reason) };
      return advised(chooser.context, findings[i] as Finding, incident, refusal ?? fix, settings.command);
    });
    const mended = new Map(incidents.flatMap((one, i) => (left.has(one) ? [] : [[one, all[i] as Finding] as const])));
    return {
      offer: fix && explainFix(chooser.context, fix, mended, check, settings),
      findings: all,
      left: new Map(refusals.flatMap((refusal, i) => (refusal ? [[all[i] as Finding, clean(refusal.reason)]] : []))),
    };
  };
  const declined = (reason: string): Mending =>
    told({ fix: undefined, left: new Map(incidents.map((one) => [one, { reason, isTried: false }])) });

  /** A fix that fails Terraform's check gives way to the next remedy. */
  const checked = async (decide: (willVerify: boolean) => Decision, tries = 1): Promise<Mending> => {
    const decision = decide(willVerify);
    const { fix } = decision;
    if (!fix || !willVerify) return told(decision);
    try {
      return told(decision, { destroys: await verify(detection, tree, fix, settings) });
    } catch (error) {
      if (error instanceof CannotCheck) {
        if (settings.verify !== "auto") return declined(`the fix could not be checked: ${error.message}`);
        return told(fix.doubt ? decide(false) : decision, { obstacle: clean(error.message) });
      }
      if (!(error instanceof Declined)) throw error;
      chooser.refute(toBlame(fix.tasks, error), error);
      if (tries < MOST_CHECKS) return checked(decide, tries + 1);
      const left = new Map(incidents.map((one) => [one, { reason: error.message, isTried: true }]));
      return told({ fix: undefined, left });
    }
  };

  let inCode: Promise<Mending> | undefined;
  const mender: Mender = {
    inCode: () => (inCode ??= checked((verifies) => chooser.inCode(verifies))),
    async usual() {
      const first = chooser.withScript(willVerify);
      if (first?.fix?.stateMoves.length)
        return checked((verifies) => chooser.withScript(verifies) ?? chooser.inCode(verifies));
      const plain = await mender.inCode();
      // Terraform may have turned down all that needs no script.
      const last = plain.left.size ? chooser.withScript(willVerify) : undefined;
      return last?.fix?.stateMoves.length ? checked((verifies) => chooser.withScript(verifies) ?? last) : plain;
    },
  };
  return mender;
}

/** The tasks that were to save the objects which Terraform still harms. Where that tells nothing, all of them. */
function toBlame(tasks: Task[], error: Declined): Task[] {
  const harmed = new Set(error instanceof StillHarms ? error.objects : []);
  const failed = tasks.filter(({ incident }) =>
    [...incident.avoidable, ...incident.altered].some((slot) => harmed.has(slot)),
  );
  return failed.length ? failed : tasks;
}

/** The fix for a report, and the findings with the advice that goes with it. `findings[i]` tells of `incidents[i]`. */
export async function withFix(
  detection: Detection,
  incidents: Incident[],
  findings: Finding[],
  tree: SourceTree,
  settings: Settings,
): Promise<{ findings: Finding[]; fix: FixReport }> {
  const mender = await menderFor(detection, incidents, findings, tree, settings);
  const usual = await mender.usual();
  const inCode = await mender.inCode();
  const whole = usual.left.size ? undefined : usual.offer;
  // The comment shows one remedy: the one without state moves, unless only the one with them mends everything.
  if (whole && (!whole.script || inCode.left.size)) return { findings: usual.findings, fix: whole };
  const [reason = ""] = usual.left.values();
  return {
    findings: inCode.findings.map((finding, i) => ({ ...finding, script: whole && usual.findings[i]?.script })),
    fix: { ...(whole ?? { status: "declined", reason }), inCode: inCode.offer },
  };
}
