// Reads the kinds of value that the specification names, under the rules F.

import { arcOf, NO_VERTEX } from "./graph.mjs";
import { Fault } from "./verdict.mjs";

/** @import { Edge } from "./graph.mjs" */
/** @import { Cursor, List } from "./yaml/cursor.mjs" */

/** @typedef {{at: number, lists: Map<Edge, List<number>>}} EdgeMap */
/** @typedef {{numerator: bigint, denominator: bigint}} Coordinate */
/** @typedef {[Coordinate, Coordinate]} Point */

/**
 * A mapping with the keys of S, of which those in R are required.
 * @template {Record<string, (reader: Reader) => unknown>} S
 * @template {keyof S} R
 * @typedef {{at: number, keys: Map<string, number>} & {[K in keyof S]?: ReturnType<S[K]>}
 *   & {[K in R]: ReturnType<S[K]>}} Mapping
 */

const NUMBER = /^(?:0|[1-9]\d*)$/;
const LITERAL = /^-?(?:0|[1-9]\d*)$/;
const ARC = /^(?:0|[1-9]\d*)-(?:0|[1-9]\d*)$/;
const COORDINATE = /^(-?(?:0|[1-9]\d*))(?:\/([1-9]\d*))?$/;

/**
 * The start of a text from the input, made safe for a terminal.
 * @param {string} text
 */
export function quote(text) {
  return `"${text.slice(0, 40).replace(/[^ -~]/g, "?")}${text.length > 40 ? "..." : ""}"`;
}

export class Reader {
  /** The greatest number that stood for a vertex, for F10. */
  greatestVertex = { value: -1, at: 0 };
  /** What is wrong if a `format` that is still to come says `atcert/1`. @type {{F4?: Fault, F7?: Fault}} */
  faultsInFormat1 = {};

  /**
   * @param {Cursor} cursor
   * @param {1 | 2} [format]
   */
  constructor(cursor, format) {
    this.cursor = cursor;
    this.format = format;
  }

  /**
   * @param {string} rule
   * @param {string} message
   */
  fault(rule, message) {
    return new Fault(rule, this.cursor.at, message);
  }

  /**
   * F4 and F7: `atcert/1` does not know the keys and claims of `atcert/2`.
   * @param {"F4" | "F7"} rule
   * @param {string} word
   */
  needsFormat2(rule, word) {
    if (this.format === 2) return;
    const fault = this.fault(rule, `${quote(word)} needs atcert/2`);
    if (this.format === 1) throw fault;
    this.faultsInFormat1[rule] ??= fault;
  }

