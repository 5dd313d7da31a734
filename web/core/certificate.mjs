// The table of claims, and the rules that tie a certificate's keys to its claim.

import { checkCrossingNumber, checkOddCrossingNumber } from "./claims/bounds.mjs";
import { checkCompleteList } from "./claims/complete-list.mjs";
import { checkInClass } from "./claims/in-class.mjs";
import { checkNotInClass } from "./claims/not-in-class.mjs";
import { checkNotRealizable } from "./claims/not-realizable.mjs";
import { checkNotZ2Realizable } from "./claims/not-z2-realizable.mjs";
import { checkRealizable } from "./claims/realizable.mjs";
import { checkStraightLine } from "./claims/straight-line.mjs";
import { checkZ2Realizable } from "./claims/z2-realizable.mjs";
import { checkInstance, checkKind, checkSize, checkVertices } from "./instance.mjs";
import { Fault } from "./verdict.mjs";

/** @import { Certificate, ClaimName } from "./form.mjs" */
/** @import { Instance } from "./instance.mjs" */
/** @import { Figures, Progress } from "./verdict.mjs" */

/**
 * @typedef {object} Claim
 * @property {(certificate: Certificate) => string[]} keys those that it must have beside the common ones (F6)
 * @property {(certificate: Certificate) => string[]} instanceKeys those that it may have beside `vertices` (I3)
 * @property {(certificate: Certificate, instance: Instance, progress: Progress) => Figures} check
 */

const COMMON_KEYS = ["format", "claim", "instance", "meta"];

/** @type {(certificate: Certificate) => boolean} */
const hasSweep = (certificate) => certificate.class === "monotone" || certificate.class === "pseudolinear";

/** @type {Claim["instanceKeys"]} */
const drawingKeys = ({ format, instance }) =>
  format === 2 && instance.edges ? ["edges", "crossings"] : ["crossings", "rotations"];

/** @type {Claim["instanceKeys"]} */
const classKeys = (certificate) => ["crossings", "rotations", ...(hasSweep(certificate) ? ["signs"] : [])];

/**
 * Whether there must be a refutation is left to B2.
 * @param {string} upperProof
 * @returns {Claim["keys"]}
 */
const boundKeys = (upperProof) => (certificate) => [
  "bounds",
  upperProof,
  ...(certificate.refutation ? ["refutation"] : []),
];

/** @type {Claim["keys"]} */
function inClassKeys(certificate) {
  if (certificate.instance.signs !== undefined) return ["class"];
  return ["class", hasSweep(certificate) ? "sweep" : "drawing"];
}

/** @type {Record<ClaimName, Claim>} */
const CLAIMS = {
  realizable: { keys: () => ["drawing"], instanceKeys: drawingKeys, check: checkRealizable },
  "not-realizable": {
    keys: ({ instance }) => [instance.edges ? "refutation" : "obstruction"],
    instanceKeys: drawingKeys,
    check: checkNotRealizable,
  },
  "z2-realizable": { keys: () => ["solution"], instanceKeys: () => ["edges", "crossings"], check: checkZ2Realizable },
  "not-z2-realizable": {
    keys: () => ["witness"],
    instanceKeys: () => ["edges", "crossings"],
    check: checkNotZ2Realizable,
  },
  "crossing-number": { keys: boundKeys("drawing"), instanceKeys: () => ["edges"], check: checkCrossingNumber },
  "independent-odd-crossing-number": {
    keys: boundKeys("solution"),
    instanceKeys: () => ["edges"],
    check: checkOddCrossingNumber,
  },
  "straight-line": { keys: () => ["count"], instanceKeys: () => ["edges", "points"], check: checkStraightLine },
  "complete-list": { keys: () => ["lists"], instanceKeys: () => ["max-crossings", "class"], check: checkCompleteList },
  "in-class": { keys: inClassKeys, instanceKeys: classKeys, check: checkInClass },
  "not-in-class": {
    keys: ({ instance, obstruction }) => [
      "class",
      obstruction && instance.signs === undefined ? "obstruction" : "part",
    ],
    instanceKeys: classKeys,
    check: checkNotInClass,
  },
};

/**
 * I2 and I3.
 * @param {Certificate} certificate
 */
function checkInstanceKeys(certificate) {
  const { claim, instance } = certificate;
  const allowed = CLAIMS[claim].instanceKeys(certificate);
  for (const [key, at] of instance.keys) {
    if (key !== "vertices" && !allowed.includes(key)) throw new Fault("I3", at, `"${key}" does not go with this claim`);
  }
  checkKind(instance, allowed.includes("crossings") || allowed.includes("points"));
}

/**
 * F6, and F4 for the two kinds of refutation.
 * @param {Certificate} certificate
 */
function checkProofKeys(certificate) {
  const { at, keys, claim, refutation } = certificate;
  const wanted = CLAIMS[claim].keys(certificate);
  const missing = wanted.find((key) => !keys.has(key));
  if (missing) throw new Fault("F6", at, `the claim ${claim} needs "${missing}"`);
  for (const [key, keyAt] of keys) {
    if (!COMMON_KEYS.includes(key) && !wanted.includes(key))
      throw new Fault("F6", keyAt, `"${key}" does not go with this claim`);
  }
  if (!refutation) return;
  if (claim === "not-realizable" && refutation.parts) throw new Fault("F4", refutation.at, 'this claim has no "parts"');
  if (claim !== "not-realizable" && !refutation.parts)
    throw new Fault("F6", refutation.at, 'the refutation has no key "parts"');
}

/**
 * The rules L, F and I that need the whole certificate, in the specification's order.
 * @param {Certificate} certificate
 */
export function checkForm(certificate) {
  const { format, claim, instance, reader } = certificate;
  const late = format === 1 ? reader.faultsInFormat1 : {};
  if (late.F4) throw late.F4;
  checkSize(instance, format);
  if (late.F7) throw late.F7;
  checkVertices(reader, instance.vertices);
  if (!certificate.class && claim.endsWith("in-class"))
    throw new Fault("F6", certificate.at, `the claim ${claim} needs "class"`);
  checkInstanceKeys(certificate);
  checkProofKeys(certificate);
  return checkInstance(instance);
}

/** @type {Claim["check"]} */
export const checkProof = (certificate, instance, progress) =>
  CLAIMS[certificate.claim].check(certificate, instance, progress);
