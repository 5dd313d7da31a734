// The spelling of an item, and the canonical text of its class.

import { isPermutation, range } from "../graph.mjs";
import { RotationSystem } from "../rotations.mjs";

const DIGITS = "0123456789abcdef";

/**
 * The system that a text spells, if it is an item of list k.
 * @param {string} text
 * @param {number} k
 */
export function parseItem(text, k) {
  if (text.length !== k * k - 1) return undefined;
  const rotations = text.split(" ").map((word) => [...word].map((digit) => DIGITS.indexOf(digit)));
  const fits = rotations.length === k && rotations.every((rotation, v) => isPermutation([v, ...rotation], k));
  return fits ? new RotationSystem(rotations) : undefined;
}

/** @param {RotationSystem} system */
export function spellItem({ rotations }) {
  return rotations.map((rotation) => rotation.map((w) => DIGITS[w]).join("")).join(" ");
}

/**
 * The text of a view, unless it is no less than the best so far.
 * @param {number[][]} rotations in the direction of the view
 * @param {number} v
 * @param {number} start the place of the neighbour w in the rotation of v
 * @param {number[] | undefined} best
 */
function betterText(rotations, v, start, best) {
  const degree = rotations.length - 1;
  const oldNames = [v];
  const newNames = range(rotations.length).fill(0);
  for (let i = 0; i < degree; i++) {
    const w = rotations[v][(start + i) % degree];
    newNames[w] = oldNames.push(w) - 1;
  }
  const text = [];
  let rival = best;
  for (const u of oldNames) {
    const first = rotations[u].indexOf(u === v ? oldNames[1] : v);
    for (let i = 0; i < degree; i++) {
      const name = newNames[rotations[u][(first + i) % degree]];
      if (rival && name > rival[text.length]) return undefined;
      if (rival && name < rival[text.length]) rival = undefined;
      text.push(name);
    }
  }
  return rival ? undefined : text;
}

/**
 * The least text of the views from the vertices with the greatest load.
 * @param {RotationSystem} system
 * @param {number[]} loads
 */
export function canonicalText({ n, rotations }, loads) {
  const greatest = Math.max(...loads);
  const mirrored = rotations.map((rotation) => [...rotation].reverse());
  /** @type {number[] | undefined} */
  let best;
  for (let v = 0; v < n; v++) {
    if (loads[v] < greatest) continue;
    for (let start = 0; start < n - 1; start++) {
      best = betterText(rotations, v, start, best) ?? best;
      best = betterText(mirrored, v, start, best) ?? best;
    }
  }
  return String.fromCharCode(...(best ?? []));
}
