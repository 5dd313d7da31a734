// The claim `not-in-class`: the rules M6 to M11.

import { disagreement } from "../agreement.mjs";
import { passesTest } from "../classes.mjs";
import { increases, sameList, sorted } from "../graph.mjs";
import { LIMITS } from "../limits.mjs";
import { findFour, restrict } from "../rotations.mjs";
import { forbiddenTuple, readSigns } from "../signs.mjs";
import { Fault, given } from "../verdict.mjs";
import { checkObstruction } from "./not-realizable.mjs";

/** @import { Certificate, ClassName } from "../form.mjs" */
/** @import { Instance } from "../instance.mjs" */
/** @import { Figures, Progress } from "../verdict.mjs" */

/** @typedef {NonNullable<Certificate["part"]>} Part */

/**
 * The system of the part, under the second sentence of M8.
 * @param {Part} part
 * @param {Instance} instance
 */
function systemOf({ vertices: { items: vertices }, rotations }, instance) {
  if (!rotations)
    return restrict(
      vertices,
      vertices.map((v) => given(instance.rotations)[v]),
    );
  if (rotations.items.length !== vertices.length)
    throw new Fault("M8", rotations.at, "there is not one rotation for each vertex");
  rotations.items.forEach(({ at, items }, i) => {
    if (!sameList(sorted([vertices[i], ...items]), vertices)) {
      throw new Fault("M8", at, `the rotation of ${vertices[i]} does not have each other vertex exactly once`);
    }
  });
  return restrict(
    vertices,
    rotations.items.map((rotation) => rotation.items),
  );
}

/**
 * @param {Part} part
 * @param {Instance} instance
 * @param {ClassName} className
 * @param {Progress} progress
 */
function checkPart(part, instance, className, progress) {
  const { at, items: vertices } = part.vertices;
  if (vertices.length > LIMITS.partVertices)
    throw new Fault("L1", at, `the limit for a part is ${LIMITS.partVertices} vertices`);
  if (!increases(vertices)) throw new Fault("M6", at, "the vertices do not increase strictly");
  if ((part.rotations !== undefined) !== (instance.crossings !== undefined)) {
    throw new Fault("M8", part.at, "a part has rotations exactly if the instance has crossings");
  }

  if (instance.signs !== undefined) {
    const isMinus = readSigns(instance.signs, instance.n);
    const tuple = forbiddenTuple(
      (i, j, k) => isMinus(vertices[i], vertices[j], vertices[k]),
      vertices.length,
      className,
      progress,
    );
    if (!tuple) throw new Fault("M7", at, "no forbidden tuple lies among the vertices");
    return;
  }

  const system = systemOf(part, instance);
  const unsound = findFour(system.n, (a, b, c, d) => !system.sound(a, b, c, d));
  if (unsound)
    throw new Fault("M9", part.at, `the vertices ${unsound.map((i) => vertices[i]).join(", ")} have no drawing`);
  const difference = disagreement(system, vertices, instance);
  if (difference) throw new Fault("M10", part.at, difference);
  if (passesTest(system, className, progress)) throw new Fault("M11", part.at, "the part passes the test of the class");
}

/**
 * @param {Certificate} certificate
 * @param {Instance} instance
 * @param {Progress} progress
 * @returns {Figures}
 */
export function checkNotInClass(certificate, instance, progress) {
  const { obstruction, part } = certificate;
  const className = given(certificate.class);
  if (obstruction) checkObstruction(obstruction, instance);
  else checkPart(given(part), instance, className, progress);
  return { class: className, vertices: instance.n, ...(obstruction && { case: obstruction.case }) };
}
