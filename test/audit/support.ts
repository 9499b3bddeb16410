import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { toJson } from "../../src/report/formats/json.ts";
import { toMarkdown } from "../../src/report/formats/markdown.ts";
import { audit } from "../../src/run/audit.ts";
import { scratch } from "../support/files.ts";

/** Audits the source in a folder, as the top of a repository. */
export async function auditFolder(dir, settings = {}) {
  mkdirSync(join(dir, ".git"), { recursive: true });
  const report = await audit({
    mode: "audit",
    plans: [],
    dirs: [dir],
    failOn: "shift",
    ignore: [],
    command: "terraform",
    planArgs: [],
    initArgs: [],
    evidence: "source",
    concurrency: 1,
    progress() {},
    ...settings,
  });
  const json = JSON.parse(toJson(report));
  return { report, ...json, findings: json.plans.flatMap(({ findings }) => findings), markdown: toMarkdown(report) };
}

/** A single text is `main.tf`. */
export const auditOf = (files, settings) =>
  auditFolder(scratch(typeof files === "string" ? { "main.tf": files } : files), settings);

/** A block, with its arguments parted by semicolons. */
export const block = (head, body = "") => `${head.replace(/ (\S+)/g, ' "$1"')} {\n${body.replaceAll("; ", "\n")}\n}\n`;

export const queues = (list, name = "job") =>
  block(`resource aws_sqs_queue ${name}`, `count = length(${list}); name = ${list}[count.index]`);
