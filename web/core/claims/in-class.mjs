// The claim `in-class`: the rules M1 to M5.

import { disagreement } from "../agreement.mjs";
import { passesTest } from "../classes.mjs";
import { isPermutation, range } from "../graph.mjs";
import { checkSigns } from "../instance.mjs";
import { RotationSystem } from "../rotations.mjs";
import { forbiddenTuple, readSigns, rotationsOfSigns } from "../signs.mjs";
import { Fault, given } from "../verdict.mjs";
import { checkDrawing } from "./realizable.mjs";

/** @import { Certificate, ClassName } from "../form.mjs" */
/** @import { Instance } from "../instance.mjs" */
/** @import { IsMinus } from "../signs.mjs" */
/** @import { Figures, Progress } from "../verdict.mjs" */

/**
 * M4.
 * @param {IsMinus} isMinus
 * @param {number} n
 * @param {ClassName} className
 * @param {number} at
 * @param {Progress} progress
 */
function checkAllowed(isMinus, n, className, at, progress) {
  const tuple = forbiddenTuple(isMinus, n, className, progress);
  if (tuple) throw new Fault("M4", at, `the signs of ${tuple.join(", ")} are forbidden`);
}

/**
 * M1, M3, M4 and M5.
 * @param {NonNullable<Certificate["sweep"]>} sweep
 * @param {Instance} instance
 * @param {ClassName} className
 * @param {Progress} progress
 */
function checkSweep({ at, keys, order, signs }, instance, className, progress) {
  const { n } = instance;
  const signsAt = given(keys.get("signs"));
  checkSigns(signs, n, "M1", signsAt);
  if (!isPermutation(order.items, n))
    throw new Fault("M3", order.at, "the order does not have every vertex exactly once");
  const isMinus = readSigns(signs, n);
  checkAllowed(isMinus, n, className, signsAt, progress);

  const byPlace = rotationsOfSigns(isMinus, n);
  const rotations = range(n).map((v) => byPlace[order.items.indexOf(v)].map((place) => order.items[place]));
  const difference = disagreement(new RotationSystem(rotations), range(n), instance);
  if (difference) throw new Fault("M5", at, difference);
}

/**
 * @param {Certificate} certificate
 * @param {Instance} instance
 * @param {Progress} progress
 * @returns {Figures}
 */
export function checkInClass(certificate, instance, progress) {
  const { drawing, sweep } = certificate;
  const { at, n, signs } = instance;
  const className = given(certificate.class);
  if (drawing) {
    checkDrawing(drawing, instance, progress);
    // M2: the rotations of the drawing pass the test of the class.
    const system = new RotationSystem(drawing.rotations.items.map((rotation) => rotation.items));
    if (!passesTest(system, className, progress))
      throw new Fault("M2", drawing.at, "the drawing fails the test of the class");
  } else if (sweep) {
    checkSweep(sweep, instance, className, progress);
  } else {
    checkAllowed(readSigns(given(signs), n), n, className, at, progress);
  }
  return { class: className, vertices: n };
}
