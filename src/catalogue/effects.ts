import { cached } from "../base/collections.ts";
import { AWS } from "./replacing/aws.ts";
import { AZURE } from "./replacing/azure.ts";
import { GOOGLE } from "./replacing/google.ts";
import { OTHERS } from "./replacing/others.ts";

/** What a new value of an argument does to an object. */
export type Effect = "replaces" | "updates" | "unknown";

/**
 * For each type, all the arguments that force a replacement. A `?` marks one that does so only for some changes or in
 * some versions of the provider. A check does not load this table, because a plan says what it replaces.
 */
const REPLACING = new Map<string, string>(Object.entries({ ...AWS, ...AZURE, ...GOOGLE, ...OTHERS }));

const parsed = new Map<string, string[] | undefined>();

const replacingIn = (type: string): string[] | undefined =>
  cached(parsed, type, () => REPLACING.get(type.replace(/^aws_alb/, "aws_lb"))?.split(" "));

export function effectOf(type: string, argument: string): Effect {
  if (/^(tags|tags_all|labels)$/.test(argument) && !replacingIn(type)?.includes(argument)) return "updates";
  // These providers keep what they generate, and generate it again for any other input.
  if (/^(random_|tls_private_key$)/.test(type)) return "replaces";
  const names = replacingIn(type);
  if (!names || names.includes(`${argument}?`)) return "unknown";
  return names.includes(argument) ? "replaces" : "updates";
}
