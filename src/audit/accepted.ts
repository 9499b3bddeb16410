import { cached } from "../base/collections.ts";
import { type Attribute, type Block, type Body, type Located, walk } from "../hcl/parse/ast.ts";
import type { Location, SourceTree } from "../hcl/tree.ts";
import type { AcceptedRisk } from "../report/audit-model.ts";
import type { Place } from "./places.ts";

const MARK = /shiftguard:ignore(?![\w-])[ \t:]*(.*?)\s*(\*\/)?$/m;

/** The `# shiftguard:ignore reason` comments of a work tree, and what each stands for. */
export class Acceptances {
  private readonly texts = new Map<string, string>();
  private readonly spans = new Map<string, (Located & AcceptedRisk)[]>();

  constructor(private readonly tree: SourceTree) {}

  locationOf({ path, offset }: Place): Location {
    return { file: this.tree.workTree.nameOf(path), line: this.textAt(path).slice(0, offset).split("\n").length };
  }

  /** The comment that covers one of these places. */
  at(places: Place[]): AcceptedRisk | undefined {
    for (const { path, offset } of places) {
      const span = cached(this.spans, path, () => this.read(path)).find(
        ({ start, end }) => start <= offset && offset < end,
      );
      if (span) return { location: span.location, reason: span.reason };
    }
    return undefined;
  }

  private textAt(path: string): string {
    return cached(this.texts, path, () => this.tree.read(path)?.text ?? "");
  }

  private read(path: string): (Located & AcceptedRisk)[] {
    const text = this.textAt(path);
    const body = MARK.test(text) && !/\.(json|ya?ml)$/.test(path) ? this.tree.parser.parse(text, path) : undefined;
    if (!body || "errorAt" in body) return [];
    const tokens = this.tree.parser.tokens(text);
    return tokens.flatMap((token, i) => {
      const reason = token.isComment ? MARK.exec(token.text)?.[1] : undefined;
      if (reason === undefined) return [];
      // A comment speaks of its own line, or else of the next line of code.
      const lineStart = text.lastIndexOf("\n", token.start) + 1;
      const indent = text.slice(lineStart, token.start).search(/\S/);
      const offset = indent < 0 ? tokens.slice(i).find(({ isComment }) => !isComment)?.start : lineStart + indent;
      const subject = offset === undefined ? undefined : subjectAt(body, offset);
      const location = this.locationOf({ path, offset: token.start });
      return subject ? [{ start: subject.start, end: subject.end, location, reason }] : [];
    });
  }
}

/** A block, or one of several lists in a `locals` block, a module call or a variable file. */
function subjectAt(body: Body, offset: number): Located | undefined {
  const holds = ({ start, end }: Located): boolean => start <= offset && offset < end;
  const block: Block | undefined = body.blocks.find(holds);
  const attribute: Attribute | undefined = (block ?? body).attributes.find(holds);
  if (!attribute || (block && !/^(locals|module)$/.test(block.type))) return block;
  const parts = walk(attribute.expr);
  if (block?.type === "module" && !parts.some(({ kind }) => kind === "tuple" || kind === "object")) return block;
  const fields = parts
    .flatMap((part) => (part.kind === "object" ? part.items : []))
    .filter(({ value }) => value.kind === "tuple" || value.kind === "object")
    .map(({ key, value }) => ({ start: key.start, end: value.end }));
  return fields.findLast(holds) ?? attribute;
}
