import { getInput } from "@actions/core";
import { UserError } from "../base/errors.ts";
import { oneOf, positiveInteger, splitWords } from "../base/words.ts";
import { sameLabel } from "../github/override.ts";
import { EVIDENCE, FAIL_ON, type Settings } from "../run/settings.ts";

export interface Inputs {
  settings: Omit<Settings, "stdin" | "progress">;
  label: string;
  fixLabel: string | undefined;
  commenting: "on-findings" | "always" | "never";
  commentKey: string;
  token: string;
  timeoutMs: number;
  prNumber: number | undefined;
  sarifFile: string;
  keepsIssue: boolean;
}

const lines = (name: string): string[] =>
  getInput(name)
    .split(/\r?\n/)
    .map((line) => line.trim())
    .filter(Boolean);
const choice = <T extends string>(name: string, choices: readonly [T, ...T[]]): T =>
  oneOf(getInput(name) || choices[0], choices, `The input ${name}`);
const flag = (name: string): boolean => choice(name, ["false", "true"]) === "true";
const number = (name: string): number | undefined =>
  getInput(name) ? positiveInteger(getInput(name).replace(/^#/, ""), `The input ${name}`) : undefined;

/** A backend's file, or a setting that says which state is meant. Credentials change from run to run, and stay out. */
function namesState(backendConfig: string): boolean {
  const setting = /^(\w+)=/.exec(backendConfig.replace(/^--?backend-config=/, ""))?.[1];
  return (
    !setting ||
    /^(key|prefix|path|bucket|container_name|storage_account_name|schema_name|secret_suffix|address)$/.test(setting)
  );
}

/** Reads and checks every input once. The first choice of each is its default, as in action.yml. */
export function readInputs(eventName: string): Inputs {
  const wanted = choice("mode", ["auto", "check", "audit"]);
  const mode = wanted !== "auto" ? wanted : ["workflow_dispatch", "schedule"].includes(eventName) ? "audit" : "check";
  const plans = lines("plan-file");
  if (plans.includes("-"))
    throw new UserError("The input plan-file cannot be standard input. Write the plan to a file.");
  const dirs = lines("working-directory").length ? lines("working-directory") : ["."];
  const command = getInput("terraform-cmd") || "terraform";
  const planArgs = splitWords(getInput("plan-args"), "The input plan-args");
  const initArgs = splitWords(getInput("init-args"), "The input init-args");
  const workspace = getInput("workspace") || undefined;
  const verify = choice("verify", ["auto", "false", "true"]);
  const label = getInput("override-label") || "allow-replacement";
  const fixLabel = getInput("fix-label") || undefined;
  if (sameLabel(fixLabel, label))
    throw new UserError(`The inputs fix-label and override-label are both "${label}". Give each a label of its own.`);
  // Matrix jobs often differ in nothing but their variables file, workspace or state.
  const variant = [
    ...planArgs.filter((arg) => /\.tfvars(\.json)?$/.test(arg)),
    ...(workspace ? [workspace] : process.env.TF_WORKSPACE ? [process.env.TF_WORKSPACE] : []),
    ...initArgs
      .filter((arg, i) => /^--?backend-config=/.test(arg) || /^--?backend-config$/.test(initArgs[i - 1] ?? ""))
      .filter(namesState),
  ];
  const paths = (all: string[]): string =>
    all.map((path) => path.replaceAll("\\", "/").replace(/^\.\/(?=.)|(?<=.)\/$/g, "")).join();
  return {
    settings: {
      mode,
      plans,
      dirs,
      failOn: choice("fail-on", FAIL_ON),
      ignore: lines("ignore"),
      command: /^(terraform|tofu|terragrunt)$/i.test(command) ? command.toLowerCase() : command,
      planArgs,
      initArgs,
      terraformWorkspace: workspace,
      verify: verify === "auto" ? verify : verify === "true",
      evidence: choice("audit-evidence", EVIDENCE),
      concurrency: number("concurrency") ?? 4,
      workspace: process.env.GITHUB_WORKSPACE || undefined,
    },
    label,
    fixLabel,
    commenting: choice("comment-pr", ["on-findings", "always", "never"]),
    commentKey: getInput("comment-key") || `${mode} ${paths(dirs)} ${paths(plans)} ${variant}`,
    token: getInput("github-token"),
    timeoutMs: (number("github-timeout") ?? 10) * 1000,
    prNumber: number("pr-number"),
    sarifFile: getInput("sarif-file"),
    keepsIssue: flag("audit-issue"),
  };
}
