// The table of the drawable rotation systems of K5. The search of O6 computes it when it is first needed.

import { passesTest } from "../classes.mjs";
import { range } from "../graph.mjs";
import { RotationSystem } from "../rotations.mjs";
import { Search } from "../search.mjs";

/** @import { ClassName } from "../form.mjs" */

/**
 * Three bits that fix the rotation of v among four of its neighbours.
 * @type {(system: RotationSystem, v: number, p: number, q: number, r: number, s: number) => number}
 */
function rotationCode(system, v, p, q, r, s) {
  return Number(system.cw(v, p, q, r)) | (Number(system.cw(v, p, q, s)) << 1) | (Number(system.cw(v, p, r, s)) << 2);
}

/**
 * Twelve bits that fix the rotations of a, b, c and d among these four and e.
 * @type {(system: RotationSystem, a: number, b: number, c: number, d: number, e: number) => number}
 */
export function codeOfFirstFour(system, a, b, c, d, e) {
  return (
    rotationCode(system, a, b, c, d, e) |
    (rotationCode(system, b, a, c, d, e) << 3) |
    (rotationCode(system, c, a, b, d, e) << 6) |
    (rotationCode(system, d, a, b, c, e) << 9)
  );
}

/** @type {typeof codeOfFirstFour} */
function codeOfFive(system, a, b, c, d, e) {
  return codeOfFirstFour(system, a, b, c, d, e) | (rotationCode(system, e, a, b, c, d) << 12);
}

/** @type {Map<number, RotationSystem> | undefined} */
let drawable;

/** The drawable systems, by their codes. */
export function drawableFives() {
  if (!drawable) {
    /** @type {Map<number, RotationSystem>} */
    const systems = new Map();
    const search = new Search(5, {});
    search.some(() => {
      const system = new RotationSystem(range(5).map((v) => search.rotationOf(v)));
      systems.set(codeOfFive(system, 0, 1, 2, 3, 4), system);
      return false;
    });
    drawable = systems;
  }
  return drawable;
}

/** @type {(system: RotationSystem, a: number, b: number, c: number, d: number, e: number) => boolean} */
export function haveDrawing(system, a, b, c, d, e) {
  return drawableFives().has(codeOfFive(system, a, b, c, d, e));
}

/** @type {Map<ClassName | undefined, Uint8Array>} */
const firstFours = new Map();

/**
 * Marks the `codeOfFirstFour` of each drawable system in a family, or of all if there is none.
 * @param {ClassName | undefined} family
 */
export function allowedFirstFours(family) {
  let allowed = firstFours.get(family);
  if (!allowed) {
    allowed = new Uint8Array(1 << 12);
    for (const system of drawableFives().values()) {
      if (!family || passesTest(system, family)) allowed[codeOfFirstFour(system, 0, 1, 2, 3, 4)] = 1;
    }
    firstFours.set(family, allowed);
  }
  return allowed;
}
