// The claim `realizable`: the rules D.

import { arcOf, edgeOf, edgeUnder, head, independent, range, sameCycle, spell, spellPair, tail } from "../graph.mjs";
import { checkRotations } from "../instance.mjs";
import { Fault, given } from "../verdict.mjs";

/** @import { Certificate, Drawing } from "../form.mjs" */
/** @import { Edge, Graph, Pairs } from "../graph.mjs" */
/** @import { Instance } from "../instance.mjs" */
/** @import { Figures, Progress } from "../verdict.mjs" */

/**
 * For each edge, the place in its list of each edge that it meets.
 * @typedef {Map<Edge, Map<Edge, number>>} Places
 */

/**
 * D9, D2 and D3.
 * @param {Drawing} drawing
 * @param {Graph} graph
 */
function placesOf({ orders }, graph) {
  /** @type {Places} */
  const places = new Map();
  for (const [e, { at, items }] of orders.lists) {
    if (!graph.has(e)) throw new Fault("D9", at, `${spell(e)} is not an edge of the graph`);
    /** @type {Map<Edge, number>} */
    const onEdge = new Map();
    for (const arc of items) {
      const f = edgeUnder(arc);
      if (!graph.has(f)) throw new Fault("D9", at, `${spell(f)} is not an edge of the graph`);
      if (!independent(e, f)) throw new Fault("D2", at, `edge ${spell(e)} meets ${spell(f)}, which shares an end`);
      if (onEdge.has(f)) throw new Fault("D3", at, `edge ${spell(e)} meets ${spell(f)} twice`);
      onEdge.set(f, onEdge.size);
    }
    places.set(e, onEdge);
  }
  return places;
}

/**
 * D4 and D5. Returns the number of crossings.
 * @param {Drawing} drawing
 * @param {Places} places
 * @param {Progress} progress
 */
function checkBothSides({ orders }, places, progress) {
  let entries = 0;
  let edgesDone = 0;
  for (const [e, { at, items }] of orders.lists) {
    progress(edgesDone++ / orders.lists.size);
    for (const arc of items) {
      const f = edgeUnder(arc);
      const place = places.get(f)?.get(e);
      if (place === undefined)
        throw new Fault("D4", at, `edge ${spell(e)} meets ${spell(f)}, but not the other way round`);
      // The list of a-b has c-d exactly if the list of c-d has b-a.
      const answer = arc === f ? arcOf(head(e), tail(e)) : e;
      if (orders.lists.get(f)?.items[place] !== answer) {
        throw new Fault("D5", at, `${spellPair([e, f])} give their crossing different rotations`);
      }
    }
    entries += items.length;
  }
  return entries / 2;
}

/**
 * D6.
 * @param {Drawing} drawing
 * @param {Places} places
 * @param {number} count the number of crossings in the drawing
 * @param {Pairs} crossings
 */
function checkCrossings({ orders }, places, count, crossings) {
  const undrawn = crossings.find((e, f) => !places.get(e)?.has(f));
  if (undrawn) {
    throw new Fault(
      "D6",
      (orders.lists.get(undrawn[0]) ?? orders).at,
      `${spellPair(undrawn)} do not cross in the drawing`,
    );
  }
  if (count === crossings.size) return;
  for (const [e, { at, items }] of orders.lists) {
    const f = items.map(edgeUnder).find((other) => !crossings.has(e, other));
    if (f !== undefined) throw new Fault("D6", at, `${spellPair([e, f])} cross only in the drawing`);
  }
}

/**
 * The rotations of the map. Segment s has the dart 2s, which leads to its edge's greater end, and the dart 2s + 1.
 * @param {Drawing} drawing
 * @param {Graph} graph
 * @param {Places} places
 * @returns {Uint32Array} for each dart, the next that leaves the same node, clockwise
 */
