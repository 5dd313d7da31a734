// Rotation systems of complete graphs, and what the specification reads off them.

import { range } from "./graph.mjs";

export class RotationSystem {
  /** @param {number[][]} rotations list v has every vertex but v exactly once */
  constructor(rotations) {
    const n = rotations.length;
    this.n = n;
    this.rotations = rotations;
    /** At v * n + w, the place of w in the rotation of v. Only the order of the places matters. */
    this.places = new Array(n * n).fill(0);
    rotations.forEach((rotation, v) => rotation.forEach((w, place) => (this.places[v * n + w] = place)));
  }

  /**
   * Whether the rotation of v has a, b and c in this cyclic order.
   * @param {number} v
   * @param {number} a
   * @param {number} b
   * @param {number} c
   */
  cw(v, a, b, c) {
    const row = v * this.n;
    const x = this.places[row + a];
    const y = this.places[row + b];
    const z = this.places[row + c];
    return x < y ? y < z || z < x : y < z && z < x;
  }

  /**
   * How many corners of the triangle (a, b, c) towards d hold. These are also its side bits.
   * @type {(a: number, b: number, c: number, d: number) => number}
   */
  corners(a, b, c, d) {
    return Number(this.cw(a, b, d, c)) + Number(this.cw(b, c, d, a)) + Number(this.cw(c, a, d, b));
  }

  /** @type {(a: number, b: number, c: number, d: number) => boolean} */
  sound(a, b, c, d) {
    return (this.corners(a, b, c, d) + Number(this.cw(d, a, b, c))) % 2 === 0;
  }

  /** @type {(a: number, b: number, c: number, d: number) => boolean} */
  haveCrossing(a, b, c, d) {
    return this.corners(a, b, c, d) % 3 !== 0;
  }

  /**
   * Whether d lies on the right side of the triangle (a, b, c).
   * @type {(a: number, b: number, c: number, d: number) => boolean}
   */
  onRight(a, b, c, d) {
    return this.corners(a, b, c, d) >= 2;
  }

  /**
   * Whether the edge a-d crosses b-c.
   * @type {(a: number, d: number, b: number, c: number) => boolean}
   */
  crosses(a, d, b, c) {
    const first = this.cw(a, b, d, c);
    return first !== this.cw(b, c, d, a) && first !== this.cw(c, a, d, b);
  }

  /**
   * The rotation of v, read from its neighbour w.
   * @param {number} v
   * @param {number} w
   */
  readFrom(v, w) {
    const rotation = this.rotations[v];
    const start = rotation.indexOf(w);
    return [...rotation.slice(start), ...rotation.slice(0, start)];
  }
}

/**
 * Strikes all other vertices from some rotations, and renames each vertex by its place in `vertices`.
 * @param {number[]} vertices
 * @param {number[][]} rotations one for each of `vertices`
 */
export function restrict(vertices, rotations) {
  const names = new Map(vertices.map((v, i) => [v, i]));
  return new RotationSystem(rotations.map((rotation) => rotation.flatMap((w) => names.get(w) ?? [])));
}

/**
 * The first a < b < c < d below n that meet a condition.
 * @param {number} n
 * @param {(a: number, b: number, c: number, d: number) => boolean} condition
 */
export function findFour(n, condition) {
  for (let a = 0; a < n; a++) {
    for (let b = a + 1; b < n; b++) {
      for (let c = b + 1; c < n; c++) {
        for (let d = c + 1; d < n; d++) if (condition(a, b, c, d)) return [a, b, c, d];
      }
    }
  }
  return undefined;
}

/**
 * For each vertex, the number of crossings that it has a part in.
 * @param {RotationSystem} system
 */
export function loadsOf(system) {
  const loads = range(system.n).fill(0);
  findFour(system.n, (a, b, c, d) => {
    if (system.haveCrossing(a, b, c, d)) for (const v of [a, b, c, d]) loads[v]++;
    return false;
  });
  return loads;
}
