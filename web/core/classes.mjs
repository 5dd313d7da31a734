// The six tests of classes.md, for a rotation system whose four-sets are all sound.

import { range } from "./graph.mjs";
import { findFour } from "./rotations.mjs";

/** @import { ClassName } from "./form.mjs" */
/** @import { RotationSystem } from "./rotations.mjs" */
/** @import { Progress } from "./verdict.mjs" */

/** @typedef {(system: RotationSystem, progress: Progress) => boolean} Test */

/** The sides of a triangle, as bits. */
const LEFT = 1;
const RIGHT = 2;

/** Which sides of each triangle are spoilt by some vertex. */
class SpoiltSides {
  /** Each triangle once. @type {number[][]} */
  triangles = [];
  #n;
  #sides;

  /**
   * @param {RotationSystem} system
   * @param {Progress} progress
   */
  constructor(system, progress) {
    const { n } = system;
    this.#n = n;
    this.#sides = new Uint8Array(n * n * n);
    for (let a = 0; a < n; a++) {
      progress(a / n);
      for (let b = a + 1; b < n; b++) for (let c = b + 1; c < n; c++) this.#add(system, a, b, c);
    }
  }

  /** @type {(system: RotationSystem, a: number, b: number, c: number) => void} */
  #add(system, a, b, c) {
    const n = this.#n;
    let sides = 0;
    for (let d = 0; d < n; d++) {
      if (d !== a && d !== b && d !== c && system.haveCrossing(a, b, c, d))
        sides |= system.onRight(a, b, c, d) ? RIGHT : LEFT;
    }
    const mirrored = (sides & LEFT ? RIGHT : 0) | (sides & RIGHT ? LEFT : 0);
    for (const [x, y, z] of [
      [a, b, c],
      [b, c, a],
      [c, a, b],
    ]) {
      this.#sides[(x * n + y) * n + z] = sides;
      this.#sides[(y * n + x) * n + z] = mirrored;
    }
    this.triangles.push([a, b, c]);
  }

  /** @type {(a: number, b: number, c: number) => number} */
  of(a, b, c) {
    return this.#sides[(a * this.#n + b) * this.#n + c];
  }

  get convex() {
    return !this.#sides.includes(LEFT | RIGHT);
  }
}

/** @type {Test} */
function isCrossingMaximal(system) {
  return !findFour(system.n, (a, b, c, d) => !system.haveCrossing(a, b, c, d));
}

/** @type {Test} */
function isHConvex(system, progress) {
  const spoilt = new SpoiltSides(system, progress);
  /** @type {(a: number, b: number, c: number, d: number) => boolean} */
  const onForcedSide = (a, b, c, d) => spoilt.of(a, b, c) === (system.onRight(a, b, c, d) ? LEFT : RIGHT);
  /** @type {(a: number, b: number, c: number, d: number) => boolean} */
  const clash = (a, b, c, d) => onForcedSide(a, b, c, d) && onForcedSide(a, b, d, c);
  /** @type {(a: number, b: number, c: number, d: number) => boolean} */
  const eitherClashes = (a, b, c, d) => clash(a, b, c, d) || clash(c, d, a, b);
  return (
    spoilt.convex &&
    !findFour(
      system.n,
      (a, b, c, d) => eitherClashes(a, b, c, d) || eitherClashes(a, c, b, d) || eitherClashes(a, d, b, c),
    )
  );
}

/**
 * Whether c sees some a, d, e, b in this cyclic order, where a-c crosses b-d and b-c crosses a-e.
 * @param {RotationSystem} system
 * @param {number} c
 */
function seesPentagon(system, c) {
  return system.rotations[c].some((a) => {
    const [, ...others] = system.readFrom(c, a);
    return others.some((b, place) => {
      const between = others.slice(0, place);
      const first = between.findIndex((d) => system.crosses(a, c, b, d));
      return first >= 0 && between.slice(first + 1).some((e) => system.crosses(b, c, a, e));
    });
  });
}