function turnsOf({ rotations, orders }, graph, places) {
  const firstSegments = [0];
  graph.edges.forEach((e, i) => firstSegments.push(firstSegments[i] + 1 + (places.get(e)?.size ?? 0)));
  const next = new Uint32Array(2 * firstSegments[graph.edgeCount]);
  /** @type {(darts: number[]) => void} */
  const setRotation = (darts) => darts.forEach((dart, i) => (next[dart] = darts[(i + 1) % darts.length]));

  rotations.items.forEach(({ items }, v) => {
    const indices = items.map((w) => graph.indexOf(edgeOf(v, w)));
    setRotation(
      indices.map((index, i) => (v < items[i] ? 2 * firstSegments[index] : 2 * firstSegments[index + 1] - 1)),
    );
  });
  for (const [e, { items }] of orders.lists) {
    items.forEach((arc, place) => {
      // By D5, exactly one of the two entries of a crossing is an arc c-d with c < d.
      if (tail(arc) > head(arc)) return;
      const towardsA = 2 * (firstSegments[graph.indexOf(e)] + place) + 1;
      const towardsC = 2 * (firstSegments[graph.indexOf(arc)] + given(places.get(arc)?.get(e))) + 1;
      setRotation([towardsA, towardsC, towardsA + 1, towardsC + 1]);
    });
  }
  return next;
}

/** @param {Uint32Array} next */
function countFaces(next) {
  const seen = new Uint8Array(next.length);
  let faces = 0;
  for (let start = 0; start < next.length; start++) {
    if (!seen[start]) faces++;
    for (let dart = start; !seen[dart]; dart = next[dart ^ 1]) seen[dart] = 1;
  }
  return faces;
}

/**
 * The number of components of the map, isolated vertices included.
 * @param {Drawing} drawing
 * @param {Graph} graph
 */
function countComponents({ orders }, graph) {
  if (graph.complete) return 1;
  const parent = range(graph.n);
  /** @param {number} v */
  const rootOf = (v) => {
    for (; parent[v] !== v; v = parent[v]) parent[v] = parent[parent[v]];
    return v;
  };
  /** @type {(v: number, w: number) => void} */
  const join = (v, w) => {
    const root = rootOf(w);
    parent[rootOf(v)] = root;
  };
  for (const edge of graph.edges) join(tail(edge), head(edge));
  for (const [e, { items }] of orders.lists) for (const arc of items) join(tail(e), tail(arc));
  return parent.filter((above, v) => above === v).length;
}

/**
 * D1 to D9. Returns the number of crossings.
 * @param {Drawing} drawing
 * @param {Instance} instance
 * @param {Progress} progress
 */
export function checkDrawing(drawing, instance, progress) {
  const { graph } = instance;
  const rotations = checkRotations(drawing.rotations, graph, "D1");
  const places = placesOf(drawing, graph);
  const count = checkBothSides(drawing, places, progress);
  if (instance.crossings) checkCrossings(drawing, places, count, instance.crossings);

  // D7: the rotations are the instance's.
  const turned = instance.rotations?.findIndex((rotation, v) => !sameCycle(rotation, rotations[v])) ?? -1;
  if (turned >= 0)
    throw new Fault("D7", drawing.rotations.items[turned].at, `vertex ${turned} has another rotation in the instance`);

  // D8: each component is a sphere. An isolated vertex has one face.
  const isolated = rotations.filter((rotation) => rotation.length === 0).length;
  const faces = countFaces(turnsOf(drawing, graph, places)) + isolated;
  const euler = graph.n + count - (graph.edgeCount + 2 * count) + faces;
  const planar = 2 * countComponents(drawing, graph);
  if (euler !== planar) throw new Fault("D8", drawing.at, `the map has V - E + F = ${euler}, and not ${planar}`);
  return count;
}

/**
 * @param {Certificate} certificate
 * @param {Instance} instance
 * @param {Progress} progress
 * @returns {Figures}
 */
export function checkRealizable({ drawing }, instance, progress) {
  const crossings = checkDrawing(given(drawing), instance, progress);
  return { vertices: instance.n, ...(instance.listsEdges && { edges: instance.graph.edgeCount }), crossings };
}
