// The atoms of a refutation, and what a step assumes and knows of them.

import { independent } from "../graph.mjs";
import { Fault } from "../verdict.mjs";

/** @import { Edge, Graph, Pairs } from "../graph.mjs" */
/** @import { List } from "../yaml/cursor.mjs" */

/**
 * The supposed drawing.
 * @typedef {object} Supposition
 * @property {"not-realizable" | "crossing-number" | "independent-odd-crossing-number"} claim
 * @property {Graph} graph
 * @property {Pairs} [crossings] exactly these pairs cross, in the claim `not-realizable`
 * @property {bigint} lower fewer pairs than this cross, in the other two
 */

/**
 * The order of K2. No edge is 0, so an atom of two edges comes first.
 * @param {readonly Edge[]} x
 * @param {readonly Edge[]} y
 */
function compareAtoms(x, y) {
  return x[0] - y[0] || x[1] - y[1] || (x[2] ?? 0) - (y[2] ?? 0);
}

/**
 * K1.
 * @param {Edge[]} edges
 * @param {Supposition} supposition
 */
function isAtom(edges, { claim, graph }) {
  const [e, f, g] = edges;
  if (!edges.every((edge) => graph.has(edge))) return false;
  if (edges.length === 2) return independent(e, f) && e < f;
  return (
    edges.length === 3 &&
    claim !== "independent-odd-crossing-number" &&
    independent(e, f) &&
    independent(e, g) &&
    f !== g
  );
}

export class Knowledge {
  /** Atom k is at place k - 1. */
  #atoms;
  /** The value of each assumed atom. @type {Map<number, boolean>} */
  assumed = new Map();

  /**
   * K1 and K2.
   * @param {List<List<Edge>>} atoms
   * @param {Supposition} supposition
   */
  constructor(atoms, supposition) {
    this.supposition = supposition;
    this.#atoms = atoms.items.map((atom) => atom.items);
    atoms.items.forEach(({ at, items }, i) => {
      if (!isAtom(items, supposition))
        throw new Fault("K1", at, `entry ${i + 1} of the atoms is no atom of this claim and graph`);
      if (i > 0 && compareAtoms(this.#atoms[i - 1], items) >= 0)
        throw new Fault("K2", at, `atom ${i + 1} is out of order`);
    });
  }

  /**
   * The edges of atom k, and none if there is no such atom.
   * @param {number} k
   * @returns {readonly Edge[]}
   */
  edgesOf(k) {
    return this.#atoms[k - 1] ?? [];
  }

  /**
   * The number of an atom, and 0 if it is not listed.
   * @param {readonly Edge[]} atom
   */
  numberOf(atom) {
    let low = 0;
    let high = this.#atoms.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      const order = compareAtoms(this.#atoms[middle], atom);
      if (order === 0) return middle + 1;
      if (order < 0) low = middle + 1;
      else high = middle;
    }
    return 0;
  }

  /**
   * K3. Supposes that a clause fails, and forgets all other assumptions.
   * @param {List<number>} clause
   */
  deny({ at, items }) {
    this.assumed = new Map();
    for (const literal of items) {
      const k = Math.abs(literal);
      const size = this.edgesOf(k).length;
      if (size === 0) throw new Fault("K3", at, "a literal names no atom");
      if (this.assumed.has(k)) throw new Fault("K3", at, `a clause names atom ${k} twice`);
      if (size === 2 && this.supposition.crossings) throw new Fault("K3", at, `the instance settles atom ${k}`);
      this.assumed.set(k, literal < 0);
    }
  }

  /**
   * Whether a literal is false by the assumptions.
   * @param {number} literal
   */
  isFalse(literal) {
    return this.assumed.get(Math.abs(literal)) === literal < 0;
  }

  /**
   * The known value of x(e, f), if it has one.
   * @param {Edge} e
   * @param {Edge} f
   */
  x(e, f) {
    const { crossings } = this.supposition;
    return crossings ? crossings.has(e, f) : this.assumed.get(this.numberOf(e < f ? [e, f] : [f, e]));
  }

  /** @type {(e: Edge, f: Edge, g: Edge) => boolean | undefined} */
  #assumedY(e, f, g) {
    return this.assumed.get(this.numberOf([e, f, g]));
  }

  /** @type {(e: Edge, f: Edge, g: Edge) => boolean} */
  yKnownTrue(e, f, g) {
    if (this.#assumedY(e, f, g) === true) return true;
    return this.#assumedY(e, g, f) === false && this.x(e, f) === true && this.x(e, g) === true;
  }

  /** @type {(e: Edge, f: Edge, g: Edge) => boolean} */
  yKnownFalse(e, f, g) {
    if (this.#assumedY(e, f, g) === false || this.#assumedY(e, g, f) === true) return true;
    return this.x(e, f) === false || this.x(e, g) === false;
  }
}
