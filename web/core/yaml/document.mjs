// Reads the document of a section, and gives each fault its line.

import { exitCodeOf, Fault } from "../verdict.mjs";
import { Cursor } from "./cursor.mjs";
import { translate } from "./dialect.mjs";
import { breaksBefore } from "./stream.mjs";

/** @import { Section } from "./stream.mjs" */

export class Document {
  #section;
  #translation;

  /** @param {Section} section */
  constructor(section) {
    this.#section = section;
    this.#translation = translate(section);
    const { fault } = this.#translation;
    if (fault) fault.line = section.line + breaksBefore(section.text, fault.at);
  }

  /** Whether there is more than comments and directives. */
  get exists() {
    return this.#translation.yaml !== undefined;
  }

  /** @param {number} at a place that a cursor gave */
  lineOf(at) {
    return this.#section.line + breaksBefore(this.#translation.yaml ?? "", at);
  }

  /**
   * @template T
   * @param {(cursor: Cursor) => T} readValue
   * @returns {T}
   */
  read(readValue) {
    const { yaml = "", fault, whole } = this.#translation;
    if (fault && !whole) throw firstFault(yaml, fault, readValue);
    let cursor;
    try {
      cursor = new Cursor(yaml);
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      throw firstFault(yaml.slice(0, yaml.lastIndexOf("\n", error.at - 1) + 1), error, readValue);
    }
    return readValue(cursor);
  }

  /** F1 holds to the last byte, so also after the document. */
  checkRest() {
    if (this.#translation.fault) throw this.#translation.fault;
  }
}

/**
 * Faults of form count in the order of the text, but the library gives nothing of a text that it cannot parse.
 * So the text before such a fault is read alone. The faults that cutting it off can cause all have exit code 2.
 * @param {string} before
 * @param {Fault} fault
 * @param {(cursor: Cursor) => unknown} readValue
 */
function firstFault(before, fault, readValue) {
  try {
    readValue(new Cursor(before));
  } catch (earlier) {
    if (!(earlier instanceof Fault)) throw earlier;
    if (exitCodeOf(earlier.rule) === 3 || fault.rule === "L2") return earlier;
  }
  return fault;
}
