import { cached } from "../../base/collections.ts";
import { allAttributes, namesIn } from "../../hcl/parse/ast.ts";
import { isCall, type Site } from "../../hcl/tree.ts";
import type { Context } from "../context.ts";
import { joinNames } from "../names.ts";
import type { Writing } from "../writing.ts";
import { addAbove, addInside } from "./declarations.ts";
import type { Reference } from "./tables.ts";

/** A check that a member has an entry in a table. */
export interface Guard {
  table: Reference;
  /** What the entry has to be: "a range that no other subnet has". */
  needs: string;
  key: string;
  /** Conditions under which an instance does not read the table. */
  exemptions: string[];
}

/** A check for members that are no instances of a resource, and so cannot have a precondition of their own. */
interface LooseGuard extends Pick<Guard, "table" | "needs"> {
  above: Site;
  /** The keys of all members. */
  keys(): string;
}

/** Stops the plan at a member that has no pin yet, because the formula could give it a value that another one holds. */
export class Guards {
  private readonly own = new Map<Site, Map<string, Guard>>();
  private readonly loose = new Map<string, LooseGuard>();

  constructor(
    private readonly context: Context,
    private readonly writing: Writing,
  ) {}

  /** Preconditions came with Terraform 1.2, and `terraform_data` with 1.4. */
  canGuard(site: Site | undefined): boolean {
    const tooOld = site && !isCall(site) ? /^(0\.|1\.[01]\.)/ : /^(0\.|1\.[0-3]\.)/;
    return !tooOld.test(this.context.plan.terraformVersion ?? "");
  }

  add(site: Site, guard: Guard): void {
    cached(this.own, site, () => new Map()).set(guard.table.text, guard);
  }

  addLoose(guard: LooseGuard): void {
    this.loose.set(`${guard.above.module.dir} ${guard.table.text}`, guard);
  }

  write(): void {
    const { edits, names } = this.writing;
    for (const [site, guards] of this.own) {
      const text = [...guards.values()]
        .filter(({ table }) => !this.isGuardedEarlier(site, table))
        .map(precondition)
        .join("\n\n");
      const lifecycle = site.block.blocks.find(({ type }) => type === "lifecycle");
      if (text) addInside(edits, site.file, lifecycle ?? site.block, lifecycle ? text : block("lifecycle", text));
    }
    for (const { above, table, needs, keys } of this.loose.values()) {
      const name = names.fresh(above.module, "terraform_data", [joinNames("missing", nameIn(table))]);
      const missing = `setsubtract(${keys()}, keys(${table.text}))`;
      const body = [
        `for_each = ${table.isOptional ? `length(${table.text}) == 0 ? [] : ${missing}` : missing}`,
        block(
          "lifecycle",
          precondition({ table: { ...table, isOptional: false }, needs, key: "each.key", exemptions: [] }),
        ),
      ];
      const comment = `# Creates nothing. It stops the plan while a member has no entry in ${table.text}.`;
      addAbove(edits, above, `${comment}\n${block(`resource "terraform_data" "${name}"`, body.join("\n\n"))}`);
    }
  }

  /** Terraform does not go on to a block once one that it depends on has failed. */
  private isGuardedEarlier(site: Site, table: Reference, seen = new Set([site])): boolean {
    const names = allAttributes(site.block).flatMap(({ name, expr }) => (name === "depends_on" ? [] : namesIn(expr)));
    return names.some((name) => {
      const other = site.module.sites.get(name);
      if (!other || seen.has(other) || other.block.type !== "resource") return false;
      const guard = this.own.get(other)?.get(table.text);
      return (guard && !guard.exemptions.length) || this.isGuardedEarlier(other, table, seen.add(other));
    });
  }
}

const nameIn = ({ text }: Reference): string => text.replace(/^\w+\.(pinned_)?/, "");

const block = (header: string, body: string): string => `${header} {\n${body.replace(/^(?=.)/gm, "  ")}\n}`;

function precondition({ table, needs, key, exemptions }: Guard): string {
  const has = key === "each.key" ? `contains(keys(${table.text}), each.key)` : `can(${table.text}[${key}])`;
  const conditions = [...(table.isOptional ? [`length(${table.text}) == 0`] : []), ...exemptions, has];
  const message = `"Add \${${key}} to ${table.text.replace(/^var\./, "")}, with ${needs}."`;
  return block("precondition", `condition = ${conditions.join(" || ")}\nerror_message = ${message}`);
}
