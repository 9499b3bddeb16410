/** Characters that move a cursor, end a line or reorder text, and so are never written as they are. */
const INVISIBLE = /[^ -~\u00a0-\u200d\u2010-\u2027\u202f-\u2065\u206a-\uffff]/g;
const SHORT: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

const unicodeEscape = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** The runner reads `##[` anywhere in a line, and `<!--` could pass for our comment marker. */
const defuse = (text: string): string => text.replaceAll("##[", "##\\u005b").replaceAll("<!--", "<\\u0021--");

/** Most text has nothing to escape, and one search tells. */
const NEEDS_CARE = /[^ -~]|##\[|<!--/;
const LINES_NEED_CARE = /[^ -~\n\t]|##\[|<!--|::/;

/** One line that no terminal, log or comment acts on. The escapes are ones that HCL and JSON read back. */
export const printable = (text: string): string =>
  !NEEDS_CARE.test(text) ? text : defuse(text.replace(INVISIBLE, (char) => SHORT[char] ?? unicodeEscape(char)));

/** Any number of lines, safe for a terminal and for the runner's log. */
export const printableLines = (text: string): string =>
  !LINES_NEED_CARE.test(text)
    ? text
    : text
        .split(/\r?\n/)
        .map((line) =>
          line
            .split("\t")
            .map(printable)
            .join("\t")
            .replace(/^(\s*):(?=:)/, "$1\\u003a"),
        )
        .join("\n");

export const printableJson = (value: unknown): string =>
  `${defuse(JSON.stringify(value, null, 2).replace(INVISIBLE, (char) => (char === "\n" ? char : unicodeEscape(char))))}\n`;

export const hclString = (text: string): string =>
  /^[\w .:/@-]*$/.test(text)
    ? `"${text}"`
    : `"${printable(text.replace(/["\\]/g, "\\$&").replace(/([$%])\{/g, "$1$1{"))}"`;

const ESCAPED: Record<string, string> = { n: "\n", r: "\r", t: "\t" };

/** The text that the inside of an HCL string stands for. */
export const unescapeHcl = (inside: string): string =>
  inside.replace(/\\(u[\da-fA-F]{4}|U[\da-fA-F]{8}|.)|\$\$\{|%%\{/g, (whole, code: string | undefined) => {
    if (code === undefined) return whole.slice(1);
    if (code.length === 1) return ESCAPED[code] ?? code;
    return String.fromCodePoint(Math.min(Number.parseInt(code.slice(1), 16), 0x10ffff));
  });

/** One word for bash, whatever the text holds. */
export function shellWord(text: string): string {
  if (printable(text) === text) return `'${text.replaceAll("'", "'\\''")}'`;
  const bytes = Array.from(Buffer.from(text), (byte) => {
    const char = String.fromCharCode(byte);
    return /[\w.-]/.test(char) ? char : `\\x${byte.toString(16).padStart(2, "0")}`;
  });
  return `$'${bytes.join("")}'`;
}
