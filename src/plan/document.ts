import { UserError } from "../base/errors.ts";
import { PlanBuilder } from "./builder.ts";
import type { Selector } from "./cutter.ts";
import { REMAKE } from "./limits.ts";
import type { Plan } from "./model.ts";
import type { Span } from "./span.ts";
import type { Json } from "./values.ts";

export type DocumentKind =
  "plan" | "state" | "events" | "schemas" | "encrypted" | "remote" | "redacted" | "api-error" | "other";

const TAKEN_WHOLE = new Set([
  "format_version",
  "terraform_version",
  "errored",
  "complete",
  "variables",
  "configuration",
  "@level",
]);
const NEWEST_FORMAT = 1;
/** The address comes first in an entry, whether or not its keys are sorted. */
const ADDRESS = /^\{\s*"address"\s*:\s*"([^"\\]*(?:\\"[^"\\]*)*)"/;
const ADDRESS_WITHIN = 256;

/** Collects one JSON document from the scanner, and tells what it is. */
export class Document implements Selector {
  private readonly keys = new Set<string>();
  private readonly top = new Map<string, Json>();
  private made: PlanBuilder | undefined;

  constructor(
    private readonly label: string | undefined,
    private readonly wantsState: boolean,
  ) {}

  private get builder(): PlanBuilder {
    this.made ??= new PlanBuilder();
    return this.made;
  }

  field(key: string): Selector | undefined {
    if (this.keys.size < 100) this.keys.add(key);
    if (TAKEN_WHOLE.has(key)) return { take: (span) => this.top.set(key, span.parse()) };
    if (key === "resource_changes") {
      return { item: { take: (span) => this.builder.addChange(parseChange(span)) }, take: refuseUnlessNull };
    }
    if (key === "prior_state") return only("values", this.stateValues());
    if (key === "values" && this.wantsState) return this.stateValues();
    if (key === "resources" && this.wantsState) return { item: { take: (span) => this.builder.addRaw(span.parse()) } };
    return undefined;
  }

  /** Most objects of the state are in the changes too. Not parsing them again spares a third of the plan. */
  private stateValues(): Selector {
    const take = (span: Span): void => {
      const address = ADDRESS.exec(span.text(ADDRESS_WITHIN))?.[1]?.replaceAll('\\"', '"');
      if (address && !this.wantsState && this.builder.skipStored(address)) return;
      // Terraform writes `errored` last, so an object has to be kept until the plan is known to be whole.
      this.builder.addStored(span.parse(), this.wantsState || this.top.get("errored") !== false);
    };
    const resources: Selector = { item: { take } };
    const module: Selector = {
      field: (key) => (key === "resources" ? resources : key === "child_modules" ? { item: module } : undefined),
    };
    return only("root_module", module);
  }

  get kind(): DocumentKind {
    const has = (key: string): boolean => this.keys.has(key);
    if (has("format_version") && (has("resource_changes") || has("planned_values") || has("errored"))) return "plan";
    if (has("plan_format_version")) return "redacted";
    if (has("@level")) return "events";
    if (has("provider_schemas") && !has("resource_changes")) return "schemas";
    if (has("encrypted_data")) return "encrypted";
    if (has("remote_plan_format")) return "remote";
    if (has("errors") && this.keys.size === 1) return "api-error";
    const isShownState = has("format_version") && (has("values") || this.keys.size === 1);
    return isShownState || (has("lineage") && has("resources")) ? "state" : "other";
  }

  get reportsError(): boolean {
    return this.top.get("@level") === "error";
  }

  toPlan(): Plan {
    const major = Number.parseInt(String(this.top.get("format_version")), 10);
    if (major > NEWEST_FORMAT) {
      throw new UserError(`it is in format ${major}, and this version reads formats 0 and 1. Upgrade shiftguard.`);
    }
    return this.builder.finish(this.kind === "plan" ? "plan" : "state", this.label, this.top, this.wantsState);
  }
}

const CHANGE = '"change":{';
const UNCHANGED = `${CHANGE}"actions":["no-op"],"before":`;
const AFTER = ',"after":';

/** Most changes are no-ops, which hold the same object twice. Cutting the copy out spares much of the parsing. */
function parseChange(span: Span): Json {
  const text = span.text();
  const change = text.indexOf(CHANGE);
  const after = change >= 0 && text.startsWith(UNCHANGED, change) ? text.indexOf(AFTER, change) : -1;
  if (after < 0) return span.parse(text);
  const before = text.slice(change + UNCHANGED.length, after);
  const end = after + AFTER.length + before.length;
  if (text.slice(after + AFTER.length, end) !== before) return span.parse(text);
  // The masks that follow matter only if they mark something.
  const rest = text.includes("true", end) ? end : text.lastIndexOf("}", text.length - 2);
  try {
    return span.parse(text.slice(0, after) + text.slice(Math.max(end, rest)));
  } catch {
    // A cut inside the object or inside a string leaves brackets or quotes unbalanced.
    return span.parse(text);
  }
}

const only = (name: string, selector: Selector): Selector => ({
  field: (key) => (key === name ? selector : undefined),
});

function refuseUnlessNull(span: Span): void {
  if (span.parse() !== null) throw new UserError(`its resource_changes is not a list. ${REMAKE}`);
}
