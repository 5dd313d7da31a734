// The claims `crossing-number` and `independent-odd-crossing-number`: the rules B.

import { arcOf, edgeOf, Graph, increases, inSorted, lowerBound, spell } from "../graph.mjs";
import { checkRefutation } from "../refutation/steps.mjs";
import { Fault, given } from "../verdict.mjs";
import { checkDrawing } from "./realizable.mjs";
import { checkSwitches, countOddPairs } from "./z2-realizable.mjs";

/** @import { BoundPart, Certificate } from "../form.mjs" */
/** @import { Edge } from "../graph.mjs" */
/** @import { Instance } from "../instance.mjs" */
/** @import { Supposition } from "../refutation/knowledge.mjs" */
/** @import { Figures, Progress } from "../verdict.mjs" */

/**
 * B5 and B6. Returns the graph of the part.
 * @param {BoundPart} part
 */
function graphOf({ vertices, paths }) {
  if (!increases(vertices.items)) throw new Fault("B5", vertices.at, "the vertices of a part do not increase strictly");
  const edges = paths.items.map(({ at, items }) => {
    if (items.length < 2) throw new Fault("B6", at, "a path has fewer than two vertices");
    const first = items[0];
    const last = items[items.length - 1];
    if (!inSorted(vertices.items, first) || !inSorted(vertices.items, last) || first >= last) {
      throw new Fault("B6", at, "a path does not run from a vertex of its part to a greater one");
    }
    return arcOf(lowerBound(vertices.items, first), lowerBound(vertices.items, last));
  });
  if (!increases(edges)) throw new Fault("B6", paths.at, "the ends of the paths do not increase strictly");
  return new Graph(vertices.items.length, edges);
}

/**
 * B8 and B7.
 * @param {BoundPart} part
 * @param {Graph} graph that of the instance
 * @param {Set<Edge>} used the edges of the parts so far
 */
function checkPaths({ vertices, paths }, graph, used) {
  for (const { at, items } of paths.items) {
    for (let i = 1; i < items.length; i++) {
      const edge = edgeOf(items[i - 1], items[i]);
      if (!graph.has(edge)) throw new Fault("B8", at, `${spell(edge)} is not an edge of the graph`);
      if (used.has(edge)) throw new Fault("B8", at, `the edge ${spell(edge)} is used twice`);
      used.add(edge);
    }
  }
  const taken = new Set(vertices.items);
  for (const { at, items } of paths.items) {
    for (const v of items.slice(1, -1)) {
      if (taken.has(v)) throw new Fault("B7", at, `vertex ${v} is used twice in a part`);
      taken.add(v);
    }
  }
}

/**
 * Every rule but B3 and B4.
 * @param {Certificate} certificate
 * @param {Instance} instance
 * @param {Supposition["claim"]} claim
 * @param {Progress} progress
 * @returns {Figures}
 */
function checkLowerBound({ bounds, refutation }, { n, graph }, claim, progress) {
  const { at, lower, upper } = given(bounds);
  if (lower > upper) throw new Fault("B1", at, "the lower bound is above the upper");
  if ((lower !== 0n) !== (refutation !== undefined)) {
    throw new Fault("B2", at, "there is a refutation exactly if the lower bound is not 0");
  }
  const parts = refutation?.parts?.items ?? [];
  /** @type {Set<Edge>} */
  const used = new Set();
  const graphs = parts.map((part) => {
    const graphOfPart = graphOf(part);
    checkPaths(part, graph, used);
    if (part.lower < 1n) throw new Fault("B9", part.at, "the lower bound of a part is 0");
    return graphOfPart;
  });
  if (parts.reduce((sum, part) => sum + part.lower, 0n) !== lower) {
    throw new Fault("B9", at, "the parts do not add up to the lower bound");
  }
  parts.forEach((part, i) => checkRefutation(part, { claim, graph: graphs[i], lower: part.lower }, progress));
  // The upper bound is a count of pairs of edges, which is far below 2^53.
  return { vertices: n, edges: graph.edgeCount, lower: Number(lower), upper: Number(upper) };
}

/**
 * @param {Certificate} certificate
 * @param {Instance} instance
 * @param {Progress} progress
 */
export function checkCrossingNumber(certificate, instance, progress) {
  const { at, upper } = given(certificate.bounds);
  const count = checkDrawing(given(certificate.drawing), instance, progress);
  if (BigInt(count) !== upper)
    throw new Fault("B3", at, `the drawing has ${count} crossings, which is not the upper bound`);
  return checkLowerBound(certificate, instance, "crossing-number", progress);
}

/**
 * @param {Certificate} certificate
 * @param {Instance} instance
 * @param {Progress} progress
 */
export function checkOddCrossingNumber(certificate, instance, progress) {
  const { at, upper } = given(certificate.bounds);
  const count = countOddPairs(checkSwitches(given(certificate.solution), instance.graph), instance.graph, progress);
  if (BigInt(count) !== upper) throw new Fault("B4", at, `${count} pairs are odd, which is not the upper bound`);
  return checkLowerBound(certificate, instance, "independent-odd-crossing-number", progress);
}
