// Where a check takes a shortcut, it must give what the rule gives when it is followed word for word.

import assert from "node:assert/strict";
import { test } from "node:test";
import { countOddPairs } from "../core/claims/z2-realizable.mjs";
import { Graph, hasEnd, head, independent, range, spell, tail } from "../core/graph.mjs";
import { findFour } from "../core/rotations.mjs";
import { forbiddenTuple } from "../core/signs.mjs";
import { outcomeOf } from "./suite.mjs";

/** @import { IsMinus } from "../core/signs.mjs" */

let state = 1;

/** @param {number} limit */
function below(limit) {
  state = (state * 48271) % 2147483647;
  return state % limit;
}

/** @param {number} n */
function randomGraph(n) {
  const complete = new Graph(n);
  return below(2) === 0
    ? complete
    : new Graph(
        n,
        complete.edges.filter(() => below(3) === 0),
      );
}

/** @type {(graph: Graph) => number[][]} */
const independentPairs = ({ edges }) =>
  edges.flatMap((e) => edges.filter((f) => e < f && independent(e, f)).map((f) => [e, f]));

test("the count of odd pairs is that of the sum in S4", () => {
  for (let round = 0; round < 300; round++) {
    const graph = randomGraph(1 + below(10));
    const switches = new Map(
      graph.edges.map((e) => [e, range(graph.n).filter((v) => !hasEnd(e, v) && below(3) === 0)]),
    );
    /** @type {(e: number, f: number) => number} */
    const x = (e, f) => switches.get(e)?.filter((v) => hasEnd(f, v)).length ?? 0;
    const odd = independentPairs(graph).filter(
      ([e, f]) => (Number(tail(f) < head(e) && head(e) < head(f)) + x(e, f) + x(f, e)) % 2,
    );
    assert.ok(countOddPairs(switches, graph, () => {}) === odd.length, `round ${round}`);
  }
});

/**
 * What P1 to P3 say of small whole coordinates: a broken rule, or the number of crossings.
 * @param {number[][]} points
 * @param {Graph} graph
 */
function countDirectly(points, graph) {
  /** @type {(e: number, v: number) => number[]} */
  const towardsEnds = (e, v) =>
    [tail(e), head(e)].flatMap((end) => [0, 1].map((axis) => points[end][axis] - points[v][axis]));
  /** @type {(e: number, v: number) => number} */
  const side = (e, v) => {
    const [x1, y1, x2, y2] = towardsEnds(e, v);
    return x1 * y2 - x2 * y1;
  };
  /** @type {(e: number, v: number) => boolean} */
  const inside = (e, v) => {
    const [x1, y1, x2, y2] = towardsEnds(e, v);
    return side(e, v) === 0 && x1 * x2 + y1 * y2 < 0;
  };
  /** @type {(e: number, f: number) => boolean} */
  const separates = (e, f) => side(e, tail(f)) * side(e, head(f)) < 0;
  if (new Set(points.map(String)).size < graph.n) return "P1";
  if (graph.edges.some((e) => range(graph.n).some((v) => inside(e, v)))) return "P2";
  return independentPairs(graph).filter(([e, f]) => separates(e, f) && separates(f, e)).length;
}

test("straight edges cross as a test of every pair says, also far from the origin", () => {
  const outcomes = new Set();
  for (let round = 0; round < 1000; round++) {
    const graph = randomGraph(1 + below(8));
    const points = range(graph.n).map(() => [below(9), below(9)]);
    const expected = countDirectly(points, graph);
    const spelled = points.map((point) =>
      point.map((value) => {
        const denominator = BigInt(1 + below(5));
        return `${(BigInt(value) - 10n ** 30n) * denominator}/${denominator}`;
      }),
    );
    const instance = { vertices: graph.n, edges: graph.edges.map(spell), points: spelled };
    const count = typeof expected === "number" ? expected : 0;
    const { rule } = outcomeOf(JSON.stringify({ format: "atcert/2", claim: "straight-line", instance, count }));
    assert.equal(rule, typeof expected === "number" ? "" : expected);
    outcomes.add(rule);
  }
  assert.equal(outcomes.size, 3);
});

/**
 * @param {IsMinus} isMinus
 * @param {number[]} tuple
 * @param {boolean} monotone
 */
function isForbidden(isMinus, [a, b, c, d, e], monotone) {
  if (e !== undefined) {
    const sign = isMinus(a, b, e);
    return monotone && isMinus(a, d, e) === sign && isMinus(b, c, d) === sign && isMinus(a, c, e) !== sign;
  }
  const signs = [isMinus(a, b, c), isMinus(a, b, d), isMinus(a, c, d), isMinus(b, c, d)]
    .map((minus) => (minus ? "-" : "+"))
    .join("");
  return /\+-+\+|-\++-/.test(signs) && !(monotone && (signs === "+--+" || signs === "-++-"));
}

test("of all signs on five vertices, just those with a forbidden tuple are refused, in any word of the sets", () => {
  const triples = range(5).flatMap((k) => range(k).flatMap((j) => range(j).map((i) => `${i}${j}${k}`)));
  for (let bits = 0; bits < 1024; bits++) {
    /** @type {IsMinus} */
    const isMinus = (i, j, k) => ((bits >> triples.indexOf(`${i}${j}${k}`)) & 1) === 1;
    for (const name of /** @type {const} */ (["monotone", "pseudolinear"])) {
      const monotone = name === "monotone";
      const forbidden =
        isForbidden(isMinus, range(5), monotone) || findFour(5, (...four) => isForbidden(isMinus, four, monotone));
      assert.equal(Boolean(forbiddenTuple(isMinus, 5, name, () => {})), Boolean(forbidden));
      if (bits % 8 !== 5) continue;

      // The same five vertices, after others that lie above all later edges, so that they straddle two words.
      const before = 28 + below(4);
      /** @type {IsMinus} */
      const padded = (i, j, k) => i < before || isMinus(i - before, j - before, k - before);
      const tuple = forbiddenTuple(padded, before + 5, name, () => {});
      assert.ok(tuple ? isForbidden(padded, tuple, monotone) : !forbidden);
    }
  }
});
