import type { ModuleSource, Site } from "../../hcl/tree.ts";
import type { Writing } from "../writing.ts";

interface NewLocal {
  name: string;
  users: Site[];
  /** Whether its references are written for the new keys already. */
  isFinal: boolean;
}

/** Names each expression once. Nothing is declared during the first pass over a module, whose text is thrown away. */
export class NewLocals {
  isOpen = false;
  private readonly byValue = new Map<string, NewLocal>();

  constructor(
    private readonly module: ModuleSource,
    private readonly writing: Writing,
  ) {}

  /** A reference to a local with this value. */
  named(value: string, wanted: string[], user: Site, isFinal = false): string {
    if (!this.isOpen) return "local.unnamed";
    const local = this.byValue.get(value) ?? {
      name: this.writing.names.fresh(this.module, "local", wanted),
      users: [],
      isFinal,
    };
    local.users.push(user);
    this.byValue.set(value, local);
    return `local.${local.name}`;
  }

  /** Rewriting one value may name another, which is then declared too. */
  declare(rewrite: (text: string) => string): void {
    const values = Array.from(
      this.byValue,
      ([value, local]) => [local.isFinal ? value : rewrite(value), local] as const,
    );
    for (const [value, { users, name }] of values) this.writing.locals.add(users, name, value);
  }
}
