// The search of rule C8, which finds the extensions of a parent by one vertex.

import { range } from "../graph.mjs";
import { RotationSystem } from "../rotations.mjs";
import { codeOfFirstFour } from "./five.mjs";

/** @param {number} bits */
function countBits(bits) {
  let count = 0;
  for (; bits !== 0; bits &= bits - 1) count++;
  return count;
}

/**
 * Gap g of a vertex lies after its neighbour at place g. A **choice** is a vertex u with a gap g, and has the
 * number u * gaps + g.
 */
export class Extensions {
  #parent;
  /** The number of old vertices, and so the name of the new one. */
  #z;
  #gaps;
  #allowed;
  #limit;
  /** The parent with z in the chosen gaps. Old neighbours have even places, and z has odd ones. */
  #system;
  /** The chosen gap of each vertex. */
  #chosen;
  /** For two choices, at one * choices + other, their discord. */
  #discords;
  /** For each choice (u, g), the sum over w > u of its least discord with a gap of w. */
  #toCome;
  /** At level v and for each choice, the sum of its discords with the chosen gaps of the vertices before v. */
  #withChosen;

  /**
   * @param {RotationSystem} parent
   * @param {Uint8Array} allowed the table for case 1
   * @param {number} spare how many crossings the new vertex may add
   */
  constructor(parent, allowed, spare) {
    this.#parent = parent;
    this.#z = parent.n;
    this.#gaps = parent.n - 1;
    this.#allowed = allowed;
    this.#limit = 2 * spare;
    this.#system = new RotationSystem([...parent.rotations, []]);
    this.#system.places = this.#system.places.map((place) => 2 * place);
    this.#chosen = range(parent.n);
    const choices = this.#z * this.#gaps;
    this.#discords = new Uint8Array(choices * choices);
    this.#toCome = new Int32Array(choices);
    this.#withChosen = new Int32Array((this.#z + 1) * choices);
    if (spare < Infinity) this.#computeDiscords();
  }

  /**
   * @param {number} v
   * @param {number} gap
   */
  #choose(v, gap) {
    this.#chosen[v] = gap;
    this.#system.places[v * this.#system.n + this.#z] = 2 * gap + 1;
  }

  /**
   * For each gap of a, the set of the other old vertices c with cw(a; b, z, c), as bits.
   * @param {number} a
   * @param {number} b
   */
  #sidesAt(a, b) {
    return range(this.#gaps).map((gap) => {
      this.#choose(a, gap);
      let bits = 0;
      for (let c = 0; c < this.#z; c++) if (c !== a && c !== b && this.#system.cw(a, b, this.#z, c)) bits |= 1 << c;
      return bits;
    });
  }

  #computeDiscords() {
    const gaps = this.#gaps;
    for (let a = 0; a < this.#z; a++) {
      for (let b = a + 1; b < this.#z; b++) {
        const atB = this.#sidesAt(b, a);
        this.#sidesAt(a, b).forEach((bits, g) => {
          // The side bit s(b) is the opposite of cw(b; a, z, c). So s(a) and s(b) differ where the two sets agree.
          const discords = atB.map((others) => this.#z - 2 - countBits(bits ^ others));
          this.#discords.set(discords, (a * gaps + g) * this.#toCome.length + b * gaps);
          this.#toCome[a * gaps + g] += Math.min(...discords);
        });
      }
    }
  }

  /**
   * The second part of the bound of Lemma 2, after the gap of v was chosen. Fills the next level on the way.
   * @param {number} v
   */
  #boundAfter(v) {
    const gaps = this.#gaps;
    const choices = this.#toCome.length;
    const row = (v * gaps + this.#chosen[v]) * choices;
    let bound = 0;
    for (let u = v + 1; u < this.#z; u++) {
      let least = Infinity;
      for (let choice = u * gaps; choice < (u + 1) * gaps; choice++) {
        const withChosen = this.#withChosen[v * choices + choice] + this.#discords[row + choice];
        this.#withChosen[(v + 1) * choices + choice] = withChosen;
        least = Math.min(least, withChosen + this.#toCome[choice]);
      }
      bound += least;
    }
    return bound;
  }

  /**
   * Whether v, z and any three earlier vertices are in the table.
   * @param {number} v
   */
  #fivesAllowed(v) {
    for (let c = v - 1; c >= 2; c--) {
      for (let b = 1; b < c; b++) {
        for (let a = 0; a < b; a++)
          if (!this.#allowed[codeOfFirstFour(this.#system, a, b, c, v, this.#z)]) return false;
      }
    }
    return true;
  }

  /** The extension with the chosen gaps. */
  #result() {
    const z = this.#z;
    const rotations = this.#parent.rotations.map((rotation, v) => rotation.toSpliced(this.#chosen[v] + 1, 0, z));
    const afterZero = range(z)
      .slice(1)
      .sort((a, b) => (this.#system.corners(0, a, b, z) % 2 === 1 ? -1 : 1));
    return new RotationSystem([...rotations, [0, ...afterZero]]);
  }

  /**
   * Calls `visit` with every extension that the two cases do not drop.
   * @param {(extension: RotationSystem) => void} visit
   * @param {number} v the vertex whose gap is to be chosen
   * @param {number} discord the sum over all pairs of earlier vertices
   */
  forEach(visit, v = 0, discord = 0) {
    if (v === this.#z) {
      visit(this.#result());
      return;
    }
    for (let gap = 0; gap < this.#gaps; gap++) {
      this.#choose(v, gap);
      const sum = discord + this.#withChosen[v * this.#toCome.length + v * this.#gaps + gap];
      if (this.#limit < Infinity && sum + this.#boundAfter(v) > this.#limit) continue;
      if (this.#fivesAllowed(v)) this.forEach(visit, v + 1, sum);
    }
  }
}
