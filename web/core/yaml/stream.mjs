// Decodes a stream of bytes and cuts it before each `---`, so that only one document is held at a time.

import { DOCUMENT_LIMITS } from "../limits.mjs";
import { Fault } from "../verdict.mjs";

/**
 * The text from one `---` to the next. Only the first of a stream has none, and it may hold no document.
 * @typedef {object} Section
 * @property {string} text with "\n" for CR, CRLF and NEL
 * @property {number} line the line on which it starts
 * @property {boolean} last whether the stream ends with it
 */

const BLOCK_SIZE = 16384;
const MARKER = /[\n\u2028\u2029]---(?=[ \t\n\u2028\u2029])/g;
const MARKER_LENGTH = 4;
const FORBIDDEN = /[^\t\n\r\x20-\x7e\x85\xa0-\ufffd]/;

/**
 * The number of line breaks before a place in a text.
 * @param {string} text
 * @param {number} end
 */
export function breaksBefore(text, end) {
  let count = 0;
  for (const lineBreak of ["\n", "\u2028", "\u2029"]) {
    for (let at = text.indexOf(lineBreak); at >= 0 && at < end; at = text.indexOf(lineBreak, at + 1)) count++;
  }
  return count;
}

/** @param {Uint8Array} start */
function encodingOf(start) {
  if (start[0] === 0x1f && start[1] === 0x8b) {
    throw new Fault("F1", 0, "the file is compressed with gzip; unpack it first, as with gzip -dc");
  }
  if (start[0] === 0xff && start[1] === 0xfe) return "utf-16le";
  if (start[0] === 0xfe && start[1] === 0xff) return "utf-16be";
  return "utf-8";
}

export class Splitter {
  /** The line on which the unfinished section starts. A fault's `at` counts from there. */
  line = 1;
  /** @type {InstanceType<typeof TextDecoder> | undefined} */
  #decoder;
  /** A first byte, which alone does not tell the encoding. @type {number[]} */
  #firstBytes = [];
  #afterReturn = false;
  /** The unfinished section is `#head + #tail`. No marker starts in the head. */
  #head = "";
  #tail = "";

  get unfinished() {
    return this.#head + this.#tail;
  }

  /**
   * @param {Uint8Array} chunk
   * @returns {Generator<Section>}
   */
  *feed(chunk) {
    for (let start = 0; start < chunk.length; start += BLOCK_SIZE) {
      this.#append(chunk.subarray(start, start + BLOCK_SIZE), true);
      yield* this.#cut(this.#tail);
    }
  }

  /** @returns {Generator<Section>} */
  *end() {
    this.#append(new Uint8Array(0), false);
    yield* this.#cut(`${this.#tail}\n`);
    yield { text: this.unfinished, line: this.line, last: true };
  }

  /**
   * F1: the bytes are text, with no control character.
   * @param {Uint8Array} bytes
   * @param {boolean} more
   */
  #append(bytes, more) {
    if (!this.#decoder) {
      if (this.#firstBytes.length > 0) bytes = Uint8Array.of(...this.#firstBytes, ...bytes);
      if (more && bytes.length < 2) {
        this.#firstBytes = [...bytes];
        return;
      }
      this.#decoder = new TextDecoder(encodingOf(bytes), { fatal: true });
    }
    let text;
    try {
      text = this.#decoder.decode(bytes, { stream: more });
    } catch {
      const { encoding } = this.#decoder;
      // The first bytes may be the end of a character of the block before.
      this.#tail += new TextDecoder(encoding)
        .decode(bytes)
        .replace(/^\ufffd{1,3}(?=\P{Cc})/u, "")
        .split("\ufffd")[0];
      throw new Fault("F1", Infinity, `not text: the bytes are not ${encoding.toUpperCase()}`);
    }
    if (text === "") return;
    const skip = this.#afterReturn && text.startsWith("\n") ? 1 : 0;
    this.#afterReturn = text.endsWith("\r");
    this.#tail += text.slice(skip).replace(/\r\n?|\x85/g, "\n");
    const forbidden = this.#tail.search(FORBIDDEN);
    if (forbidden >= 0) throw new Fault("F1", this.#head.length + forbidden, "not text: a control character");
  }

  /**
   * @param {string} tail the tail, with a line break after it at the end of the stream
   * @returns {Generator<Section>}
   */
  *#cut(tail) {
    let start = 0;
    for (const marker of tail.matchAll(MARKER)) {
      const text = this.#head + tail.slice(start, marker.index + 1);
      yield { text, line: this.line, last: false };
      this.line += breaksBefore(text, text.length);
      this.#head = "";
      start = marker.index + 1;
    }
    const undecided = Math.max(start, this.#tail.length - MARKER_LENGTH);
    this.#head += this.#tail.slice(start, undecided);
    this.#tail = this.#tail.slice(undecided);
    if (this.#head.length > DOCUMENT_LIMITS.characters) throw tooLarge("characters");
  }
}

/** @param {keyof typeof DOCUMENT_LIMITS} unit */
export function tooLarge(unit) {
  return new Fault(
    "L3",
    0,
    `this verifier reads at most ${DOCUMENT_LIMITS[unit]} ${unit} in a document; use atcert-verify`,
  );
}
