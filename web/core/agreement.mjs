// Whether a rotation system on some vertices agrees with an instance, for the rules M5 and M10.

import { arcOf, sameCycle, spellPair } from "./graph.mjs";
import { findFour, restrict } from "./rotations.mjs";
import { given } from "./verdict.mjs";

/** @import { Instance } from "./instance.mjs" */
/** @import { RotationSystem } from "./rotations.mjs" */

/**
 * Says how the two differ, if they do.
 * @param {RotationSystem} system in which i stands for `vertices[i]`
 * @param {number[]} vertices in increasing order
 * @param {Instance} instance
 */
export function disagreement(system, vertices, { crossings, rotations }) {
  if (!crossings) {
    const restriction = restrict(
      vertices,
      vertices.map((v) => given(rotations)[v]),
    );
    const turned = vertices.find((_, i) => !sameCycle(system.rotations[i], restriction.rotations[i]));
    return turned === undefined ? undefined : `vertex ${turned} has another rotation in the instance`;
  }
  /** @type {string | undefined} */
  let difference;
  /** @type {(a: number, b: number, c: number, d: number) => boolean} */
  const differs = (a, b, c, d) => {
    const e = arcOf(vertices[a], vertices[b]);
    const f = arcOf(vertices[c], vertices[d]);
    const inInstance = crossings.has(e, f);
    if (system.crosses(a, b, c, d) === inInstance) return false;
    difference = `${spellPair([e, f])} ${inInstance ? "cross only" : "do not cross"} in the instance`;
    return true;
  };
  findFour(system.n, (a, b, c, d) => differs(a, b, c, d) || differs(a, c, b, d) || differs(a, d, b, c));
  return difference;
}
