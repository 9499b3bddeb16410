import { fingerprint } from "../base/hash.ts";
import type { Plan } from "./model.ts";
import { canonical } from "./values.ts";

/** An ID can be a bare name that every account has, so the attributes that name the account go with it. */
const IDENTIFYING = ["id", "arn", "self_link"];

/**
 * What tells each plan of a stream from the others, in this run and the next: the name of its unit, or else the objects
 * that it starts from. A position would not do, because Terragrunt prints its units in the order in which they finish.
 */
export function identitiesOf(plans: Plan[]): (string | undefined)[] {
  if (plans.length === 1) return plans.map(({ label }) => label);
  const known = plans.map((plan) => plan.label ?? objectsDigest(plan));
  return known.map((identity, i) =>
    known.indexOf(identity) === known.lastIndexOf(identity)
      ? identity
      : `${identity}-${variablesDigest(plans[i] as Plan)}`,
  );
}

function objectsDigest({ slots }: Plan): string {
  const objects = slots.flatMap(({ type, before }) =>
    before ? [type, ...IDENTIFYING.map((name) => canonical(before[name]))].join(" ") : [],
  );
  return fingerprint(objects.sort().join("\n"));
}

const variablesDigest = ({ variables, secrets }: Plan): string => fingerprint(secrets.scrub(canonical(variables)));
