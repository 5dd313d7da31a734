// The claim `not-realizable`: the rules O for a complete graph, and a refutation for a graph with `edges`.

import { arcOf, edgeOf, head, increases, sameList, sorted, tail } from "../graph.mjs";
import { checkRefutation } from "../refutation/steps.mjs";
import { restrict } from "../rotations.mjs";
import { Search } from "../search.mjs";
import { Fault, given } from "../verdict.mjs";

/** @import { Certificate, Obstruction } from "../form.mjs" */
/** @import { Edge, Pairs } from "../graph.mjs" */
/** @import { Instance } from "../instance.mjs" */
/** @import { Demands } from "../search.mjs" */
/** @import { Figures, Progress } from "../verdict.mjs" */

/** @type {Record<Obstruction["case"], {kind: string, size: number, fits: (crossings: number) => boolean}>} */
const CASES = {
  "1a-k4-crossings": { kind: "crossings", size: 4, fits: (count) => count === 2 || count === 3 },
  "1a-k5-even": { kind: "crossings", size: 5, fits: (count) => count % 2 === 0 },
  "1a-k5-odd": { kind: "crossings", size: 5, fits: (count) => count % 2 === 1 },
  "1b-k6-nonorientable": { kind: "crossings", size: 6, fits: (count) => count % 2 === 1 },
  "rs-k4": { kind: "rotations", size: 4, fits: () => true },
  "rs-k5": { kind: "rotations", size: 5, fits: () => true },
};

/** @type {(vertices: number[]) => Edge[]} */
const edgesAmong = (vertices) => vertices.flatMap((a, i) => vertices.slice(i + 1).map((b) => edgeOf(a, b)));

/**
 * O4.
 * @param {Obstruction} obstruction
 */
function checkTriangles({ at, case: label, vertices, triangles }) {
  if ((label === "1b-k6-nonorientable") !== (triangles !== undefined)) {
    throw new Fault("O4", at, "there are triangles exactly in the case 1b-k6-nonorientable");
  }
  if (!triangles) return;
  const lists = triangles.items.map((triangle) => triangle.items);
  if (lists.length !== 2 || lists[0].length !== 3 || !sameList(sorted(lists.flat()), vertices.items)) {
    throw new Fault("O4", triangles.at, "the triangles do not divide the vertices into three and three");
  }
}

/**
 * The number of crossings that O5 speaks of: between the triangles, or else among the vertices.
 * @param {Obstruction} obstruction
 * @param {Pairs} crossings
 */
function countCrossings({ vertices, triangles }, crossings) {
  /** @type {(these: Edge[], those: Edge[]) => number} */
  const between = (these, those) => these.flatMap((e) => those.filter((f) => crossings.has(e, f))).length;
  if (triangles) return between(edgesAmong(triangles.items[0].items), edgesAmong(triangles.items[1].items));
  return between(edgesAmong(vertices.items), edgesAmong(vertices.items)) / 2;
}

/**
 * The restriction of an instance, with each vertex renamed by its place in `vertices`.
 * @param {Instance} instance
 * @param {number[]} vertices
 * @returns {Demands}
 */
function demandsOf({ crossings, rotations }, vertices) {
  /** @type {(edge: Edge) => Edge} */
  const original = (edge) => arcOf(vertices[tail(edge)], vertices[head(edge)]);
  if (crossings) return { crosses: (e, f) => crossings.has(original(e), original(f)) };
  const system = restrict(
    vertices,
    vertices.map((v) => given(rotations)[v]),
  );
  return { clockwise: (v, a, b, c) => system.cw(v, a, b, c) };
}

/**
 * O1 to O6.
 * @param {Obstruction} obstruction
 * @param {Instance} instance
 */
export function checkObstruction(obstruction, instance) {
  const { at, case: label, vertices } = obstruction;
  const { kind, size, fits } = CASES[label];
  if (!increases(vertices.items)) throw new Fault("O1", vertices.at, "the vertices do not increase strictly");
  if (instance.kind !== kind) throw new Fault("O2", at, `the case ${label} needs an instance with ${kind}`);
  if (vertices.items.length !== size) throw new Fault("O3", vertices.at, `the case ${label} needs ${size} vertices`);
  checkTriangles(obstruction);
  const count = instance.crossings ? countCrossings(obstruction, instance.crossings) : 0;
  if (!fits(count)) throw new Fault("O5", at, `the case ${label} does not fit a crossing count of ${count}`);
  if (new Search(size, demandsOf(instance, vertices.items)).some(() => true)) {
    throw new Fault("O6", vertices.at, `the vertices ${vertices.items.join(", ")} have a simple drawing`);
  }
}

/**
 * @param {Certificate} certificate
 * @param {Instance} instance
 * @param {Progress} progress
 * @returns {Figures}
 */
export function checkNotRealizable({ obstruction, refutation }, instance, progress) {
  const { n, graph, crossings } = instance;
  if (obstruction) {
    checkObstruction(obstruction, instance);
    return { vertices: n, ...(crossings && { crossings: crossings.size }), case: obstruction.case };
  }
  const atoms = given(refutation?.atoms);
  const steps = given(refutation?.steps);
  checkRefutation(
    { atoms, steps },
    { claim: "not-realizable", graph, crossings: given(crossings), lower: 0n },
    progress,
  );
  return { vertices: n, edges: graph.edgeCount, crossings: given(crossings).size, steps: steps.items.length };
}
