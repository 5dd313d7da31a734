// Walks through the values of one YAML document, in the order of the text.

import { EVENT_ID, getScalarValue, parseEvents, SCALAR_STYLE, YAMLException } from "../../vendor/js-yaml.mjs";
import { LIMITS } from "../limits.mjs";
import { Fault } from "../verdict.mjs";
import { notYaml } from "./scalars.mjs";

/**
 * @template T
 * @typedef {{at: number, items: T[]}} List
 */

/** The library counts up to three levels for one of the format. */
const PARSER_OPTIONS = { maxDepth: 4 * LIMITS.depth };

const NULLS = ["", "~", "null", "Null", "NULL"];

export class Cursor {
  /** Where the last value started. */
  at = 0;
  /** Whether the last scalar was plain: not quoted, and no block. */
  plain = false;
  #next = 1;
  #yaml;
  #events;

  /** @param {string} yaml */
  constructor(yaml) {
    this.#yaml = yaml;
    try {
      this.#events = parseEvents(yaml, PARSER_OPTIONS);
    } catch (error) {
      if (!(error instanceof YAMLException)) throw error;
      throw notYaml(error.mark?.position ?? 0, error.reason);
    }
    if (this.#events.length === 0) throw new Fault("F3", 0, "the document is empty");
  }

  #take() {
    const event = this.#events[this.#next++];
    if (event.type === EVENT_ID.SCALAR && event.valueStart >= 0) this.at = event.valueStart;
    if (event.type === EVENT_ID.SEQUENCE || event.type === EVENT_ID.MAPPING) this.at = event.start;
    return event;
  }

  get atScalar() {
    return this.#events[this.#next].type === EVENT_ID.SCALAR;
  }

  /** Whether the open list or mapping has a further entry. If it has none, this closes it. */
  more() {
    if (this.#events[this.#next].type !== EVENT_ID.POP) return true;
    this.#next++;
    return false;
  }

  /**
   * F3: the value is a scalar, and no null.
   * @param {string} wanted
   */
  scalar(wanted) {
    const event = this.#take();
    if (event.type !== EVENT_ID.SCALAR) throw new Fault("F3", this.at, `expected ${wanted}`);
    this.plain = event.style === SCALAR_STYLE.PLAIN;
    const text = getScalarValue(this.#yaml, event);
    if (this.plain && NULLS.includes(text)) throw new Fault("F3", this.at, `expected ${wanted}, and found a null`);
    return text;
  }

  /**
   * F3: the value is a list.
   * @template T
   * @param {() => T} readEntry
   * @returns {List<T>}
   */
  list(readEntry) {
    if (this.#take().type !== EVENT_ID.SEQUENCE) throw new Fault("F3", this.at, "expected a list");
    /** @type {List<T>} */
    const list = { at: this.at, items: [] };
    while (this.more()) list.items.push(readEntry());
    return list;
  }

  /**
   * F3: the value is a mapping.
   * @param {string} name
   */
  openMapping(name) {
    if (this.#take().type !== EVENT_ID.MAPPING) throw new Fault("F3", this.at, `${name} must be a mapping`);
    return this.at;
  }

  /**
   * Passes over any value, under L2, and returns its text if it is a scalar.
   * @param {number} depth the number of lists and mappings around it
   */
  pass(depth) {
    const event = this.#take();
    if (event.type === EVENT_ID.SCALAR) return getScalarValue(this.#yaml, event);
    if (depth >= LIMITS.depth) throw new Fault("L2", this.at, `lists and mappings nest more than ${LIMITS.depth} deep`);
    while (this.more()) this.pass(depth + 1);
    return "";
  }
}
