// The rules that an instance meets whatever the claim: L1, F10 and the rules I but I3. And R1, which compares two.

import { Graph, independent, Pairs, repeatIn, sameCycle, sameList, sorted, spell, spellPair } from "./graph.mjs";
import { LIMITS } from "./limits.mjs";
import { Fault } from "./verdict.mjs";

/** @import { ClassName, InstanceForm } from "./form.mjs" */
/** @import { Coordinate, EdgeMap, Point, Reader } from "./values.mjs" */
/** @import { List } from "./yaml/cursor.mjs" */

/**
 * @typedef {object} Instance
 * @property {number} at
 * @property {number} n
 * @property {Graph} graph
 * @property {boolean} listsEdges
 * @property {string | undefined} kind which of the keys of I2 it has
 * @property {Pairs | undefined} crossings
 * @property {number[][] | undefined} rotations
 * @property {Point[] | undefined} points
 * @property {string | undefined} signs
 * @property {number | undefined} maxCrossings
 * @property {ClassName | undefined} className
 */

const KINDS = ["crossings", "rotations", "points", "signs"];

/**
 * L1.
 * @param {InstanceForm} form
 * @param {1 | 2} format
 */
export function checkSize({ at, vertices: n, edges, points }, format) {
  const completeLimit = points ? LIMITS.completePoints : LIMITS.completeVertices;
  const complete = !edges || edges.items.length === (n * (n - 1)) / 2;
  if (complete && n <= completeLimit) return;
  if (!edges) throw new Fault("L1", at, `the limit for a complete graph is ${completeLimit} vertices`);
  if (n > LIMITS.vertices[format]) throw new Fault("L1", at, `the limit is ${LIMITS.vertices[format]} vertices`);
  if (edges.items.length > LIMITS.edges[format])
    throw new Fault("L1", at, `the limit is ${LIMITS.edges[format]} edges`);
}

/**
 * F10.
 * @param {Reader} reader
 * @param {number} n
 */
export function checkVertices({ greatestVertex }, n) {
  if (greatestVertex.value >= n) throw new Fault("F10", greatestVertex.at, `a vertex is past the last, ${n - 1}`);
}

/**
 * I2.
 * @param {InstanceForm} form
 * @param {boolean} needed
 */
export function checkKind(form, needed) {
  const given = KINDS.filter((key) => form.keys.has(key));
  if (given.length > 1) throw new Fault("I2", form.at, `the instance has both ${given[0]} and ${given[1]}`);
  if (needed && given.length === 0) throw new Fault("I2", form.at, "the instance is only a graph");
}

/**
 * Checks a mapping that lists pairs of edges: I5 to I8, or W1 to W4.
 * @param {EdgeMap} mapping
 * @param {Graph} graph
 * @param {{edge: string, independent: string, greater: string, once: string}} rules
 */
export function checkPairs(mapping, graph, rules) {
  const pairs = new Pairs();
  for (const [e, { at, items }] of mapping.lists) {
    if (!graph.has(e)) throw new Fault(rules.edge, at, `${spell(e)} is not an edge of the graph`);
    for (const f of items) {
      if (!graph.has(f)) throw new Fault(rules.edge, at, `${spell(f)} is not an edge of the graph`);
      if (!independent(e, f)) throw new Fault(rules.independent, at, `${spellPair([e, f])} are not independent`);
      if (f < e) throw new Fault(rules.greater, at, `${spellPair([e, f])} belong under ${spell(f)}`);
    }
    const partners = sorted(items);
    const twice = repeatIn(partners);
    if (twice !== undefined) throw new Fault(rules.once, at, `the list of ${spell(e)} has ${spell(twice)} twice`);
    pairs.add(e, partners);
  }
  return pairs;
}

/**
 * I9 or D1: list v has every neighbour of v exactly once, and nothing else.
 * @param {List<List<number>>} rotations
 * @param {Graph} graph
 * @param {string} rule
 */
