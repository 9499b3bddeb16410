import { cached } from "../../base/collections.ts";
import type { Slot } from "../../plan/model.ts";
import type { Path } from "../../plan/values.ts";
import { eachFeature, isTag } from "./features.ts";

export interface Link {
  path: Path;
  target: Slot;
}

const HANDLES = ["id", "arn", "self_link"];
/** An ID such as "1" or "main" turns up by chance. */
const SHORTEST_ID = 5;

/** Which object points at which. An old ID names its object exactly, where references in the plan do not. */
export class Links {
  private readonly owners = new Map<string, Map<string, Slot>>();
  private readonly outgoing = new Map<Slot, Link[]>();

  constructor(private readonly slots: Slot[]) {}

  /** ARNs and links are long, so they are hashed only in a plan where something holds one. */
  ownerOf(id: string): Slot | undefined {
    if (id.length < SHORTEST_ID) return undefined;
    const handle = id.startsWith("arn:") ? "arn" : id.startsWith("https:") ? "self_link" : "id";
    return this.ownersBy(handle).get(id) ?? (handle === "id" ? undefined : this.ownersBy("id").get(id));
  }

  private ownersBy(handle: string): Map<string, Slot> {
    return this.owners.get(handle) ?? cached(this.owners, handle, () => indexOwners(this.slots, handle));
  }

  /** The object that a value of `slot` points at. A name that is also the object's own ID points at nothing. */
  targetOf(slot: Slot, value: string): Slot | undefined {
    const owner = this.ownerOf(value);
    return owner && (owner.block !== slot.block || !this.isOwnHandle(slot, owner, value)) ? owner : undefined;
  }

  from(slot: Slot): Link[] {
    return cached(this.outgoing, slot, () => {
      const links: Link[] = [];
      eachFeature(slot.before, (path, leaf) => {
        for (const value of Array.isArray(leaf) ? leaf : [leaf]) {
          const target = typeof value === "string" && !isTag(path) && this.targetOf(slot, value);
          if (target) links.push({ path, target });
        }
      });
      return links;
    });
  }

  private isOwnHandle(slot: Slot, owner: Slot, value: string): boolean {
    return owner === slot || Object.entries(owner.before ?? {}).some(([name, own]) => own === value && name !== "id");
  }
}

function indexOwners(slots: Slot[], handle: string): Map<string, Slot> {
  const owners = new Map<string, Slot>();
  for (const slot of slots) {
    const id = slot.before?.[handle];
    if (typeof id !== "string") continue;
    const rival = owners.get(id);
    if (!rival || (borrows(rival, id) && !borrows(slot, id))) owners.set(id, slot);
  }
  return owners;
}

/** Azure's associations and AWS's bucket settings take the ID of the thing that they attach to. */
function borrows(slot: Slot, id: string): boolean {
  const holders = Object.keys(slot.before ?? {}).filter((name) => slot.before?.[name] === id);
  return holders.some((name) => !HANDLES.includes(name) && name !== "name" && !slot.type.endsWith(name));
}
