// A refutation's steps, and five of the six reasons.

import { edgeOf, head, increases, isPermutation, spell, tail } from "../graph.mjs";
import { crossInBase, oddSwitch } from "../parity.mjs";
import { Fault, given } from "../verdict.mjs";
import { Knowledge } from "./knowledge.mjs";
import { checkKuratowski } from "./kuratowski.mjs";

/** @import { Reason, Step } from "../form.mjs" */
/** @import { Edge } from "../graph.mjs" */
/** @import { Progress } from "../verdict.mjs" */
/** @import { List } from "../yaml/cursor.mjs" */
/** @import { Supposition } from "./knowledge.mjs" */

/**
 * Checks that a step's reason leads from the assumptions to a contradiction.
 * @typedef {(step: Step, knowledge: Knowledge, used: number[][]) => void} Check
 */

const GREATEST_WEIGHT = 1_000_000_000;

/** @type {Record<Supposition["claim"], Reason[]>} */
const ALLOWED = {
  "not-realizable": ["order", "kuratowski", "parity", "units"],
  "crossing-number": ["order", "kuratowski", "parity", "units", "sum", "symmetry"],
  "independent-odd-crossing-number": ["parity", "units", "sum", "symmetry"],
};

/**
 * K7.
 * @type {Check}
 */
function checkOrder(step, known) {
  const { at, items } = given(step.edges);
  const [e, f, g, h] = items;
  const both = items.length === 3 && known.yKnownTrue(e, f, g) && known.yKnownFalse(e, f, g);
  const cycle =
    items.length === 4 && known.yKnownTrue(e, f, g) && known.yKnownTrue(e, g, h) && known.yKnownTrue(e, h, f);
  if (!both && !cycle) throw new Fault("K7", at, "the order of these edges is no contradiction");
}

/**
 * K13, K14 and K15.
 * @type {Check}
 */
function checkParity(step, known) {
  const { at, items } = given(step.atoms);
  if (!increases(items)) throw new Fault("K13", at, "the atoms do not increase strictly");
  const pairs = items.map((k) => known.edgesOf(k));
  if (pairs.some((pair) => pair.length !== 2 || known.x(pair[0], pair[1]) === undefined)) {
    throw new Fault("K13", at, "an entry is no atom of two edges with a known value");
  }
  const odd = oddSwitch(pairs);
  if (odd) throw new Fault("K14", at, `${odd} changes an odd number of the pairs`);
  const differences = pairs.filter(([e, f]) => known.x(e, f) !== crossInBase(e, f)).length;
  if (differences % 2 === 0)
    throw new Fault("K15", at, `${differences} pairs differ from the base drawing, an even number`);
}

/**
 * K16.
 * @type {Check}
 */
function checkUnits(step, known, used) {
  const { at, items } = given(step.uses);
  if (used.length === 0) throw new Fault("K16", at, "no clause is used");
  used.forEach((clause, i) => {
    const open = clause.filter((literal) => !known.isFalse(literal));
    const wanted = i < used.length - 1 ? 1 : 0;
    if (open.length !== wanted) {
      throw new Fault("K16", at, `the clause of step ${items[i]} has ${open.length} literals left, and not ${wanted}`);
    }
    for (const literal of open) known.assumed.set(Math.abs(literal), literal > 0);
  });
}

/**
 * K17 and K18.
 * @type {Check}
 */
function checkSum(step, known, used) {
  const { at, items: weights } = given(step.weights);
  const budget = given(step.budget);
  if (weights.length !== used.length) throw new Fault("K17", at, "there is not one weight for each used clause");
  if (weights.reduce((sum, weight) => sum + weight, budget) > GREATEST_WEIGHT) {
    throw new Fault("K17", at, `the weights and the budget add up to more than ${GREATEST_WEIGHT}`);
  }

  // The multiples that come from the clauses. Any other atom is not assumed and has no positive multiple, so it is 0.
  const multiples = new Map([...known.assumed.keys()].map((k) => [k, 0]));
  let sum = BigInt(budget) * (known.supposition.lower - 1n);
  used.forEach((clause, i) => {
    sum += BigInt(weights[i]) * BigInt(clause.filter((literal) => literal < 0).length - 1);
    for (const literal of clause) {
      const k = Math.abs(literal);
      multiples.set(k, (multiples.get(k) ?? 0) + Math.sign(literal) * weights[i]);
    }
  });
  for (const [k, fromClauses] of multiples) {
    const multiple = fromClauses - (known.edgesOf(k).length === 2 ? budget : 0);
    if (known.assumed.get(k) ?? multiple > 0) sum += BigInt(multiple);
  }
  if (sum >= 0n) throw new Fault("K18", at, `the sum of the slacks can be ${sum}, which is not negative`);
}

/**
 * K19 and K20.
 * @type {Check}
 */
function checkSymmetry(step, known, used) {
  const { at, items: map } = given(step.map);
  const { graph } = known.supposition;
  if (used.length !== 1) throw new Fault("K19", at, "a symmetry uses exactly one clause");
  if (!isPermutation(map, graph.n)) throw new Fault("K19", at, "the map does not have each vertex exactly once");
  /** @type {(edge: Edge) => Edge} */
  const imageOf = (edge) => edgeOf(map[tail(edge)], map[head(edge)]);
  const lost = graph.edges.find((edge) => !graph.has(imageOf(edge)));
  if (lost !== undefined) throw new Fault("K19", at, `the image of ${spell(lost)} is no edge`);

  for (const literal of used[0]) {
    const atom = known.edgesOf(Math.abs(literal));
    const [e, f, g] = atom.map(imageOf);
    const keepsDirection = map[tail(atom[0])] === tail(e);
    const image = atom.length === 2 ? [Math.min(e, f), Math.max(e, f)] : keepsDirection ? [e, f, g] : [e, g, f];
    // The literals of this clause are just those that the assumptions make false.
    if (!known.isFalse(Math.sign(literal) * known.numberOf(image))) {
      throw new Fault("K20", at, `the image of the literal ${literal} is not in the clause`);
    }
  }
}

/** @type {Record<Reason, Check>} */
const CHECKS = {
  order: checkOrder,
  kuratowski: checkKuratowski,
  parity: checkParity,
  units: checkUnits,
  sum: checkSum,
  symmetry: checkSymmetry,
};

/**
 * The rules K.
 * @param {{atoms: List<List<Edge>>, steps: List<Step>}} refutation
 * @param {Supposition} supposition
 * @param {Progress} progress
 */
export function checkRefutation({ atoms, steps }, supposition, progress) {
  const knowledge = new Knowledge(atoms, supposition);
  steps.items.forEach((step, earlier) => {
    progress(earlier / steps.items.length);
    knowledge.deny(step.clause);
    if (!ALLOWED[supposition.claim].includes(step.by))
      throw new Fault("K4", step.at, `this claim has no steps by ${step.by}`);
    const uses = step.uses?.items ?? [];
    if (uses.some((k) => k < 1 || k > earlier))
      throw new Fault("K5", step.at, `step ${earlier + 1} uses one that is not earlier`);
    const used = uses.map((k) => steps.items[k - 1].clause.items);
    CHECKS[step.by](step, knowledge, used);
  });
  const last = steps.items.at(-1);
  if (last?.clause.items.length !== 0)
    throw new Fault("K6", (last ?? steps).at, "the steps do not end with an empty clause");
}
