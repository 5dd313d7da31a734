// The format is YAML 1.1 as the specification's page yaml.md fixes it, and the library reads YAML 1.2.
// This pass goes over the tokens of a section. It refuses what only the library would accept, and respells what
// the library would refuse or read otherwise, mostly by adding spaces. Every line keeps its number.

import { DOCUMENT_LIMITS, LIMITS } from "../limits.mjs";
import { Fault } from "../verdict.mjs";
import {
  BLANKS,
  blockHeader,
  endOfPlain,
  endOfQuoted,
  isDocumentEnd,
  keepBlankLines,
  measureBlock,
  NOTHING_MORE,
  notYaml,
  REST_OF_LINE,
  skip,
} from "./scalars.mjs";
import { tooLarge } from "./stream.mjs";

/** @import { Section } from "./stream.mjs" */

/**
 * @typedef {object} Translation
 * @property {string | undefined} yaml the document, or after a fault the part before it; none if the section has none
 * @property {Fault | undefined} fault its `at` is a place in the section
 * @property {boolean} whole whether the document ended before the fault
 */

/**
 * A list or mapping in brackets, or else the outside of all brackets.
 * @typedef {object} Level
 * @property {string} closer
 * @property {number} key where a value starts that a colon would make a key, or -1
 * @property {boolean} asked whether a `?` waits for its colon
 */

