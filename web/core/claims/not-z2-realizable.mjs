// The claim `not-z2-realizable`: the rules W.

import { head, tail } from "../graph.mjs";
import { checkPairs } from "../instance.mjs";
import { crossInBase, oddSwitch } from "../parity.mjs";
import { Fault, given } from "../verdict.mjs";

/** @import { Certificate } from "../form.mjs" */
/** @import { Edge, Pairs } from "../graph.mjs" */
/** @import { Instance } from "../instance.mjs" */
/** @import { Figures } from "../verdict.mjs" */

/** @type {(edges: Edge[]) => number} */
const countEnds = (edges) => new Set(edges.flatMap((edge) => [tail(edge), head(edge)])).size;

/**
 * Five vertices have just 15 independent pairs.
 * @param {Pairs} pairs
 */
function areOfK5(pairs) {
  return pairs.size === 15 && countEnds([...pairs].flat()) === 5;
}

/**
 * If they are, then each edge of one pair has the other triangle as its partners.
 * @param {Pairs} pairs
 */
function areOfTwoTriangles(pairs) {
  if (pairs.size !== 9) return false;
  const all = [...pairs];
  const edges = [...new Set(all.flat())];
  const [one, other] = all[0].map((e) => edges.filter((f) => pairs.has(e, f)));
  const areTriangles = [one, other].every((triangle) => triangle.length === 3 && countEnds(triangle) === 3);
  return areTriangles && one.every((e) => other.every((f) => pairs.has(e, f)));
}

const CASES = { "even-k5": areOfK5, "odd-2k3": areOfTwoTriangles, general: () => true };

/**
 * @param {Certificate} certificate
 * @param {Instance} instance
 * @returns {Figures}
 */
export function checkNotZ2Realizable(certificate, instance) {
  const witness = given(certificate.witness);
  const crossings = given(instance.crossings);
  const pairs = checkPairs(witness.pairs, instance.graph, { edge: "W1", independent: "W2", greater: "W3", once: "W4" });

  // W5: every switch changes an even number of the pairs.
  const odd = oddSwitch(pairs);
  if (odd) throw new Fault("W5", witness.pairs.at, `${odd} changes an odd number of the pairs`);

  // W6: on an odd number of the pairs, the base drawing and `crossings` differ.
  let differences = 0;
  for (const [e, f] of pairs) if (crossInBase(e, f) !== crossings.has(e, f)) differences++;
  if (differences % 2 === 0) {
    throw new Fault(
      "W6",
      witness.pairs.at,
      `the base drawing and the instance differ on ${differences} pairs, an even number`,
    );
  }

  // W7: the case is true.
  if (!CASES[witness.case](pairs))
    throw new Fault("W7", witness.at, `the pairs are not those of the case ${witness.case}`);
  return { vertices: instance.n, crossings: crossings.size, case: witness.case };
}
