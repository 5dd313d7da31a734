// Strings of signs: their forbidden tuples, and the rotations that they give.

import { range } from "./graph.mjs";

/** @import { ClassName } from "./form.mjs" */
/** @import { Progress } from "./verdict.mjs" */

/**
 * Whether the sign of i < j < k is `-`.
 * @typedef {(i: number, j: number, k: number) => boolean} IsMinus
 */

/**
 * @param {string} signs
 * @param {number} n
 * @returns {IsMinus}
 */
export function readSigns(signs, n) {
  /** At i * n + j, the number that k must be added to for the place of the sign ijk. */
  const offsets = new Int32Array(n * n);
  let place = 0;
  for (let i = 0; i < n; i++) {
    for (let j = i + 1; j < n; j++) {
      offsets[i * n + j] = place - (j + 1);
      place += n - (j + 1);
    }
  }
  return (i, j, k) => signs[offsets[i * n + j] + k] === "-";
}

/**
 * The signs as sets of vertices, 32 to a word, so that the last vertex of a tuple is tried 32 at a time.
 * A set is an offset into `words`.
 */
class SignSets {
  /**
   * @param {IsMinus} isMinus
   * @param {number} n
   */
  constructor(isMinus, n) {
    this.n = n;
    this.size = Math.ceil(n / 32);
    this.words = new Int32Array(n * n * this.size);
    for (let i = 0; i < n; i++) {
      for (let j = i + 1; j < n; j++) {
        for (let k = j + 1; k < n; k++) {
          if (!isMinus(i, j, k)) continue;
          this.words[this.last(i, j) + (k >> 5)] |= 1 << k;
          this.words[this.middle(i, k) + (j >> 5)] |= 1 << j;
        }
      }
    }
  }

  /**
   * The set of the k for which ijk is `-`.
   * @type {(i: number, j: number) => number}
   */
  last(i, j) {
    return (i * this.n + j) * this.size;
  }

  /**
   * The set of the j for which ijk is `-`.
   * @type {(i: number, k: number) => number}
   */
  middle(i, k) {
    return (k * this.n + i) * this.size;
  }
}

/**
 * The least vertex of a word of a set that lies strictly between two others, or -1.
 * @param {number} bits
 * @param {number} word the number of the word
 * @param {number} low
 * @param {number} high
 */
function vertexBetween(bits, word, low, high) {
  if (low >> 5 === word) bits &= -2 << low;
  const vertex = 32 * word + 31 - Math.clz32(bits & -bits);
  return bits !== 0 && vertex < high ? vertex : -1;
}

/**
 * A forbidden 4-tuple that starts with a.
 * @param {SignSets} sets
 * @param {IsMinus} isMinus
 * @param {number} a
 * @param {boolean} monotone
 */
function forbiddenFour(sets, isMinus, a, monotone) {
  const { n, size, words } = sets;
  for (let b = a + 1; b < n; b++) {
    for (let c = b + 1; c < n; c++) {
      const abc = isMinus(a, b, c) ? -1 : 0;
      for (let word = c >> 5; word < size; word++) {
        const abd = words[sets.last(a, b) + word];
        const acd = words[sets.last(a, c) + word];
        const first = abc ^ abd;
        const second = abd ^ acd;
        const third = acd ^ words[sets.last(b, c) + word];
        // The signs change at least twice. Only `+--+` and `-++-` do so without a change in the middle.
        const twice = (second & (first | third)) | (monotone ? 0 : first & third);
        const d = vertexBetween(twice, word, c, n);
        if (d >= 0) return [a, b, c, d];
      }
    }
  }
  return undefined;
}

/**
 * A forbidden 5-tuple that starts with a: abe, ade and bcd are equal, and ace is the opposite.
 * @param {SignSets} sets
 * @param {IsMinus} isMinus
 * @param {number} a
 */
function forbiddenFive(sets, isMinus, a) {
  const { n, words } = sets;
  for (let e = a + 4; e < n; e++) {
    for (let b = a + 1; b < e; b++) {
      const abe = isMinus(a, b, e);
      const flip = abe ? 0 : -1;
      for (let c = b + 1; c < e; c++) {
        if (isMinus(a, c, e) === abe) continue;
        for (let word = c >> 5; word <= e >> 5; word++) {
          const equal = (words[sets.middle(a, e) + word] ^ flip) & (words[sets.last(b, c) + word] ^ flip);
          const d = vertexBetween(equal, word, c, e);
          if (d >= 0) return [a, b, c, d, e];
        }
      }
    }
  }
  return undefined;
}

/**
 * @param {IsMinus} isMinus
 * @param {number} n
 * @param {ClassName} className `monotone` or `pseudolinear`
 * @param {Progress} progress
 */
export function forbiddenTuple(isMinus, n, className, progress) {
  const sets = new SignSets(isMinus, n);
  const monotone = className === "monotone";
  for (let a = 0; a < n; a++) {
    progress(a / n);
    const tuple = forbiddenFour(sets, isMinus, a, monotone) ?? (monotone ? forbiddenFive(sets, isMinus, a) : undefined);
    if (tuple) return tuple;
  }
  return undefined;
}

/**
 * The rotations of signs without a forbidden tuple.
 * @param {IsMinus} isMinus
 * @param {number} n
 */
export function rotationsOfSigns(isMinus, n) {
  return range(n).map((j) => {
    /** @type {(x: number, y: number) => number} */
    const byTurn = (x, y) => {
      if (x > y) return -byTurn(y, x);
      return (j < x ? isMinus(j, x, y) : isMinus(x, y, j)) ? -1 : 1;
    };
    return [
      ...range(n)
        .slice(j + 1)
        .sort(byTurn),
      ...range(j).sort(byTurn),
    ];
  });
}
