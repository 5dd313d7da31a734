// Reads a file, hashes it and unpacks it.

/** @import { Source } from "../messages.mjs" */
/** @typedef {Uint8Array<ArrayBuffer>} Bytes */

/** A browser hashes only what it holds in one piece. The limit is on the file, and not on what it unpacks to. */
const MAX_FILE_SIZE = 2 ** 30;
const CHUNK_SIZE = 2 ** 16;

/**
 * @param {Source} source
 * @returns {Promise<Bytes>}
 */
export async function readSource({ data }) {
  if (typeof data !== "string") {
    if (data.size > MAX_FILE_SIZE) throw new Error("it is past the page's limit of 1 GiB for a file");
    return new Uint8Array(await data.arrayBuffer());
  }
  const text = atob(data);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** @param {Bytes} bytes */
export async function sha256(bytes) {
  if (!crypto.subtle) throw new Error("the browser computes no hashes over http; save the page, or use https");
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/**
 * @param {Bytes} bytes
 * @returns {Generator<Bytes>}
 */
export function* chunksOf(bytes) {
  for (let at = 0; at < bytes.length; at += CHUNK_SIZE) yield bytes.subarray(at, at + CHUNK_SIZE);
}

/**
 * @param {Bytes} bytes
 * @param {number} at
 */
function startsMember(bytes, at) {
  return bytes[at] === 0x1f && bytes[at + 1] === 0x8b && bytes[at + 2] === 8;
}

/**
 * Throws unless the bytes are exactly one member of a gzip file, with the right checksum.
 * @param {Bytes} member
 * @param {(count: number) => void} onRead is told how many of the bytes have been taken
 * @returns {AsyncGenerator<Bytes>}
 */
async function* inflate(member, onRead) {
  // Small pieces, since each is unpacked at once and may grow a thousandfold.
  const step = 2 ** 12;
  let at = 0;
  const packed = new ReadableStream({
    pull(controller) {
      controller.enqueue(member.subarray(at, at + step));
      at = Math.min(at + step, member.length);
      onRead(at);
      if (at === member.length) controller.close();
    },
  });
  const reader = packed.pipeThrough(new DecompressionStream("gzip")).getReader();
  for (let part = await reader.read(); !part.done; part = await reader.read()) yield part.value;
}

/** @param {Bytes} bytes */
async function isMember(bytes) {
  try {
    for await (const chunk of inflate(bytes, () => {})) void chunk;
    return true;
  } catch {
    return false;
  }
}

/**
 * Browsers unpack only one member, and do not tell where it ends. So this tries each place that looks like
 * the start of another. By chance there is one such place in 128 MiB.
 * @param {Bytes} bytes
 * @param {number} start
 */
async function endOfMember(bytes, start) {
  for (let at = bytes.indexOf(0x1f, start + 1); at >= 0; at = bytes.indexOf(0x1f, at + 1)) {
    const reservedFlags = bytes[at + 3] & 0xe0;
    if (startsMember(bytes, at) && !reservedFlags && (await isMember(bytes.subarray(start, at)))) return at;
  }
  return bytes.length;
}

/**
 * The contents of a file, which may be gzipped, piece by piece.
 * @param {Bytes} bytes
 * @param {(fraction: number) => void} onRead
 * @returns {AsyncGenerator<Bytes>}
 */
export async function* contentsOf(bytes, onRead) {
  if (!startsMember(bytes, 0)) {
    for (const chunk of chunksOf(bytes)) {
      onRead(chunk.byteOffset / bytes.length);
      yield chunk;
    }
    return;
  }
  for (let start = 0, end; start < bytes.length; start = end) {
    end = await endOfMember(bytes, start);
    try {
      yield* inflate(bytes.subarray(start, end), (count) => onRead((start + count) / bytes.length));
    } catch (cause) {
      throw new Error("its gzip data is damaged, cut short, or followed by other bytes", { cause });
    }
  }
}