  /** F8. */
  #digits(pattern = NUMBER) {
    const text = this.cursor.scalar("a number");
    if (!this.cursor.plain) throw this.fault("F8", "a number takes no quotes");
    if (!pattern.test(text)) throw this.fault("F8", `${quote(text)} is not a number`);
    return text;
  }

  /** A number that some rule keeps far below 2^53. Rounding leaves a larger one too large for that rule. */
  number() {
    return Number(this.#digits());
  }

  literal() {
    return Number(this.#digits(LITERAL));
  }

  /** A number that no rule limits. */
  bigNumber() {
    return BigInt(this.#digits());
  }

  /** @param {number} value */
  #asVertex(value) {
    if (value > this.greatestVertex.value) this.greatestVertex = { value, at: this.cursor.at };
    return Math.min(value, NO_VERTEX);
  }

  vertex() {
    return this.#asVertex(this.number());
  }

  /**
   * F9.
   * @param {string} text
   * @param {boolean} isEdge
   */
  #arcFrom(text, isEdge) {
    if (!ARC.test(text)) throw this.fault("F9", `${quote(text)} is not of the form a-b`);
    const dash = text.indexOf("-");
    const first = text.slice(0, dash);
    const second = text.slice(dash + 1);
    if (first === second) throw this.fault("F9", `the ends of ${quote(text)} are equal`);
    const rises = first.length === second.length ? first < second : first.length < second.length;
    if (isEdge && !rises) throw this.fault("F9", `the edge ${quote(text)} has its greater end first`);
    return arcOf(this.#asVertex(Number(first)), this.#asVertex(Number(second)));
  }

  arc() {
    return this.#arcFrom(this.cursor.scalar("an arc"), false);
  }

  edge() {
    return this.#arcFrom(this.cursor.scalar("an edge"), true);
  }

  /**
   * F7.
   * @template {string} W
   * @param {string} name
   * @param {readonly W[]} words
   */
  word(name, words) {
    const text = this.cursor.scalar("a string");
    const word = words.find((known) => known === text);
    if (word === undefined) throw this.fault("F7", `unknown ${name} ${quote(text)}`);
    return word;
  }

  /** F3: a string of signs holds no NUL. Its other characters are left to I11 and M1. */
  signs() {
    const text = this.cursor.scalar("a string");
    if (text.includes("\0")) throw this.fault("F3", "a string holds a NUL");
    return text;
  }

  /**
   * F11.
   * @returns {Coordinate}
   */
  #coordinate() {
    const text = this.cursor.scalar("a coordinate");
    const [, numerator, denominator] = COORDINATE.exec(text) ?? [];
    if (numerator === undefined) throw this.fault("F11", `${quote(text)} is not a coordinate`);
    if (denominator === undefined && this.cursor.plain) throw this.fault("F11", "a whole coordinate needs quotes");
    return { numerator: BigInt(numerator), denominator: BigInt(denominator ?? 1) };
  }

  /**
   * F11.
   * @returns {Point}
   */
  point() {
    const { items } = this.cursor.list(() => this.#coordinate());
    if (items.length !== 2) throw this.fault("F11", "a point has two coordinates");
    return [items[0], items[1]];
  }

  /**
   * A mapping keyed by edges, under F5.
   * @param {(reader: Reader) => List<number>} readList
   * @returns {EdgeMap}
   */
  edgeMap(readList) {
    const at = this.cursor.openMapping("this value");
    /** @type {EdgeMap["lists"]} */
    const lists = new Map();
    const spellings = new Set();
    while (this.cursor.more()) {
      const text = this.cursor.scalar("an edge");
      const edge = this.#arcFrom(text, true);
      if (spellings.has(text)) throw this.fault("F5", `the key ${quote(text)} stands twice`);
      spellings.add(text);
      lists.set(edge, readList(this));
    }
    return { at, lists };
  }

  /**
   * A mapping with fixed keys, under F4, F5 and F6. In the result, `keys` says where each key stands.
   * @template {Record<string, (reader: Reader) => unknown>} S
   * @template {keyof S & string} [R=never]
   * @param {string} name
   * @param {S} shape how to read the value of each key
   * @param {readonly R[]} required
   * @returns {Mapping<S, R>}
   */
  mapping(name, shape, required) {
    /** @type {Map<string, number>} */
    const keys = new Map();
    /** @type {{at: number} & Record<string, unknown>} */
    const mapping = { at: this.cursor.openMapping(name), keys };
    while (this.cursor.more()) {
      const key = this.cursor.scalar("a key");
      if (!Object.hasOwn(shape, key)) throw this.fault("F4", `unknown key ${quote(key)} in ${name}`);
      if (keys.has(key)) throw this.fault("F5", `the key "${key}" stands twice`);
      keys.set(key, this.cursor.at);
      mapping[key] = shape[key](this);
    }
    const missing = required.find((key) => !keys.has(key));
    if (missing) throw new Fault("F6", mapping.at, `${name} has no key "${missing}"`);
    return /** @type {Mapping<S, R>} */ (mapping);
  }
}

/**
 * @template T
 * @param {(reader: Reader) => T} readEntry
 * @returns {(reader: Reader) => List<T>}
 */
export function listOf(readEntry) {
  return (reader) => reader.cursor.list(() => readEntry(reader));
}

/**
 * The value of a key that only `atcert/2` has.
 * @template T
 * @param {string} key
 * @param {(reader: Reader) => T} readValue
 * @returns {(reader: Reader) => T}
 */
export function inFormat2(key, readValue) {
  return (reader) => {
    reader.needsFormat2("F4", key);
    return readValue(reader);
  };
}

export const numbers = listOf((reader) => reader.number());
export const vertices = listOf((reader) => reader.vertex());
export const edges = listOf((reader) => reader.edge());
export const arcs = listOf((reader) => reader.arc());

/** @type {(reader: Reader) => EdgeMap} */
export const pairs = (reader) => reader.edgeMap(edges);
