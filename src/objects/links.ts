import { cached, groupBy, unique } from "../base/collections.ts";
import { sourceBlock } from "../plan/configuration.ts";
import { isDestroyed, type Plan, type Slot } from "../plan/model.ts";
import { child, type Path } from "../plan/values.ts";
import { eachFeature, isTag, roleOf } from "./features.ts";

export interface Link {
  path: Path;
  target: Slot;
}

const HANDLES = ["id", "arn", "self_link"];
/** An ID such as "1" or "main" turns up by chance. */
const SHORTEST_ID = 5;
/** Up to this many values are searched for inside a longer text. */
const MOST_EMBEDDED = 2000;

/**
 * Which object points at which. It does so by holding a value that the cloud gave the other: an ID, or any attribute
 * such as `principal_id`, `email` or a generated name. An old value names its object exactly, where references do not.
 */
export class Links {
  private readonly owners = new Map<string, Map<string, Slot>>();
  private readonly assigned = new Map<string, Map<string, Slot>>();
  private readonly readable = new Map<string, Map<Path[0], { blocks: string[]; isDirect: boolean }>>();
  private readonly outgoing = new Map<Slot, Link[]>();
  private losing: string[] | undefined;

  constructor(
    private readonly plan: Plan,
    private readonly slotsOf: (block: string) => Slot[],
  ) {}

  /** ARNs and links are long, so they are hashed only in a plan where something holds one. */
  ownerOf(id: string): Slot | undefined {
    if (id.length < SHORTEST_ID) return undefined;
    const handle = id.startsWith("arn:") ? "arn" : id.startsWith("https:") ? "self_link" : "id";
    return this.ownersBy(handle).get(id) ?? (handle === "id" ? undefined : this.ownersBy("id").get(id));
  }

  /** The object that a value of `slot` points at. A name that is also the object's own ID points at nothing. */
  targetOf(slot: Slot, path: Path, value: string): Slot | undefined {
    const owner = this.ownerOf(value);
    if (owner) return owner.block !== slot.block || !isOwnHandle(slot, owner, value) ? owner : undefined;
    const { blocks, isDirect } = this.readBy(slot, path[0] ?? "");
    if (!blocks.length || value.length < SHORTEST_ID || /zone|range/.test(roleOf(slot.type, path, value)))
      return undefined;
    for (const owners of blocks.map((block) => this.assignedIn(block))) {
      const found = owners.get(value);
      if (found || !isDirect || owners.size > MOST_EMBEDDED) {
        if (found) return found;
        continue;
      }
      // As in "serviceAccount:${google_service_account.app[count.index].email}".
      const [inside, ...others] = unique([...owners].flatMap(([text, one]) => (value.includes(text) ? [one] : [])));
      if (inside && !others.length) return inside;
    }
    return undefined;
  }

  from(slot: Slot): Link[] {
    return cached(this.outgoing, slot, () => {
      const links: Link[] = [];
      eachFeature(slot.before, (path, leaf) => {
        for (const value of Array.isArray(leaf) ? leaf : [leaf]) {
          const target = typeof value === "string" && !isTag(path) && this.targetOf(slot, path, value);
          if (target) links.push({ path, target });
        }
      });
      return links;
    });
  }

  private ownersBy(handle: string): Map<string, Slot> {
    return this.owners.get(handle) ?? cached(this.owners, handle, () => indexOwners(this.plan.slots, handle));
  }

  /** The blocks that an argument refers to. A local may refer to any, but only repeated ones that lose objects matter. */
  private readBy(slot: Slot, argument: Path[0]): { blocks: string[]; isDirect: boolean } {
    return cached(
      cached(this.readable, slot.block, () => new Map()),
      argument,
      () => {
        const sources = this.plan.configuration.argumentSources(slot, argument);
        const blocks = unique(sources.filter(({ kind }) => kind === "resource").map(sourceBlock));
        if (blocks.length || !sources.some(({ kind }) => kind === "local" || kind === "each"))
          return { blocks, isDirect: true };
        this.losing ??= unique(this.plan.slots.filter(isDestroyed).map(({ block }) => block));
        const repeated = this.losing.filter((block) => this.slotsOf(block).filter(({ before }) => before).length > 1);
        return { blocks: repeated.filter((block) => block !== slot.block), isDirect: false };
      },
    );
  }

  /** The values that a block's arguments do not give, and that belong to one of its objects alone. */
  private assignedIn(block: string): Map<string, Slot> {
    return cached(this.assigned, block, () => {
      const slots = this.slotsOf(block);
      const given = this.plan.configuration.argumentsOf(block);
      const fresh = slots.find(({ action }) => action === "create" || action === "replace");
      const isAssigned = (name: string): boolean => !(name in given) && (!fresh || child(fresh.unknown, name) === true);
      const held = slots.flatMap((slot) =>
        Object.entries(slot.before ?? {}).flatMap(([name, value]) =>
          typeof value === "string" && value.length >= SHORTEST_ID && isAssigned(name) ? [{ value, slot }] : [],
        ),
      );
      const own = [...groupBy(held, ({ value }) => value)].filter(([, all]) =>
        all.every(({ slot }) => slot === all[0]?.slot),
      );
      return new Map(own.map(([value, all]) => [value, all[0]?.slot as Slot]));
    });
  }
}

const isOwnHandle = (slot: Slot, owner: Slot, value: string): boolean =>
  owner === slot || Object.entries(owner.before ?? {}).some(([name, own]) => own === value && name !== "id");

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
