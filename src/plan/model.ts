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
  /** Whether the old object is forgotten instead of deleted, so that it lives on with nobody to manage it. */
  isOrphaned: boolean;
  /** Whether a `moved` block in this plan brings the object here. */
  justMoved: boolean;
  /** Whether the object is known from the state alone. Its action is then "keep", but the plan says nothing about it. */
  isUnplanned: boolean;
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
  /**
   * Whether Terraform failed and saved the plan all the same, as it does at `prevent_destroy`. It has then planned
   * nothing that depends on the block that failed: those objects are among the slots, with `isUnplanned`.
   */
  isErrored: boolean;
  /** Terraform's own account of that failure, without secrets, if it was run here. */
  errorOutput?: string;
  /** The options that kept Terraform from planning everything, such as `-target`, if it was run here. */
  narrowedBy?: string[];
  /** False where Terraform says that it left something out. Versions before 1.8 do not say. */
  isComplete: boolean;
  /** How many objects of the state no change names. */
  leftOut: number;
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

const NO_PATHS: Path[] = [];

/** A slot in which nothing changes yet. Every slot is made here, so that all have one shape for the engine. */
export function blankSlot(
  { address, block, module, type, name, key }: Omit<Lookup, "values">,
  action: Action,
  before?: JsonObject,
): Slot {
  return {
    address,
    block,
    module,
    type,
    name,
    key,
    action,
    before,
    after: before,
    unknown: undefined,
    replacePaths: NO_PATHS,
    reason: undefined,
    createsFirst: false,
    isOrphaned: false,
    justMoved: false,
    isUnplanned: false,
  };
}