const LONGEST_KEY = 1024;
const BYTE_ORDER_MARK = "\ufeff";
const VERSION = /%YAML[ \t]+0{0,8}1\.0{0,8}[12]/y;
const TAG_HANDLE = /%TAG[ \t]+(!(?:[\w-]*!)?)[ \t]+((?:[\w\-;/?:@&=+$.!~*'(),[\]]|%[\da-fA-F]{2})+)(?![^ \t\n])/y;
const NO_KEY = /\?(?:[ \t\n]|#[^\n]*\n)*[,:\]}]/y;
const SEPARATORS = /[\u2028\u2029]/g;

/** @param {string | undefined} character */
function isBlank(character) {
  return character === undefined || character === " " || character === "\n" || character === "\t";
}

class Translator {
  #at = 0;
  #lineStart = 0;
  /** The translation is `#done`, and then the text from `#copied` on. */
  #done = "";
  #copied = 0;
  /** The open block lists and mappings. @type {{column: number, asked: boolean}[]} */
  #blocks = [];
  /** @type {Level} */
  #level = { closer: "", key: -1, asked: false };
  /** @type {Level[]} */
  #outerLevels = [];
  #keyMayStart = true;
  #keyMustFollow = false;
  /** Whether the last token ended a value. */
  #afterValue = false;
  /** Where the blanks after the last plain scalar end. They belong to it, and may have tabs. */
  #plainEnd = 0;
  /** The column of the document's first token, once there is one. */
  #firstColumn = -1;
  #values = 0;
  #started = false;
  /** Where the document has ended, once it has. */
  #end = -1;
  /** @type {Set<string>} */
  #directives = new Set();
  #source;
  #text;

  /** @param {string} source */
  constructor(source) {
    this.#source = source;
    this.#text = this.#source.replace(SEPARATORS, "\n");
  }

  /**
   * @param {boolean} last
   * @returns {Translation}
   */
  translate(last) {
    let fault;
    try {
      this.#scan(last);
    } catch (error) {
      if (!(error instanceof Fault) || error.rule === "L3") throw error;
      fault = error;
    }
    const whole = this.#end >= 0;
    const closers = [...this.#outerLevels, this.#level].map((level) => level.closer).reverse();
    const yaml = this.#done + this.#text.slice(this.#copied, whole ? this.#end : this.#at) + closers.join("");
    // A byte-order mark that is left is part of a scalar, but to the library it could end the document.
    return { yaml: this.#started ? yaml.replaceAll(BYTE_ORDER_MARK, "\ufffd") : undefined, fault, whole };
  }

  /** @param {boolean} last */
  #scan(last) {
    const text = this.#text;
    if (text.startsWith("---") && isBlank(text[3])) {
      this.#replace(0, 3, "   ");
      this.#at = 3;
      this.#started = true;
      this.#keyMayStart = false;
    }
    while (this.#skipSpace()) {
      if (!this.#inFlow) this.#leaveBlocks();
      if (text[this.#at] === "%" && this.#column === 0) this.#directive();
      else if (isDocumentEnd(text, this.#at)) this.#documentEnd();
      else if (this.#end >= 0) throw this.#fault("more text after a document, which needs --- before it");
      else this.#token();
    }
    this.#endDocument();
    if (last && this.#directives.size > 0) throw this.#fault("a directive needs --- after it");
  }

  get #inFlow() {
    return this.#outerLevels.length > 0;
  }

  get #column() {
    return this.#at - this.#lineStart;
  }

  get #indent() {
    return this.#blocks.length > 0 ? this.#blocks[this.#blocks.length - 1].column : -1;
  }

  /** The library wants the further lines of a value to start at least here. */
  get #margin() {
    return Math.max(this.#indent + 1, this.#firstColumn);
  }

  /** @param {string} cause */
  #fault(cause) {
    return notYaml(this.#at, cause);
  }

  /**
   * @param {number} start
   * @param {number} end
   * @param {string} text
   */
  #replace(start, end, text) {
    if (this.#end >= 0) return;
    this.#done += this.#text.slice(this.#copied, start) + text;
    this.#copied = end;
    if (this.#done.length > DOCUMENT_LIMITS.characters) throw tooLarge("characters");
  }

  /** Goes to the next token, and says whether there is one. */
  #skipSpace() {
    for (;;) {
      const character = this.#text[this.#at];
      if (character === " ") {
        this.#at++;
      } else if (character === "\n") {
        this.#lineStart = ++this.#at;
        if (!this.#inFlow) this.#keyMayStart = true;
      } else if (character === "\t" && (this.#inFlow || !this.#keyMayStart || this.#at < this.#plainEnd)) {
        this.#replace(this.#at, ++this.#at, " ");
      } else if (character === BYTE_ORDER_MARK && this.#column === 0) {
        this.#replace(this.#at, ++this.#at, skip(NOTHING_MORE, this.#text, this.#at) < 0 ? " " : "#");
      } else if (character === "#") {
        if (this.#column > 0 && !isBlank(this.#text[this.#at - 1])) this.#replace(this.#at, this.#at, " ");
        this.#at = skip(REST_OF_LINE, this.#text, this.#at);
      } else {
        return character !== undefined;
      }
    }
  }

  #leaveBlocks() {
    if (this.#text[this.#at] === ":" && this.#hasKey()) return;
    if (this.#keyMustFollow) throw notYaml(this.#level.key, "a key needs a colon on its line");
    while (this.#indent > this.#column) {
      this.#blocks.pop();
      this.#afterValue = true;
    }
    if (this.#blocks.length === 0 && this.#afterValue && this.#end < 0) this.#end = this.#at;
  }

  /**
   * After a value comes a colon, or the next entry.
   * @param {string} character
   */
  #mayFollowValue(character) {
    if (this.#inFlow) return character === "," || character === ":" || character === this.#level.closer;
    if (character === ":" && this.#hasKey()) return true;
    return this.#column === this.#indent && character !== "|" && character !== ">";
  }

  #endDocument() {
    if (this.#inFlow) throw this.#fault(`a closing ${this.#level.closer} is missing`);
    if (this.#keyMustFollow) throw notYaml(this.#level.key, "a key needs a colon on its line");
    if (this.#end < 0) this.#end = this.#at;
    this.#keyMayStart = false;
  }

  #documentEnd() {
    if (!this.#started || this.#directives.size > 0) throw this.#fault("... ends no document");
    this.#endDocument();
    this.#at += 3;
  }

  #directive() {
    this.#endDocument();
    TAG_HANDLE.lastIndex = this.#at;
    const tag = TAG_HANDLE.exec(this.#text);
    const end = tag ? TAG_HANDLE.lastIndex : skip(VERSION, this.#text, this.#at);
    if (end < 0 || skip(NOTHING_MORE, this.#text, end) < 0) throw this.#fault("an unknown directive");
    const name = tag ? tag[1] : "YAML";
    if (this.#directives.has(name)) throw this.#fault("a directive stands twice");
    this.#directives.add(name);
    this.#at = end;
  }

  #token() {
    const character = this.#text[this.#at];
    this.#started = true;
    if (this.#firstColumn < 0) this.#firstColumn = this.#column;
    if (this.#inFlow && this.#column < this.#margin) this.#replace(this.#at, this.#at, " ".repeat(this.#margin));
    if (character === "\t") throw this.#fault("a tab in the indentation");
    if (this.#afterValue && !this.#mayFollowValue(character)) {
      throw this.#fault(
        this.#inFlow ? `a comma or ${this.#level.closer} is missing` : "wrong indentation, or text after a value",
      );
    }
    const alone = isBlank(this.#text[this.#at + 1]);
    if (character === "," && this.#inFlow) this.#comma();
    else if (character === "[" || character === "{") this.#open(character === "[" ? "]" : "}");
    else if (character === this.#level.closer) this.#close();
    else if (character === "-" && alone) this.#dash();
    else if (character === "?" && (alone || this.#inFlow)) this.#questionMark();
    else if (character === ":" && (alone || this.#inFlow)) this.#colon();
    else if (character === '"' || character === "'") this.#scalar(endOfQuoted(this.#text, this.#at));
    else if ((character === "|" || character === ">") && !this.#inFlow) this.#blockScalar();
    else if ("&*!".includes(character)) throw new Fault("F2", this.#at, "an anchor, alias or tag");
    else if (",]}|>%@`".includes(character)) throw this.#fault(`no value starts with ${character}`);
    else this.#plainScalar();
    if (this.#blocks.length + this.#outerLevels.length > LIMITS.depth + 1) {
      throw new Fault("L2", this.#at, `lists and mappings nest more than ${LIMITS.depth} deep`);
    }
  }

  #countValue() {
    if (++this.#values > DOCUMENT_LIMITS.values) throw tooLarge("values");
  }

  /** Notes the start of a value that may turn out to be a key. */
  #startValue() {
    this.#countValue();
    if (!this.#keyMayStart) return;
    this.#level.key = this.#at;
    if (!this.#inFlow) this.#keyMustFollow = this.#column === this.#indent;
  }

  /** Whether a colon here would have a key before it. */
  #hasKey() {
    const { key } = this.#level;
    // JavaScript counts a character past U+FFFF twice.
    if (key < this.#lineStart || this.#at - key > 2 * LONGEST_KEY) return false;
    return this.#at - key <= LONGEST_KEY || [...this.#text.slice(key, this.#at)].length <= LONGEST_KEY;
  }

  /**
   * Notes an entry of a block list or mapping, and returns that block.
   * @param {number} column
   */
  #enterBlock(column) {
    this.#countValue();
    if (column > this.#indent) this.#blocks.push({ column, asked: false });
    return this.#blocks[this.#blocks.length - 1];
  }

  /**
   * Steps over a one-character token, after which nothing that came before can be a key.
   * @param {boolean} keyMayStart
   */
  #stepOver(keyMayStart) {
    this.#at++;
    this.#level.key = -1;
    this.#keyMayStart = keyMayStart;
    this.#afterValue = false;
  }

  #comma() {
    if (this.#keyMayStart) throw this.#fault("an entry before a comma is missing");
    this.#level.asked = false;
    this.#stepOver(true);
  }

  /** @param {string} closer */
  #open(closer) {
    this.#startValue();
    this.#outerLevels.push(this.#level);
    this.#level = { closer, key: -1, asked: false };
    this.#stepOver(true);
  }

  #close() {
    this.#stepOver(false);
    this.#level = this.#outerLevels.pop() ?? this.#level;
    this.#afterValue = true;
  }

  #dash() {
    if (this.#inFlow || !this.#keyMayStart) throw this.#fault("a list cannot start here");
    this.#enterBlock(this.#column);
    this.#stepOver(true);
  }

  #questionMark() {
    if (!this.#keyMayStart) throw this.#fault("a key cannot start here");
    if (this.#inFlow && skip(NO_KEY, this.#text, this.#at) >= 0) throw this.#fault("a ? needs a key after it");
    (this.#inFlow ? this.#level : this.#enterBlock(this.#column)).asked = true;
    this.#stepOver(!this.#inFlow);
    this.#separate();
  }

  #colon() {
    const hasKey = this.#hasKey();
    if (!hasKey && !this.#inFlow && !this.#keyMayStart) throw this.#fault("a colon cannot stand here");
    const owner = this.#inFlow
      ? this.#level
      : this.#enterBlock((hasKey ? this.#level.key : this.#at) - this.#lineStart);
    if (!hasKey && !owner.asked) throw this.#fault("a colon has no key");
    owner.asked = false;
    if (!this.#inFlow) this.#keyMustFollow = false;
    this.#stepOver(!hasKey && !this.#inFlow);
    this.#separate();
  }

  /** In brackets, the library wants a space after `?` and `:`. */
  #separate() {
    if (this.#inFlow && !isBlank(this.#text[this.#at])) this.#replace(this.#at, this.#at, " ");
  }

  /** @param {number} end */
  #scalar(end) {
    this.#startValue();
    this.#keyMayStart = false;
    const start = this.#at;
    const spelling = this.#text.slice(start, end);
    // No such scalar is a number, so quotes do not change its meaning.
    if (spelling === "-") this.#replace(start, end, '"-"');
    if (spelling.includes("\n")) {
      const margin = " ".repeat(this.#margin);
      if (margin.length * spelling.split("\n").length > DOCUMENT_LIMITS.characters) throw tooLarge("characters");
      const lines = this.#withSeparators(start, end);
      const kept = spelling.startsWith('"') ? keepBlankLines(lines) : lines;
      this.#replace(start, end, kept.replaceAll("\n", `\n${margin}`));
      this.#lineStart = start + spelling.lastIndexOf("\n") + 1;
    }
    this.#at = end;
    this.#afterValue = true;
  }

  #plainScalar() {
    this.#scalar(endOfPlain(this.#text, this.#at, this.#indent, this.#inFlow));
    if (isBlank(this.#text[this.#at])) this.#plainEnd = skip(BLANKS, this.#text, this.#at);
  }

  #blockScalar() {
    this.#countValue();
    const start = this.#at;
    const { header, body, content, end } = measureBlock(this.#text, start, this.#indent);
    const margin = this.#column <= this.#indent ? " " : "";
    const blankLines = this.#text.slice(content, end).replaceAll(" ", "");
    const indicators = blockHeader(this.#text.slice(start, header), content === body, content === this.#text.length);
    this.#replace(start, end, margin + indicators + this.#withSeparators(body, content) + blankLines);
    this.#level.key = -1;
    this.#afterValue = true;
    this.#at = end;
  }

  /**
   * U+2028 and U+2029 break a line, but in a scalar they do not become a space. The library takes them for letters.
   * @param {number} start
   * @param {number} end
   */
  #withSeparators(start, end) {
    return this.#source
      .slice(start, end)
      .replace(/[\u2028\u2029](?<=[^ \t\n\u2028\u2029\\][ \t]*[\u2028\u2029])/g, "\ufffd\n")
      .replace(SEPARATORS, "\n");
  }
}

/** @param {Section} section */
export function translate({ text, last }) {
  return new Translator(text).translate(last);
}
