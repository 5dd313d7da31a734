// The claim `complete-list`: the rules C.

import { passesTest } from "../classes.mjs";
import { LIMITS } from "../limits.mjs";
import { Extensions } from "../lists/extensions.mjs";
import { allowedFirstFours, haveDrawing } from "../lists/five.mjs";
import { canonicalText, parseItem, spellItem } from "../lists/items.mjs";
import { findFour, loadsOf } from "../rotations.mjs";
import { Fault, given } from "../verdict.mjs";

/** @import { Certificate, ClassName } from "../form.mjs" */
/** @import { Instance } from "../instance.mjs" */
/** @import { RotationSystem } from "../rotations.mjs" */
/** @import { Figures, Progress } from "../verdict.mjs" */
/** @import { List } from "../yaml/cursor.mjs" */

/** @typedef {List<{text: string, at: number}>} Items */

/**
 * The conditions of list k.
 * @typedef {{k: number, most: number, family: ClassName | undefined}} Conditions
 */

/**
 * @param {Instance} instance
 * @param {number} k
 * @returns {Conditions}
 */
function conditionsOf({ n, maxCrossings = Infinity, className }, k) {
  let most = maxCrossings;
  for (let size = n; size > Math.max(k, 4); size--) most = Math.floor((most * (size - 4)) / size);
  return { k, most, family: className };
}

/** @type {(loads: number[]) => number} */
const crossingsFrom = (loads) => loads.reduce((sum, load) => sum + load, 0) / 4;

/** @param {RotationSystem} system */
function isDrawable(system) {
  return !findFour(system.n, (a, b, c, d) => {
    for (let e = d + 1; e < system.n; e++) if (!haveDrawing(system, a, b, c, d, e)) return true;
    return !system.sound(a, b, c, d);
  });
}

/**
 * C2 to C7. Returns the canonical texts of the items.
 * @param {Items} list
 * @param {Conditions} conditions
 * @param {Progress} progress
 */
function checkItems(list, { k, most, family }, progress) {
  if (k <= 3 && list.items.length === 0) throw new Fault("C7", list.at, `list ${k} is empty`);
  /** @type {Set<string>} */
  const classes = new Set();
  list.items.forEach(({ text, at }, i) => {
    progress(i / list.items.length);
    const item = `item ${i + 1} of list ${k}`;
    const system = parseItem(text, k);
    if (!system) throw new Fault("C2", at, `${item} is not a rotation system of K${k}`);
    if (!isDrawable(system)) throw new Fault("C3", at, `${item} has four or five vertices with no drawing`);
    const loads = loadsOf(system);
    if (crossingsFrom(loads) > most) throw new Fault("C4", at, `${item} has more than ${most} crossings`);
    if (family && !passesTest(system, family)) throw new Fault("C5", at, `${item} is not in the family`);
    const canonical = canonicalText(system, loads);
    if (classes.has(canonical)) throw new Fault("C6", at, `${item} is in the class of an earlier item`);
    classes.add(canonical);
  });
  return classes;
}

/**
 * C8.
 * @param {Items} parents list k - 1
 * @param {{at: number, classes: Set<string>}} list list k
 * @param {Conditions} conditions
 * @param {Progress} progress
 */
function checkNoneMissing(parents, { at, classes }, { k, most, family }, progress) {
  parents.items.forEach(({ text }, i) => {
    progress(i / parents.items.length);
    const parent = given(parseItem(text, k - 1));
    const spare = most - crossingsFrom(loadsOf(parent));
    new Extensions(parent, allowedFirstFours(family), spare).forEach((extension) => {
      const loads = loadsOf(extension);
      const leading = loads[k - 1] === Math.max(...loads);
      if (leading && !classes.has(canonicalText(extension, loads)) && (!family || passesTest(extension, family))) {
        throw new Fault("C8", at, `list ${k} lacks the class of "${spellItem(extension)}"`);
      }
    });
  });
}

/**
 * @param {Certificate} certificate
 * @param {Instance} instance
 * @param {Progress} progress
 * @returns {Figures}
 */
export function checkCompleteList(certificate, instance, progress) {
  const { n, maxCrossings, className } = instance;
  if (n > LIMITS.listVertices)
    throw new Fault("L1", instance.at, `the limit for a list is ${LIMITS.listVertices} vertices`);
  if ((maxCrossings ?? 0) > LIMITS.listCrossings) {
    throw new Fault("L1", instance.at, `the limit for max-crossings is ${LIMITS.listCrossings}`);
  }
  const { at, items: lists } = given(certificate.lists);
  if (lists.length !== n) throw new Fault("C1", at, `there are ${lists.length} lists for ${n} vertices`);

  const classes = lists.map((list, i) => checkItems(list, conditionsOf(instance, i + 1), progress));
  for (let k = 4; k <= n; k++) {
    checkNoneMissing(
      lists[k - 2],
      { at: lists[k - 1].at, classes: classes[k - 1] },
      conditionsOf(instance, k),
      progress,
    );
  }
  return {
    vertices: n,
    classes: classes[n - 1].size,
    ...(maxCrossings !== undefined && { "max-crossings": maxCrossings }),
    ...(className && { class: className }),
  };
}
