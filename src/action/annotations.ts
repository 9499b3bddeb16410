import { error, warning } from "@actions/core";
import { printable } from "../base/quoting.ts";
import type { Report } from "../report/model.ts";
import { plain, say } from "../report/text.ts";

interface Annotation {
  message: string;
  properties: { title: string; file?: string; startLine?: number };
}

/** GitHub shows ten of each level. The rest of those is kept for the closing line and for warnings about the API. */
const MOST = 6;
const LONGEST_MESSAGE = 2000;

export function annotate(report: Report): void {
  const errors: Annotation[] = [];
  const warnings: Annotation[] = [];
  const cautions: Annotation[] = [];
  for (const plan of report.plans) {
    if (plan.error)
      errors.push({
        message: printable(`${plan.name}: ${plan.error.message}`),
        properties: { title: "shiftguard could not check this" },
      });
    for (const caution of plan.cautions ?? [])
      cautions.push({
        message: plain(say`${plan.name}: ${caution}`),
        properties: { title: "shiftguard: this plan may not show a loss" },
      });
    for (const { status, title, explanation, remedy, locations, cause } of plan.findings) {
      const [location] = locations;
      const place = location && { file: printable(location.file), startLine: location.line };
      (status === "blocks" ? errors : warnings).push({
        message: plain(say`${title}. ${explanation} ${remedy}`),
        properties: { title: `shiftguard: ${cause}`, ...place },
      });
    }
    for (const { status, address, reason } of plan.replacements) {
      if (status === "blocks")
        errors.push({
          message: plain(say`${address} ${reason}, and fail-on is any-replacement.`),
          properties: { title: "shiftguard: replacement" },
        });
    }
  }
  for (const [emit, all] of [
    [error, errors],
    [warning, [...cautions, ...warnings]],
  ] as const) {
    for (const { message, properties } of all.slice(0, MOST)) emit(message.slice(0, LONGEST_MESSAGE), properties);
    if (all.length > MOST)
      emit(
        `${all.length - MOST} more are left out here. The job summary has more, and the report-file output has all.`,
      );
  }
}