/** @param {RotationSystem} system */
function hasEdgeCrossedTwice(system) {
  const edges = range(system.n).flatMap((b) => range(b).map((a) => [a, b]));
  return edges.some(([a, b]) => {
    const independent = edges.filter((edge) => !edge.includes(a) && !edge.includes(b));
    return independent.filter(([c, d]) => system.crosses(a, b, c, d)).length === 2;
  });
}

/** @type {Test} */
function isGeneralizedTwisted(system, progress) {
  if (!isCrossingMaximal(system, progress)) return false;
  for (let c = 0; c < system.n; c++) {
    progress(c / system.n);
    if (seesPentagon(system, c)) return false;
  }
  return system.n !== 6 || hasEdgeCrossedTwice(system);
}

/** @typedef {(a: number, b: number, c: number) => boolean} TurnsRight */

/**
 * Whether a condition holds for some outer corner (v, t).
 * @param {RotationSystem} system
 * @param {Progress} progress
 * @param {(turnsRight: TurnsRight, v: number) => boolean} condition
 */
function someOuterCorner(system, progress, condition) {
  return system.rotations.some((rotation, v) =>
    rotation.some((t) => {
      progress(v / system.n);
      /** @type {(x: number, y: number) => boolean} */
      const comesBefore = (x, y) => x === t || (y !== t && system.cw(v, t, x, y));
      /** @type {TurnsRight} */
      const turnsRight = (a, b, c) => {
        if (a === v) return comesBefore(b, c);
        if (b === v) return comesBefore(c, a);
        return c === v ? comesBefore(a, b) : !system.onRight(a, b, c, v);
      };
      return condition(turnsRight, v);
    }),
  );
}

/** @type {Test} */
function isPseudolinear(system, progress) {
  const spoilt = new SpoiltSides(system, progress);
  return someOuterCorner(system, progress, (turnsRight) =>
    spoilt.triangles.every(([a, b, c]) => !(spoilt.of(a, b, c) & (turnsRight(a, b, c) ? RIGHT : LEFT))),
  );
}

/**
 * Whether j can follow a set that is not empty.
 * @param {RotationSystem} system
 * @param {TurnsRight} turnsRight
 * @param {number[]} inSet 1 for each vertex of the set, and else 0
 * @param {number} j
 */
function canFollow(system, turnsRight, inSet, j) {
  const rotation = system.rotations[j];
  // A reading has the vertices outside the set first exactly if it starts at the only step out of the set.
  const stepsOut = rotation.filter((x, i) => !inSet[x] && inSet[rotation[(i || rotation.length) - 1]]);
  if (stepsOut.length > 1) return false;
  return (stepsOut.length === 1 ? stepsOut : rotation).some((start) => {
    const reading = system.readFrom(j, start);
    return reading.every((x, i) => reading.every((y, k) => k <= i || inSet[x] !== inSet[y] || turnsRight(j, x, y)));
  });
}

/** @type {Test} */
function isMonotone(system, progress) {
  const vertices = range(system.n);
  return someOuterCorner(system, progress, (turnsRight, v) => {
    const inSet = vertices.map((w) => Number(w === v));
    const reached = new Set();
    /** @type {(size: number) => boolean} */
    const canGrow = (size) => {
      if (size === system.n) return true;
      const key = inSet.join("");
      if (reached.has(key)) return false;
      reached.add(key);
      return vertices.some((j) => {
        if (inSet[j] || !canFollow(system, turnsRight, inSet, j)) return false;
        inSet[j] = 1;
        const grown = canGrow(size + 1);
        inSet[j] = 0;
        return grown;
      });
    };
    return canGrow(1);
  });
}

/** @type {Record<ClassName, Test>} */
const TESTS = {
  convex: (system, progress) => new SpoiltSides(system, progress).convex,
  "h-convex": isHConvex,
  "generalized-twisted": isGeneralizedTwisted,
  "crossing-maximal": isCrossingMaximal,
  monotone: isMonotone,
  pseudolinear: isPseudolinear,
};

/**
 * @param {RotationSystem} system
 * @param {ClassName} className
 * @param {Progress} [progress]
 */
export function passesTest(system, className, progress = () => {}) {
  return system.n <= 3 || TESTS[className](system, progress);
}
