/**
 * Every rule that a verdict can rest on, by rank: what the plan states outright, what an experiment on the source
 * shows, and last the rules of thumb. Each rule of thumb has its example where it is applied, and a fixture that is
 * judged wrongly without it.
 */
export const RULES = {
  plan: [
    "identity-moves",
    "points-in-step",
    "same-values",
    "points-at-loss",
    "unknown-until-apply",
    "same-members",
    "paired-anew",
  ],
  experiment: ["edit-undone", "same-list", "same-target", "ignored-identity"],
  "rule-of-thumb": [
    "traded-setting",
    "shift-inside-module",
    "even-slide",
    "name-holds-position",
    "typed-together",
    "name-stays",
    "firm-object",
    "no-list-read",
    "linked-object-stays",
    "counts-same-list",
    "zone-still-offered",
    "replicas-respread",
    "value-of-position",
    "zones-dealt-anew",
    "zone-given-by-hand",
    "copied-value",
    "goes-with-subnet",
    "member-leaves",
    "shared-values",
    "key-stays",
    "rest-of-member",
    "same-place",
    "typed-range",
    "numbered-by-hand",
    "ranges-passed-on",
    "offset-by-length",
    "size-by-logarithm",
    "value-dealt-by-position",
    "picked-by-rank",
    "picked-from-list",
    "key-picked",
    "nested-by-position",
  ],
} as const;

export type Rank = keyof typeof RULES;
export type Rule = (typeof RULES)[Rank][number];
export type RuleOfThumb = (typeof RULES)["rule-of-thumb"][number];

export const rankOf = (rule: Rule): Rank =>
  (Object.keys(RULES) as Rank[]).find((rank) => (RULES[rank] as readonly Rule[]).includes(rule)) as Rank;
