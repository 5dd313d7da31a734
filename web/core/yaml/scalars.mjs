// Where a scalar ends, by the specification's page yaml.md, and how to spell it so that the library finds its value.

import { Fault } from "../verdict.mjs";

const BLOCK_WORD = /[^ \t\n:]*(?::(?![ \t\n]|$)[^ \t\n:]*)*/y;
const FLOW_WORD = /[^ \t\n:,[\]{}]*(?::(?![ \t\n,?[\]{}]|$)[^ \t\n:,[\]{}]*)*/y;
const DOCUMENT_END = /\.\.\.(?:[ \t\n]|$)/y;
const ESCAPE = /\\(?:[0abtnvfre\t "/\\N_LP\n]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8})/y;
const BLOCK_HEADER = /[|>](?:[+-]([1-9])?|([1-9])[+-]?)?/y;
const SPACES = / */y;

export const BLANKS = /[ \t\n]*/y;
export const REST_OF_LINE = /[^\n]*/y;

/** Blanks and perhaps a comment, up to the end of the line. */
export const NOTHING_MORE = /[ \t]*(?:#[^\n]*)?(?=\n|$)/y;

/**
 * The end of a sticky pattern's match, or -1 if it has none.
 * @param {RegExp} pattern
 * @param {string} text
 * @param {number} at
 */
export function skip(pattern, text, at) {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

/**
 * @param {number} at
 * @param {string} cause
 */
export function notYaml(at, cause) {
  return new Fault("F1", at, `not YAML: ${cause}`);
}

/**
 * @param {string} text
 * @param {number} at
 */
export function isDocumentEnd(text, at) {
  return text[at] === "." && (at === 0 || text[at - 1] === "\n") && skip(DOCUMENT_END, text, at) >= 0;
}

/**
 * @param {string} text
 * @param {number} start
 * @param {number} indent the column of the innermost block list or mapping
 * @param {boolean} inFlow
 */
export function endOfPlain(text, start, indent, inFlow) {
  let end = start;
  for (let at = start; text[at] !== "#" && !isDocumentEnd(text, at);) {
    const wordEnd = skip(inFlow ? FLOW_WORD : BLOCK_WORD, text, at);
    if (text[wordEnd] === ":" && /[,?[\]{}]/.test(text.charAt(wordEnd + 1))) {
      throw notYaml(wordEnd, "a colon needs a space after it");
    }
    if (wordEnd === at) break;
    end = wordEnd;
    if (text.charCodeAt(end) > 32) break;
    at = skip(BLANKS, text, end);
    const lines = text.slice(end, at).split("\n").slice(1);
    if (lines.some((blanks) => blanks.slice(0, indent + 1).includes("\t")))
      throw notYaml(at, "a tab in the indentation");
    if (!inFlow && lines.length > 0 && lines[lines.length - 1].length <= indent) break;
  }
  return end;
}

/**
 * @param {string} text
 * @param {number} start
 */
function endOfEscape(text, start) {
  const end = skip(ESCAPE, text, start);
  if (end < 0) throw notYaml(start, "an unknown escape");
  const code = parseInt(text.slice(start + 2, end), 16);
  if ((code >= 0xd800 && code <= 0xdfff) || code > 0x10ffff) throw notYaml(start, "an escape of no character");
  return end;
}

/**
 * @param {string} text
 * @param {number} start
 */
export function endOfQuoted(text, start) {
  const quote = text[start];
  for (let at = start + 1; at < text.length && !isDocumentEnd(text, at);) {
    if (quote === '"' && text[at] === "\\") at = endOfEscape(text, at);
    else if (quote === "'" && text.startsWith("''", at)) at += 2;
    else if (text[at++] === quote) return at;
  }
  throw notYaml(start, "a quote is not closed");
}

/**
 * Measures a scalar that starts with `|` or `>`.
 * @param {string} text
 * @param {number} start
 * @param {number} indent the column of the innermost block list or mapping
 * @returns {{header: number, body: number, content: number, end: number}} where the indicators end, then their
 *   line, then the last line with content, and then the blank lines after that
 */
export function measureBlock(text, start, indent) {
  BLOCK_HEADER.lastIndex = start;
  const [indicators, afterSign, beforeSign] = BLOCK_HEADER.exec(text) ?? [""];
  const header = start + indicators.length;
  const body = skip(NOTHING_MORE, text, header);
  if (body < 0) throw notYaml(start, "text after the header of a block scalar");

  const given = Number(afterSign ?? beforeSign ?? 0);
  let known = given > 0;
  let column = known ? Math.max(indent, 0) + given : Math.max(indent + 1, 1);
  let content = body;
  let end = body;
  while (end < text.length) {
    const first = skip(SPACES, text, end + 1);
    const spaces = first - (end + 1);
    if (text[first] === "\t" && (!known || spaces < column)) throw notYaml(first, "a tab in the indentation");
    if (!known) column = Math.max(column, spaces);
    const blank = first === text.length || text[first] === "\n";
    if (!blank && spaces < column) break;
    end = skip(REST_OF_LINE, text, first);
    if (!blank || spaces > column) {
      known = true;
      content = end;
    }
  }
  return { header, body, content, end };
}

/**
 * In double quotes, a blank line after an escaped line break is part of the value. The library would drop it.
 * @param {string} spelling
 */
export function keepBlankLines(spelling) {
  return spelling.replace(/\\(?:[^\n]|\n(?:[ \t]*\n)*)/g, (escape) => escape.replace(/(?<=\n)[ \t]*\n/g, "\\n\\\n"));
}

/**
 * What stands for the `|` or `>` of a block scalar and the signs after it.
 * @param {string} indicators
 * @param {boolean} empty whether the scalar has only blank lines
 * @param {boolean} unbroken whether the input ends within its last line
 */
export function blockHeader(indicators, empty, unbroken) {
  // The library would take a comment below for the content.
  if (empty && !indicators.includes("+")) return '""';
  // It would also add the missing line break.
  return unbroken ? `${indicators.replace(/[+-]/, "")}-` : indicators;
}
