import { isUtf8 } from "node:buffer";
import { posix } from "node:path";
import { perObject } from "../../../base/collections.ts";
import type { Files } from "../../data-files.ts";
import { spend, spendOnText } from "../budget.ts";
import { invalid, undecided } from "../failure.ts";
import { text } from "../scalars.ts";
import { toSet, type Value } from "../value.ts";
import { HASHES } from "./encoding.ts";
import { eachMatch, patternOf } from "./regex.ts";
import type { FunctionTable } from "./table.ts";

const DEEPEST_FOLDER = 32;
/** Looking at a file costs about as much as this many steps. */
const STEPS_A_FILE = 20;

const kindOf = (files: Files, path: string): "file" | "folder" | "missing" =>
  (path.startsWith("~") ? undefined : files.kindOf(path)) ?? undecided();

function readBytes(files: Files | undefined, path: Value | undefined): Buffer {
  if (kindOf(files ?? undecided(), text(path)) !== "file") invalid();
  const bytes = files?.bytes(text(path)) ?? undecided();
  spend(STEPS_A_FILE);
  spendOnText(bytes.length);
  return bytes;
}

export function readText(files: Files | undefined, path: Value | undefined): string {
  return decoded(readBytes(files, path));
}

const decoded = perObject((bytes: Buffer) => (isUtf8(bytes) ? bytes.toString().normalize() : invalid()));

/** A pattern of `fileset` as a regular expression. It knows `*`, `**`, `?`, `{a,b}` and `[a-z]`. */
function globPattern(glob: string): string {
  let open = 0;
  const parts = /(?<=^|\/)\*\*(?:\/|$)|\*+|\[[^\]]*\]|\\?./gsu;
  return glob.replace(parts, (part: string, at: number) => {
    const isWholeStep = (at === 0 || glob[at - 1] === "/") && at + 2 === glob.length;
    if (part === "**/") return "(?:.*/)?";
    if (part.startsWith("*")) return part === "**" && isWholeStep ? ".*" : "[^/]*";
    if (part === "?") return "[^/]";
    if (part.length > 2 && part.startsWith("["))
      return /^\[!|[\\[]./.test(part.slice(1)) || part[1] === "!" ? undecided() : part.replace(/^\[\^/, "[^/");
    if (part === "{" || (open && part === "}")) open += part === "{" ? 1 : -1;
    else if (!open || part !== ",") return part.replace(/^\\(?=.)/s, "").replace(/[!-/:-@[-^`{-~]/, "\\$&");
    return part === "{" ? "(?:" : part === "}" ? ")" : "|";
  });
}

function fileset(files: Files, folder: Value, written: Value): Value {
  const [base, glob] = [text(folder), posix.normalize(text(written)).replace(/^\//, "")];
  if (/[*?[{]/.test(base)) undecided();
  const steps = glob.split("/");
  const firstWild = steps.findIndex((step) => /[*?[{\\]/.test(step));
  const start = steps.slice(0, firstWild < 0 ? -1 : firstWild);
  const deepest = glob.includes("**") ? DEEPEST_FOLDER : steps.length;
  const pattern = patternOf(`(?s)^(?:${globPattern(glob)})$`);
  const found: string[] = [];
  const visit = (path: string[]): void => {
    spend(STEPS_A_FILE);
    const [name, full] = [path.join("/"), posix.join(base, ...path)];
    // What the tools keep for themselves is never read. It is taken to hold no match.
    if (path.length > start.length && /^\.(git|terraform)$/.test(path.at(-1) ?? "")) return;
    const kind = kindOf(files, full);
    if (kind === "file") eachMatch(pattern, name, () => found.push(name) < 0);
    else if (path.length >= DEEPEST_FOLDER) undecided();
    else if (kind === "folder" && path.length < deepest) for (const entry of files.list(full)) visit([...path, entry]);
  };
  visit(start);
  return toSet(found, "string");
}

/** Go's `filepath.Dir`. */
const dirname = (path: string): string =>
  posix.normalize(path.slice(0, path.lastIndexOf("/") + 1)).replace(/(?<=.)\/$/, "");

export const FILES: Record<string, (files: Files, ...args: Value[]) => Value> = {
  ...Object.fromEntries(
    HASHES.map(([name, hash]) => [`file${name}`, (files: Files, path: Value) => hash(readBytes(files, path))]),
  ),
  file: readText,
  filebase64: (files, path) => readBytes(files, path).toString("base64"),
  fileexists(files, path) {
    const kind = kindOf(files, text(path));
    return kind === "folder" ? invalid() : kind === "file";
  },
  fileset,
  abspath: (files, path) => files.absolute(text(path)),
};

export const PATHS: FunctionTable = {
  basename: (path) => posix.basename(text(path)) || (text(path) ? "/" : "."),
  dirname: (path) => dirname(text(path)),
  pathexpand: (path) => (text(path).startsWith("~") ? undecided() : text(path)),
};
