import { append } from "../base/collections.ts";
import { child, eachLeaf, type Json, type JsonObject, marksAny, type Path } from "./values.ts";

/** Shorter secrets are matched only as whole words: "a" or "1" would otherwise hide everything. */
const SHORTEST_INSIDE = 4;
const isWordCharacter = (char: string | undefined): boolean => /[a-z\d]/i.test(char ?? "");

/** Knows which values and attributes must not be shown. Detection may compare them; no output may hold them. */
export class Secrets {
  private readonly values = new Set<string>();
  private readonly byOpening = new Map<string, string[]>();
  private readonly attributes = new Set<string>();
  private readonly marked = new Map<string, Json[]>();

  addValue(value: Json | undefined): void {
    eachLeaf(value, (leaf) => {
      // Terraform prints a multi-line value a line at a time.
      for (const text of [
        String(leaf),
        ...String(leaf)
          .split(/\r?\n/)
          .filter((line) => line.length > 7),
      ]) {
        if (!text || this.values.has(text)) continue;
        this.values.add(text);
        if (text.length >= SHORTEST_INSIDE) append(this.byOpening, text.slice(0, SHORTEST_INSIDE), text);
      }
    });
  }

  /** A mark on one side of one instance hides that attribute on both sides of the whole block. */
  addMarked(block: string, mask: Json | undefined, sides: (Json | undefined)[], path: Path = []): void {
    if (mask === true) {
      this.addAttribute(block, path);
      append(
        this.marked,
        `${block}\0${path[0] ?? ""}`,
        sides.map((side) => side ?? null),
      );
    } else if (marksAny(mask)) {
      for (const [key, inner] of Object.entries(mask as JsonObject)) {
        const innerSides = sides.map((side) => child(side, key));
        this.addMarked(block, inner, innerSides, [...path, key]);
      }
    }
  }

  /**
   * Makes marked values secret wherever they turn up. A parameter store marks all that it holds, subnet IDs and regions
   * too, so a mere copy of another object's attribute counts only if that attribute is marked itself.
   */
  spread(isCopy: (block: string, argument: string) => boolean): void {
    for (const [place, values] of this.marked)
      if (!isCopy(...(place.split("\0") as [string, string]))) this.addValue(values);
    this.marked.clear();
  }

  addAttribute(block: string, path: Path): void {
    this.attributes.add([block, ...path].join("\0"));
    for (let i = 1; i < path.length; i++) this.attributes.add(`${[block, ...path.slice(0, i)].join("\0")}\0*`);
  }

  hidesAttribute(block: string, path: Path): boolean {
    if (!this.attributes.size) return false;
    let prefix = block;
    for (const step of path) {
      if (this.attributes.has(prefix)) return true;
      prefix += `\0${step}`;
    }
    return this.attributes.has(prefix) || this.attributes.has(`${prefix}\0*`);
  }

  hidesText(text: string): boolean {
    return this.values.size > 0 && (this.values.has(text) || this.scrub(text) !== text);
  }

  /** Whether a value of a block's attribute may be written out. */
  allows(block: string, path: Path, text: string): boolean {
    return !this.hidesAttribute(block, path) && !this.hidesText(text);
  }

  /** The value, if there is one and it may be written out. */
  shown(block: string, path: Path, text: string | undefined): string | undefined {
    return text && this.allows(block, path, text) ? text : undefined;
  }

  /** For text that we did not compose, such as Terraform's own output. */
  scrub(text: string): string {
    if (!this.values.size) return text;
    let clean = "";
    let copied = 0;
    for (let i = 0; i < text.length; i++) {
      const length = this.secretAt(text, i);
      if (!length) continue;
      if (i >= copied) clean += `${text.slice(copied, i)}(sensitive)`;
      copied = Math.max(copied, i + length);
    }
    return clean + text.slice(copied);
  }

  private secretAt(text: string, at: number): number {
    let longest = 0;
    for (const secret of this.byOpening.get(text.slice(at, at + SHORTEST_INSIDE)) ?? []) {
      if (secret.length > longest && text.startsWith(secret, at)) longest = secret.length;
    }
    if (longest || isWordCharacter(text[at - 1])) return longest;
    const word = text.slice(at, at + SHORTEST_INSIDE - 1);
    return this.values.has(word) && !isWordCharacter(text[at + word.length]) ? word.length : 0;
  }
}