export function checkRotations(rotations, graph, rule) {
  if (rotations.items.length !== graph.n) {
    throw new Fault(rule, rotations.at, `there are ${rotations.items.length} rotations for ${graph.n} vertices`);
  }
  return rotations.items.map(({ at, items }, v) => {
    const fits = graph.complete
      ? items.length === graph.n - 1 && sorted(items).every((w, i) => w === (i < v ? i : i + 1))
      : sameList(sorted(items), graph.neighbours(v));
    if (!fits) throw new Fault(rule, at, `the rotation of ${v} does not have each neighbour exactly once`);
    return items;
  });
}

/**
 * I11 or M1.
 * @param {string} signs
 * @param {number} n
 * @param {string} rule
 * @param {number} at
 */
export function checkSigns(signs, n, rule, at) {
  const stranger = signs.search(/[^+-]/);
  if (stranger >= 0) throw new Fault(rule, at, `sign ${stranger + 1} is neither + nor -`);
  if (signs.length !== (n * (n - 1) * (n - 2)) / 6) {
    throw new Fault(rule, at, `${signs.length} signs are not one for each triple`);
  }
}

/**
 * I4 to I11.
 * @param {InstanceForm} form
 * @returns {Instance}
 */
export function checkInstance(form) {
  const { at, vertices: n, edges, crossings, rotations, points, signs } = form;
  const edgeList = edges && sorted(edges.items);
  const twice = edgeList && repeatIn(edgeList);
  if (twice !== undefined) throw new Fault("I4", edges?.at ?? at, `the edge ${spell(twice)} is listed twice`);
  if (points && points.items.length !== n) {
    throw new Fault("I10", points.at, `there are ${points.items.length} points for ${n} vertices`);
  }
  if (signs !== undefined) checkSigns(signs, n, "I11", form.keys.get("signs") ?? at);
  const graph = new Graph(n, edgeList);
  return {
    at,
    n,
    graph,
    listsEdges: edges !== undefined,
    kind: KINDS.find((key) => form.keys.has(key)),
    crossings: crossings && checkPairs(crossings, graph, { edge: "I5", independent: "I6", greater: "I7", once: "I8" }),
    rotations: rotations && checkRotations(rotations, new Graph(n), "I9"),
    points: points?.items,
    signs,
    maxCrossings: form["max-crossings"],
    className: form.class,
  };
}

/** @type {(x: Coordinate, y: Coordinate) => boolean} */
const sameNumber = (x, y) => x.numerator * y.denominator === y.numerator * x.denominator;

/**
 * @param {Instance} given
 * @param {Instance} required
 * @returns {string | undefined} how they differ
 */
function differenceOf(given, required) {
  if (given.n !== required.n) return `the required instance has ${required.n} vertices`;
  const bothComplete = given.graph.complete && required.graph.complete;
  const sameEdges =
    given.graph.edgeCount === required.graph.edgeCount &&
    (bothComplete || sameList(given.graph.edges, required.graph.edges));
  if (!sameEdges) return "the required instance has other edges";
  if (given.kind !== required.kind) {
    const [has, wanted] = [given, required].map(({ kind }) => kind ?? "only a graph");
    return `the instance has ${has}, and the required one has ${wanted}`;
  }
  const extra = given.crossings?.find((e, f) => !required.crossings?.has(e, f));
  if (extra) return `${spellPair(extra)} do not cross in the required instance`;
  const missing = required.crossings?.find((e, f) => !given.crossings?.has(e, f));
  if (missing) return `${spellPair(missing)} cross only in the required instance`;
  const turned = given.rotations?.findIndex((rotation, v) => !sameCycle(rotation, required.rotations?.[v] ?? [])) ?? -1;
  if (turned >= 0) return `vertex ${turned} has another rotation in the required instance`;
  const points = required.points ?? [];
  const moved =
    given.points?.findIndex(([x, y], v) => !sameNumber(x, points[v][0]) || !sameNumber(y, points[v][1])) ?? -1;
  if (moved >= 0) return `vertex ${moved} has another point in the required instance`;
  if (given.signs !== required.signs) return "the required instance has other signs";
  if (given.maxCrossings !== required.maxCrossings) return "the instances differ in max-crossings";
  if (given.className !== required.className) return "the instances differ in their class";
  return undefined;
}

/**
 * R1.
 * @param {Instance} given
 * @param {Instance} required
 */
export function checkSameInstance(given, required) {
  const difference = differenceOf(given, required);
  if (difference) throw new Fault("R1", given.at, difference);
}
