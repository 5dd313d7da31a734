// The shape of a certificate: the tables of keys in the specification, and the faults that show while reading.

import { LIMITS } from "./limits.mjs";
import { arcs, edges, inFormat2, listOf, numbers, pairs, Reader, vertices } from "./values.mjs";
import { Fault } from "./verdict.mjs";

/** @import { Cursor } from "./yaml/cursor.mjs" */

/** @typedef {ReturnType<typeof readInstance>} InstanceForm */
/** @typedef {ReturnType<typeof readCertificate>} Certificate */
/** @typedef {ReturnType<typeof readDrawing>} Drawing */
/** @typedef {ReturnType<typeof readObstruction>} Obstruction */
/** @typedef {ReturnType<typeof readStep>} Step */
/** @typedef {ReturnType<typeof readBoundPart>} BoundPart */
/** @typedef {typeof CLASSES[number]} ClassName */
/** @typedef {typeof CLAIMS_1[number] | typeof CLAIMS_2[number]} ClaimName */
/** @typedef {keyof typeof STEP_KEYS} Reason */

const CLAIMS_1 = /** @type {const} */ (["realizable", "not-realizable", "z2-realizable", "not-z2-realizable"]);
const CLAIMS_2 = /** @type {const} */ ([
  "crossing-number",
  "independent-odd-crossing-number",
  "straight-line",
  "complete-list",
  "in-class",
  "not-in-class",
]);
const CLASSES = /** @type {const} */ ([
  "convex",
  "h-convex",
  "generalized-twisted",
  "crossing-maximal",
  "monotone",
  "pseudolinear",
]);
const OBSTRUCTION_CASES = /** @type {const} */ ([
  "1a-k4-crossings",
  "1a-k5-even",
  "1a-k5-odd",
  "1b-k6-nonorientable",
  "rs-k4",
  "rs-k5",
]);
const WITNESS_CASES = /** @type {const} */ (["even-k5", "odd-2k3", "general"]);

/** The keys of a step beside `clause` and `by`. */
const STEP_KEYS = {
  order: ["edges"],
  kuratowski: ["crossings", "paths"],
  parity: ["atoms"],
  units: ["uses"],
  sum: ["uses", "weights", "budget"],
  symmetry: ["uses", "map"],
};
const REASONS = /** @type {Reason[]} */ (Object.keys(STEP_KEYS));

const vertexLists = listOf(vertices);
const atoms = listOf(edges);

/** @type {(reader: Reader) => ClassName} */
const className = (reader) => reader.word("class", CLASSES);
/** @type {(reader: Reader) => bigint} */
const bigNumber = (reader) => reader.bigNumber();
/** @type {(reader: Reader) => string} */
const signs = (reader) => reader.signs();

/**
 * F4 and F6 for a mapping whose keys depend on each other.
 * @param {{at: number, keys: Map<string, number>}} mapping
 * @param {string} name
 * @param {readonly string[]} wanted
 */
function requireKeys(mapping, name, wanted) {
  for (const [key, at] of mapping.keys) {
    if (!wanted.includes(key)) throw new Fault("F4", at, `the key "${key}" does not belong in ${name}`);
  }
  const missing = wanted.find((key) => !mapping.keys.has(key));
  if (missing) throw new Fault("F6", mapping.at, `${name} has no key "${missing}"`);
}

/** @param {Reader} reader */
function readVertexCount(reader) {
  const n = reader.number();
  if (n < 1) throw reader.fault("I1", "a graph has at least one vertex");
  const limit = LIMITS.vertices[reader.format ?? 2];
  if (n > limit) throw reader.fault("L1", `the limit is ${limit} vertices`);
  return n;
}

/** @param {Reader} reader */
function readMaxCrossings(reader) {
  const most = reader.number();
  if (most > LIMITS.maxCrossings) throw reader.fault("L1", `the limit for max-crossings is ${LIMITS.maxCrossings}`);
  return most;
}

const INSTANCE = {
  vertices: readVertexCount,
  edges,
  crossings: pairs,
  rotations: vertexLists,
  points: inFormat2(
    "points",
    listOf((reader) => reader.point()),
  ),
  signs: inFormat2("signs", signs),
  "max-crossings": inFormat2("max-crossings", readMaxCrossings),
  class: inFormat2("class", className),
};

