import { UserError } from "../base/errors.ts";
import { type Key, keySuffix, ModuleIndex, modulePart, within } from "./address.ts";
import { Configuration } from "./configuration.ts";
import { REMAKE } from "./limits.ts";
import { type Action, blankSlot, type Lookup, type Plan, type Slot } from "./model.ts";
import { Secrets } from "./secrets.ts";
import { asList, asObject, asText, child, isObject, type Json, type JsonObject, type Path, valueAt } from "./values.ts";

/** The arguments in which parameter and secret stores hold their values. */
const STORED_VALUE = /^(value|plaintext_value|secret_string|secret_data)$/;
const SINGLE_ACTIONS = new Map<Json | undefined, Action>([
  ["no-op", "keep"],
  ["read", "keep"],
  ["create", "create"],
  ["update", "update"],
  ["delete", "delete"],
  ["forget", "forget"],
  // Terraform writes a pair, but a plan from another tool may have this word.
  ["replace", "replace"],
]);

/** Turns the entries of a plan or a state into the model, keeping only what detection reads. */
export class PlanBuilder {
  private readonly slots: Slot[] = [];
  private readonly lookups = new Map<string, Lookup>();
  private readonly modules = new ModuleIndex();
  private readonly blocks = new Map<string, string>();
  private readonly secrets = new Secrets();
  private readonly stored: Slot[] = [];
  private planned: Addresses | undefined;
  private lastSkipped = "";
  private storedCount = 0;

  /** An entry of `resource_changes`. */
  addChange(entry: Json): void {
    const change = child(entry, "change");
    if (!isObject(entry) || !isObject(change) || !Array.isArray(change.actions) || !asText(entry.address)) {
      throw new UserError(`an entry of its resource_changes has no address or no actions. ${REMAKE}`);
    }
    const place = this.placeOf(entry, asText(entry.module_address));
    const sides = [change.before, change.after];
    this.secrets.addMarked(place.block, change.before_sensitive, sides);
    this.secrets.addMarked(place.block, change.after_sensitive, sides);
    if (entry.mode === "data" && change.actions[0] === "read") this.lookups.set(place.address, place);
    // A deposed object repeats the address of the live one, and is on its way out already.
    if (entry.mode === "data" || entry.mode === "ephemeral" || entry.deposed) return;
    const action = actionOf(change.actions);
    const before = action === "create" ? undefined : asObject(change.before);
    const slot = blankSlot(place, action, before);
    if (action !== "keep") {
      slot.after = action === "delete" || action === "forget" ? undefined : asObject(change.after);
      slot.unknown = change.after_unknown;
      slot.replacePaths = asList(change.replace_paths).filter((path): path is Path => Array.isArray(path));
      slot.reason = asText(entry.action_reason);
      slot.createsFirst = change.actions[0] === "create";
      slot.isOrphaned = action === "replace" && change.actions.includes("forget");
    }
    slot.justMoved = entry.previous_address !== undefined;
    this.slots.push(slot);
  }

  /** Counts an object of `prior_state` that a change has told of already. Gives false for any other. */
  skipStored(address: string): boolean {
    this.planned ??= new Addresses(this.slots.filter(({ before }) => before).map(({ address }) => address));
    if (!this.planned.has(address)) return false;
    // Deposed objects stand next to the live one, under its address.
    if (address !== this.lastSkipped) this.storedCount++;
    this.lastSkipped = address;
    return true;
  }

  /** A resource of `prior_state`, or of what `terraform show -json` prints for a state. */
  addStored(entry: Json, keepsObject = true): void {
    if (!isObject(entry) || entry.deposed_key || !asText(entry.address)) return;
    if (entry.mode !== "data") this.storedCount++;
    if (entry.mode !== "data" && !keepsObject) return;
    const place = this.placeOf(entry, undefined);
    const values = asObject(entry.values);
    this.secrets.addMarked(place.block, entry.sensitive_values, [values]);
    if (entry.mode !== "data") this.stored.push(blankSlot(place, "keep", values));
    else if (!this.lookups.has(place.address)) this.lookups.set(place.address, { ...place, values });
  }

  /** A resource of a raw state file, with all its instances. */
  addRaw(entry: Json): void {
    if (!isObject(entry)) return;
    const name = `${entry.mode === "data" ? "data." : ""}${entry.type}.${entry.name}`;
    for (const instance of asList(entry.instances).filter(isObject)) {
      if (instance.deposed) continue;
      const index = instance.index_key ?? null;
      const address = within(asText(entry.module) ?? "", name) + keySuffix(keyOf(index));
      this.addStored({ ...entry, address, index, values: instance.attributes ?? null });
      for (const steps of asList(instance.sensitive_attributes)) {
        const path = asList(steps).map((step) => String(valueAt(step, ["value", "value"]) ?? child(step, "value")));
        const { block } = this.placeOf({ ...entry, address }, undefined);
        this.secrets.addMarked(block, true, [valueAt(instance.attributes, path)], path);
      }
    }
  }

