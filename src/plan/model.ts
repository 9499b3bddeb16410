import type { Key, ModuleInstance } from "./address.ts";
import type { Configuration } from "./configuration.ts";
import type { Secrets } from "./secrets.ts";
import type { Json, JsonObject, Path } from "./values.ts";

export type Action = "keep" | "create" | "update" | "replace" | "delete" | "forget";

/** One instance address, with the object that is in it today and the one that is wanted there. */
export interface Slot {
  address: string;
  /** The address without any key: `module.vpc.aws_subnet.private`. */
  block: string;
  module: ModuleInstance;
  type: string;
  name: string;
  key: Key;
  action: Action;
  before: JsonObject | undefined;
  after: JsonObject | undefined;
  /** Marks the parts of `after` that are known only after the apply. */
  unknown: Json | undefined;
  replacePaths: Path[];
  reason: string | undefined;
  createsFirst: boolean;
  /** Whether a `moved` block in this plan brings the object here. */
  justMoved: boolean;
}

/** A data source. `values` is missing when it is read only during the apply. */
export interface Lookup {
  address: string;
  block: string;
  module: ModuleInstance;
  type: string;
  name: string;
  key: Key;
  values: JsonObject | undefined;
}

/** A plan, or a state seen as a plan that keeps everything. */
export interface Plan {
  kind: "plan" | "state";
  /** The unit that Terragrunt's log prefix names. */
  label: string | undefined;
  terraformVersion: string | undefined;
  slots: Slot[];
  lookups: Lookup[];
  variables: JsonObject;
  configuration: Configuration;
  secrets: Secrets;
}

export const isDestroyed = (slot: Slot): boolean => slot.action === "replace" || slot.action === "delete";

export const isCreated = (slot: Slot): boolean => slot.action === "replace" || slot.action === "create";

/** `moved` blocks came with Terraform 1.1. A plan that names no version is taken to be recent. */
export const supportsMoved = (plan: Plan): boolean => !/^(0\.|1\.0\.)/.test(plan.terraformVersion ?? "");