/** @param {Reader} reader */
export function readInstance(reader) {
  return reader.mapping("the instance", INSTANCE, ["vertices"]);
}

/** @param {Reader} reader */
function readDrawing(reader) {
  const shape = { rotations: vertexLists, orders: () => reader.edgeMap(arcs) };
  return reader.mapping("the drawing", shape, ["rotations", "orders"]);
}

/** @param {Reader} reader */
function readObstruction(reader) {
  const shape = { case: () => reader.word("case", OBSTRUCTION_CASES), vertices, triangles: vertexLists };
  return reader.mapping("the obstruction", shape, ["case", "vertices"]);
}

/** @param {Reader} reader */
function readWitness(reader) {
  return reader.mapping("the witness", { case: () => reader.word("case", WITNESS_CASES), pairs }, ["case", "pairs"]);
}

const STEP = {
  clause: listOf((reader) => reader.literal()),
  by: (/** @type {Reader} */ reader) => reader.word("reason", REASONS),
  edges,
  crossings: listOf(numbers),
  paths: listOf(numbers),
  atoms: numbers,
  uses: numbers,
  weights: numbers,
  budget: (/** @type {Reader} */ reader) => reader.number(),
  map: vertices,
};

/** @param {Reader} reader */
function readStep(reader) {
  const step = reader.mapping("a step", STEP, ["clause", "by"]);
  requireKeys(step, `a step by ${step.by}`, ["clause", "by", ...STEP_KEYS[step.by]]);
  return step;
}

/** @param {Reader} reader */
function readBoundPart(reader) {
  const shape = { lower: bigNumber, vertices, paths: vertexLists, atoms, steps: listOf(readStep) };
  return reader.mapping("a part", shape, ["lower", "vertices", "paths", "atoms", "steps"]);
}

/** @param {Reader} reader */
function readRefutation(reader) {
  const refutation = reader.mapping(
    "the refutation",
    { atoms, steps: listOf(readStep), parts: listOf(readBoundPart) },
    [],
  );
  requireKeys(refutation, "this refutation", refutation.parts ? ["parts"] : ["atoms", "steps"]);
  return refutation;
}

/**
 * Returns the name in `meta`, if there is one. Nothing else is looked at but the depth.
 * @param {Reader} reader
 */
function readMeta({ cursor }) {
  let name = "";
  cursor.openMapping("meta");
  while (cursor.more()) {
    const key = cursor.pass(2);
    const value = cursor.pass(2);
    if (key === "name") name = value;
  }
  return { name };
}

/** @param {Reader} reader */
function readFormat(reader) {
  reader.format = reader.word("format", ["atcert/1", "atcert/2"]) === "atcert/1" ? 1 : 2;
  return reader.format;
}

const CLAIMS = [...CLAIMS_1, ...CLAIMS_2];

/** @param {Reader} reader */
function readClaim(reader) {
  const claim = reader.word("claim", CLAIMS);
  if (CLAIMS_2.some((newer) => newer === claim)) reader.needsFormat2("F7", claim);
  return claim;
}

const CERTIFICATE = {
  format: readFormat,
  claim: readClaim,
  instance: readInstance,
  meta: readMeta,
  drawing: readDrawing,
  obstruction: readObstruction,
  solution: (/** @type {Reader} */ reader) => reader.edgeMap(vertices),
  witness: readWitness,
  refutation: inFormat2("refutation", readRefutation),
  bounds: inFormat2("bounds", (reader) =>
    reader.mapping("the bounds", { lower: bigNumber, upper: bigNumber }, ["lower", "upper"]),
  ),
  count: inFormat2("count", bigNumber),
  lists: inFormat2("lists", listOf(listOf(({ cursor }) => ({ text: cursor.scalar("a string"), at: cursor.at })))),
  class: inFormat2("class", className),
  sweep: inFormat2("sweep", (reader) => reader.mapping("the sweep", { order: vertices, signs }, ["order", "signs"])),
  part: inFormat2("part", (reader) => reader.mapping("the part", { vertices, rotations: vertexLists }, ["vertices"])),
};

/** @param {Cursor} cursor */
export function readCertificate(cursor) {
  const reader = new Reader(cursor);
  return Object.assign(reader.mapping("a certificate", CERTIFICATE, ["format", "claim", "instance"]), { reader });
}