  finish(kind: Plan["kind"], label: string | undefined, top: Map<string, Json>, wantsState: boolean): Plan {
    const declared = Object.entries(asObject(top.get("variables")));
    const variables = Object.fromEntries(declared.map(([name, entry]) => [name, child(entry, "value") ?? null]));
    const configuration = new Configuration(top.get("configuration"), variables);
    const sensitive = configuration.sensitiveValues();
    this.secrets.addValue(sensitive);
    this.secrets.spread(
      (block, argument) => STORED_VALUE.test(argument) && configuration.copiesObjects(block, argument),
    );
    for (const block of sensitive.length ? configuration.blockNames : []) {
      for (const argument of Object.keys(configuration.argumentsOf(block))) {
        if (configuration.readsSensitive(block, argument)) this.secrets.addAttribute(block, [argument]);
      }
    }
    markOrphans(this.slots);
    const isErrored = top.get("errored") === true;
    // An errored, targeted or refresh-only plan leaves objects out of its changes.
    const stored = wantsState || isErrored ? this.stored : [];
    const planned = new Set(stored.length ? this.slots.map(({ address }) => address) : []);
    const unplanned = stored.filter(({ address }) => !planned.has(address));
    for (const slot of unplanned) slot.isUnplanned = kind === "plan";
    return {
      kind,
      label,
      terraformVersion: asText(top.get("terraform_version")),
      isErrored,
      isComplete: top.get("complete") !== false,
      leftOut: kind === "plan" ? Math.max(0, this.storedCount - this.slots.filter(({ before }) => before).length) : 0,
      slots: this.slots.concat(unplanned),
      lookups: [...this.lookups.values()],
      variables,
      configuration,
      secrets: this.secrets,
    };
  }

  private placeOf(entry: JsonObject, moduleAddress: string | undefined): Lookup {
    const key = keyOf(entry.index);
    const written = entry.address as string;
    // State in format 0.1 leaves the key out of the address.
    const address = written.endsWith("]") ? written : written + keySuffix(key);
    const module = this.modules.get(moduleAddress ?? (address.startsWith("module.") ? modulePart(address) : ""));
    const type = asText(entry.type) ?? "";
    const name = asText(entry.name) ?? "";
    const text = within(module.path, `${entry.mode === "data" ? "data." : ""}${type}.${name}`);
    // One string a block, so that maps keyed by block hash it once.
    const block = this.blocks.get(text) ?? text;
    if (block === text) this.blocks.set(block, block);
    return { address, block, module, type, name, key, values: undefined };
  }
}

/** A set that is mostly asked in its own order, as the state and the changes share one. While that holds it hashes nothing. */
class Addresses {
  private next = 0;
  private all: Set<string> | undefined;

  constructor(private readonly inOrder: string[]) {}

  has(address: string): boolean {
    if (this.inOrder[this.next] === address) {
      this.next++;
      return true;
    }
    this.all ??= new Set(this.inOrder);
    return this.all.has(address);
  }
}

/**
 * A `removed` block forgets a whole block, and is meant. With `destroy = false`, an instance that falls off the end of
 * a list is forgotten too, while its siblings stay. That one is lost to Terraform just as a deleted one is.
 */
function markOrphans(slots: Slot[]): void {
  const forgotten = slots.filter(({ action }) => action === "forget");
  const lasting = new Set(forgotten.length ? slots.flatMap(({ block, after }) => (after ? block : [])) : []);
  for (const slot of forgotten)
    if (lasting.has(slot.block)) Object.assign(slot, { action: "delete", isOrphaned: true });
}

const keyOf = (index: Json | undefined): Key =>
  typeof index === "string" || typeof index === "number" ? index : undefined;

function actionOf(actions: Json[]): Action {
  // An action that is not understood could destroy something, so it is not passed over.
  if (!actions.every((action) => SINGLE_ACTIONS.has(action)))
    throw new UserError(`it has an action that this version does not know. Upgrade shiftguard. ${REMAKE}`);
  if (actions.includes("create") && (actions.includes("delete") || actions.includes("forget"))) return "replace";
  return SINGLE_ACTIONS.get(actions[0]) ?? "keep";
}
