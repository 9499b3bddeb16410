import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { toUtf8, unpack } from "../../src/plan/decode.ts";
import { Scanner } from "../../src/plan/scanner.ts";

const RUNS = { seed: 20261220, numRuns: 300 };
const text = fc.oneof(
  fc.string({ unit: "grapheme" }),
  fc.constantFrom("\\", '\\"', '"', "}]", "{[", "\n", "__proto__", "12345678901234567890"),
);
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.constant(null),
    fc.boolean(),
    fc.integer(),
    fc.float({ noNaN: true, min: -1e9, max: 1e9 }),
    text,
    fc.array(tie("value"), { maxLength: 4 }),
    fc.dictionary(text, tie("value"), { maxKeys: 4 }),
  ),
}));
const documents = fc.record({
  format_version: fc.constant("1.2"),
  skipped: value,
  whole: value,
  entries: fc.array(value, { maxLength: 5 }),
});
const indents = fc.constantFrom(0, 2, "\t");
const cuts = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1, maxLength: 8 });
const ENCODINGS = {
  utf8: (json) => Buffer.from(json),
  bom: (json) => Buffer.from(`\ufeff${json}`),
  crlf: (json) => Buffer.from(json.replaceAll("\n", "\r\n")),
  utf16le: (json) => Buffer.from(`\ufeff${json}`, "utf16le"),
  utf16be: (json) => Buffer.from(`\ufeff${json}`, "utf16le").swap16(),
  unmarked16: (json) => Buffer.from(json, "utf16le"),
  gzip: (json) => gzipSync(json),
};

async function* inChunks(bytes, sizes) {
  for (let at = 0, i = 0; at < bytes.length; i++) {
    const size = sizes[i % sizes.length];
    yield bytes.subarray(at, at + size);
    at += size;
  }
}

async function scan(bytes, sizes) {
  const found = [];
  const scanner = new Scanner({
    noise() {},
    document() {
      const parts = { entries: [] };
      found.push(parts);
      const selectors = {
        whole: { take: (span) => Object.assign(parts, { whole: span.parse() }) },
        entries: { item: { take: (span) => parts.entries.push(span.parse()) } },
      };
      return { field: (key) => selectors[key] };
    },
  });
  for await (const chunk of await toUtf8(await unpack(inChunks(bytes, sizes)))) scanner.push(chunk);
  scanner.end();
  return found;
}

const expected = (json) => {
  const { whole, entries } = JSON.parse(json);
  return { whole, entries };
};

describe("the scanner", () => {
  test("agrees with JSON.parse under any chunking and encoding", () =>
    fc.assert(
      fc.asyncProperty(
        documents,
        indents,
        cuts,
        fc.constantFrom(...Object.keys(ENCODINGS)),
        async (document, indent, sizes, encoding) => {
          const json = JSON.stringify(document, null, indent);
          expect(await scan(ENCODINGS[encoding](json), sizes)).toEqual([expected(json)]);
        },
      ),
      RUNS,
    ));

  test("finds each document among log lines, and none in the wrapper's copies", () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(documents, { minLength: 1, maxLength: 3 }),
        fc.constantFrom("", "10:00:00.000 STDOUT [a] terraform: "),
        cuts,
        async (all, prefix, sizes) => {
          const lines = all.map((document) => JSON.stringify(document));
          const stream = lines
            .map((json) => `│ 3: tags = { "a" : 1 }\n${prefix}${json}\n::debug::stdout: ${json}\n`)
            .join("");
          expect(await scan(Buffer.from(stream), sizes)).toEqual(lines.map(expected));
        },
      ),
      RUNS,
    ));

  test("refuses every truncation", () =>
    fc.assert(
      fc.asyncProperty(documents, indents, cuts, fc.nat(), async (document, indent, sizes, at) => {
        const bytes = Buffer.from(JSON.stringify(document, null, indent));
        await expect(scan(bytes.subarray(0, 1 + (at % (bytes.length - 1))), sizes)).rejects.toThrow(/cut off/);
      }),
      RUNS,
    ));

  test("keeps integers beyond 2^53 apart", async () => {
    const json = '{"entries":[9007199254740993,{"a":[-9007199254740992, 9007199254740991],"b":"9007199254740993 x"}]}';
    const [{ entries }] = await scan(Buffer.from(json), [3]);
    expect(entries).toEqual([
      "9007199254740993",
      { a: ["-9007199254740992", 9007199254740991], b: "9007199254740993 x" },
    ]);
  });
});
