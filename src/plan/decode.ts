import { codeOf, UserError } from "../base/errors.ts";
import { MAX_BYTES, REMAKE, tooLarge } from "./limits.ts";

export type Bytes = AsyncIterable<Buffer>;

/** Looks at the opening bytes of a stream, and gives back the whole stream. */
export async function peek(bytes: Bytes, length: number): Promise<[Buffer, Bytes]> {
  const iterator = bytes[Symbol.asyncIterator]();
  let head: Buffer = Buffer.alloc(0);
  while (head.length < length) {
    const next = await iterator.next();
    if (next.done) break;
    head = head.length ? Buffer.concat([head, next.value]) : next.value;
  }
  async function* whole(): Bytes {
    try {
      yield head;
      for (let next = await iterator.next(); !next.done; next = await iterator.next()) yield next.value;
    } finally {
      await iterator.return?.();
    }
  }
  return [head, whole()];
}

/** Undoes gzip, and stops at the size limit on either side of it. */
export async function unpack(bytes: Bytes): Promise<Bytes> {
  const [head, whole] = await peek(limited(bytes), 2);
  return head[0] === 0x1f && head[1] === 0x8b ? limited(gunzip(whole)) : whole;
}

/** Gives UTF-8 without a byte-order mark. */
export async function toUtf8(bytes: Bytes): Promise<Bytes> {
  const [head, whole] = await peek(bytes, 4);
  const [a, b, c, d] = head;
  if (a === 0xef && b === 0xbb && c === 0xbf) return dropping(3, whole);
  if ((a === 0xff && b === 0xfe && c === 0 && d === 0) || (a === 0 && b === 0 && c === 0xfe)) {
    throw new UserError(`it is encoded as UTF-32. Save it as UTF-8 or UTF-16. ${REMAKE}`);
  }
  if ((a === 0xff && b === 0xfe) || (a && b === 0)) return transcoding("utf-16le", whole);
  if ((a === 0xfe && b === 0xff) || (a === 0 && b)) return transcoding("utf-16be", whole);
  return whole;
}

async function* limited(bytes: Bytes): Bytes {
  let total = 0;
  for await (const chunk of bytes) {
    total += chunk.length;
    if (total > MAX_BYTES) throw tooLarge();
    yield chunk;
  }
}

async function* gunzip(bytes: Bytes): Bytes {
  const [{ createGunzip }, { pipeline }] = await Promise.all([import("node:zlib"), import("node:stream")]);
  try {
    yield* pipeline(bytes, createGunzip({ chunkSize: 2 ** 20 }), () => {});
  } catch (error) {
    if (!String(codeOf(error)).startsWith("Z_")) throw error;
    throw new UserError(`its gzip data is damaged or cut off. ${REMAKE}`);
  }
}

async function* dropping(count: number, bytes: Bytes): Bytes {
  let skip = count;
  for await (const chunk of bytes) {
    yield chunk.subarray(skip);
    skip = 0;
  }
}

async function* transcoding(encoding: string, bytes: Bytes): Bytes {
  const decoder = new TextDecoder(encoding);
  for await (const chunk of bytes) yield Buffer.from(decoder.decode(chunk, { stream: true }));
  yield Buffer.from(decoder.decode());
}
