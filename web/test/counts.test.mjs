// The counts that the specification gives for testing a verifier.

import assert from "node:assert/strict";
import { test } from "node:test";
import { passesTest } from "../core/classes.mjs";
import { Extensions } from "../core/lists/extensions.mjs";
import { allowedFirstFours, drawableFives } from "../core/lists/five.mjs";
import { canonicalText, parseItem } from "../core/lists/items.mjs";
import { loadsOf } from "../core/rotations.mjs";
import { Search } from "../core/search.mjs";
import { given } from "../core/verdict.mjs";

/** @import { ClassName } from "../core/form.mjs" */
/** @import { RotationSystem } from "../core/rotations.mjs" */

test("the search of O6 finds 4, 207 and 53,664 sets of crossings", () => {
  const counts = [4, 5, 6].map((n) => {
    const search = new Search(n, {});
    const sets = new Set();
    search.some(() => !sets.add(search.crossed.join()));
    return sets.size;
  });
  assert.deepEqual(counts, [4, 207, 53_664]);
});

test("414 rotation systems of K5 have a drawing, and the search finds each when it is prescribed", () => {
  assert.equal(drawableFives().size, 414);
  for (const system of drawableFives().values()) {
    assert.ok(new Search(5, { clockwise: (v, a, b, c) => system.cw(v, a, b, c) }).some(() => true));
  }
});

/** @param {RotationSystem[]} parents */
function classesAfter(parents) {
  /** @type {Map<string, RotationSystem>} */
  const classes = new Map();
  for (const parent of parents) {
    new Extensions(parent, allowedFirstFours(undefined), Infinity).forEach((extension) => {
      const loads = loadsOf(extension);
      if (loads[parent.n] === Math.max(...loads)) classes.set(canonicalText(extension, loads), extension);
    });
  }
  return [...classes.values()];
}

test("the search of C8 and the six tests give the published numbers of classes", () => {
  const lists = [classesAfter([given(parseItem("12 02 01", 3))])];
  while (lists.length < 4) lists.push(classesAfter(lists[lists.length - 1]));
  assert.deepEqual(
    lists.map((list) => list.length),
    [2, 5, 102, 11_556],
  );

  /** @type {[ClassName, number[]][]} */
  const expected = [
    ["convex", [2, 3, 16, 139]],
    ["h-convex", [2, 3, 15, 126]],
    ["generalized-twisted", [1, 1, 3, 9]],
    ["crossing-maximal", [1, 2, 10, 115]],
    ["monotone", [2, 5, 95, 8176]],
    ["pseudolinear", [2, 3, 15, 122]],
  ];
  for (const [name, counts] of expected) {
    assert.deepEqual(
      lists.map((list) => list.filter((system) => passesTest(system, name)).length),
      counts,
      name,
    );
  }
});
