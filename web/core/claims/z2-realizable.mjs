// The claim `z2-realizable`: the rules S.

import {
  edgeOf,
  hasEnd,
  head,
  independent,
  inSorted,
  range,
  repeatIn,
  sorted,
  spell,
  spellPair,
  tail,
} from "../graph.mjs";
import { crossInBase } from "../parity.mjs";
import { Fault, given } from "../verdict.mjs";

/** @import { Certificate } from "../form.mjs" */
/** @import { Edge, Graph } from "../graph.mjs" */
/** @import { Instance } from "../instance.mjs" */
/** @import { EdgeMap } from "../values.mjs" */
/** @import { Figures, Progress } from "../verdict.mjs" */

/**
 * For each edge, the vertices of its switches in increasing order.
 * @typedef {Map<Edge, readonly number[]>} Switches
 */

/**
 * S1, S2 and S3.
 * @param {EdgeMap} solution
 * @param {Graph} graph
 */
export function checkSwitches(solution, graph) {
  /** @type {Switches} */
  const switches = new Map();
  for (const [edge, { at, items }] of solution.lists) {
    if (!graph.has(edge)) throw new Fault("S1", at, `${spell(edge)} is not an edge of the graph`);
    if (items.some((v) => hasEnd(edge, v))) throw new Fault("S2", at, `${spell(edge)} is pulled over its own end`);
    const vertices = sorted(items);
    const twice = repeatIn(vertices);
    if (twice !== undefined) throw new Fault("S3", at, `the list of ${spell(edge)} has ${twice} twice`);
    switches.set(edge, vertices);
  }
  return switches;
}

/**
 * Whether x(e, c) + x(e, d) is odd, where f is c-d.
 * @param {Switches} switches
 * @param {Edge} e
 * @param {Edge} f
 */
function changes(switches, e, f) {
  const vertices = switches.get(e);
  return vertices !== undefined && inSorted(vertices, tail(f)) !== inSorted(vertices, head(f));
}

/**
 * The number of crossings in the base drawing. An edge c-d crosses the edges a-b with a < c that end between c and d.
 * @param {Graph} graph
 */
function countBaseCrossings({ n, complete, edges }) {
  if (complete) return (n * (n - 1) * (n - 2) * (n - 3)) / 24;
  // A Fenwick tree: entry i counts the noted edges that end at one of the last `i & -i` vertices up to i.
  const ends = range(n).fill(0);
  /** @param {number} v */
  const endsUpTo = (v) => {
    let sum = 0;
    for (let i = v; i > 0; i -= i & -i) sum += ends[i];
    return sum;
  };
  let count = 0;
  let noted = 0;
  for (const edge of edges) {
    for (; tail(edges[noted]) < tail(edge); noted++) for (let i = head(edges[noted]); i < n; i += i & -i) ends[i]++;
    count += endsUpTo(head(edge) - 1) - endsUpTo(tail(edge));
  }
  return count;
}

/**
 * The number of independent pairs for which the sum of S4 is odd. Only pairs that a switch touches are looked at.
 * @param {Switches} switches
 * @param {Graph} graph
 * @param {Progress} progress
 */
export function countOddPairs(switches, graph, progress) {
  let count = countBaseCrossings(graph);
  let edgesDone = 0;
  for (const [e, vertices] of switches) {
    progress(edgesDone++ / switches.size);
    for (const v of vertices) {
      for (const w of graph.neighbours(v)) {
        // A pair differs from the base drawing if the switches of just one of its edges change it, at just one end.
        const f = edgeOf(v, w);
        if (independent(e, f) && !inSorted(vertices, w) && !changes(switches, f, e))
          count += crossInBase(e, f) ? -1 : 1;
      }
    }
  }
  return count;
}

/**
 * @param {Certificate} certificate
 * @param {Instance} instance
 * @param {Progress} progress
 * @returns {Figures}
 */
export function checkZ2Realizable(certificate, instance, progress) {
  const solution = given(certificate.solution);
  const crossings = given(instance.crossings);
  const switches = checkSwitches(solution, instance.graph);

  // S4: every pair in `crossings` is odd, and no more pairs are.
  const even = crossings.find((e, f) => crossInBase(e, f) === (changes(switches, e, f) !== changes(switches, f, e)));
  if (even) throw new Fault("S4", solution.at, `after the switches, ${spellPair(even)} cross an even number of times`);
  const odd = countOddPairs(switches, instance.graph, progress);
  if (odd !== crossings.size) {
    throw new Fault(
      "S4",
      solution.at,
      `after the switches ${odd} pairs are odd, but the instance has ${crossings.size}`,
    );
  }
  return { vertices: instance.n, crossings: crossings.size };
}
