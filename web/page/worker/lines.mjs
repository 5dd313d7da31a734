// Finds a few lines of a file, for showing them.

import { contentsOf, readSource } from "./bytes.mjs";

/** @import { LinesRequest } from "../messages.mjs" */

const MAX_LINE_LENGTH = 2000;

/** YAML 1.1 has six kinds of line break. */
const LINE_BREAK = /\r\n|[\r\n\x85\u2028\u2029]/;

/** @param {Uint8Array} start */
function decoderFor(start) {
  if (start[0] === 0xff && start[1] === 0xfe) return new TextDecoder("utf-16le");
  if (start[0] === 0xfe && start[1] === 0xff) return new TextDecoder("utf-16be");
  return new TextDecoder();
}

/** @param {string} line */
function shorten(line) {
  return line.length > MAX_LINE_LENGTH ? `${line.slice(0, MAX_LINE_LENGTH)}…` : line;
}

/**
 * @param {LinesRequest} request
 * @returns {Promise<string[]>}
 */
export async function findLines({ source, first, count }) {
  const found = [];
  let decoder;
  let number = 1;
  let unfinished = "";
  let afterReturn = false;
  for await (const chunk of contentsOf(await readSource(source), () => {})) {
    decoder ??= decoderFor(chunk);
    const text = decoder.decode(chunk, { stream: true });
    const lines = (unfinished + (afterReturn ? text.replace(/^\n/, "") : text)).split(LINE_BREAK);
    afterReturn = text.endsWith("\r");
    unfinished = shorten(lines.pop() ?? "");
    for (const line of lines) {
      if (number++ >= first) found.push(shorten(line));
      if (found.length === count) return found;
    }
  }
  return unfinished && number >= first ? [...found, unfinished] : found;
}
