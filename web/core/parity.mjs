// The base drawing, and what switches do to a set of pairs.

import { head, spell, tail } from "./graph.mjs";

/** @import { Edge } from "./graph.mjs" */

/**
 * Whether two edges cross in the base drawing.
 * @param {Edge} e
 * @param {Edge} f
 * @returns {boolean}
 */
export function crossInBase(e, f) {
  if (f < e) return crossInBase(f, e);
  return tail(e) < tail(f) && tail(f) < head(e) && head(e) < head(f);
}

/**
 * Adds a value to a set, or takes it out if it is there.
 * @param {Set<number>} set
 * @param {number} value
 */
function toggle(set, value) {
  if (!set.delete(value)) set.add(value);
}

/**
 * Names a switch that changes an odd number of the pairs, if there is one.
 * @param {Iterable<readonly Edge[]>} pairs of independent edges
 */
export function oddSwitch(pairs) {
  /** For each edge e, the vertices v of the switches (e, v) that are odd so far. @type {Map<Edge, Set<number>>} */
  const odd = new Map();
  /** @type {(e: Edge, f: Edge) => void} */
  const count = (e, f) => {
    const vertices = odd.get(e) ?? new Set();
    odd.set(e, vertices);
    toggle(vertices, tail(f));
    toggle(vertices, head(f));
  };
  for (const [e, f] of pairs) {
    count(e, f);
    count(f, e);
  }
  for (const [edge, [v]] of odd) if (v !== undefined) return `the switch (${spell(edge)}, ${v})`;
  return undefined;
}
