// Damage that knows the claims. Most of it keeps the cheap rules, by changing all the places that
// must agree, so that only the deepest check can notice. Some of it leaves the certificate valid.
import { baseDrawing, edgeOf, edgesOf, ends, independent, range, reversed, toggle, togglePair } from "./graph.mjs";
import { copy } from "./spell.mjs";

const CLASSES = ["convex", "h-convex", "generalized-twisted", "crossing-maximal", "monotone", "pseudolinear"];
const CASES = ["1a-k4-crossings", "1a-k5-even", "1a-k5-odd", "1b-k6-nonorientable", "rs-k4", "rs-k5"];
const REASONS = ["order", "kuratowski", "parity", "units", "sum", "symmetry"];
const CLAIMS = `realizable not-realizable z2-realizable not-z2-realizable crossing-number complete-list
  independent-odd-crossing-number straight-line in-class not-in-class`.split(/\s+/);

function somePair(instance, random) {
  const edges = edgesOf(instance);
  const e = random.pick(edges);
  const f = e && random.pick(edges.filter((other) => independent(e, other)));
  return f && [e, f];
}

function toggleSomePair(table, instance, random) {
  const pair = somePair(instance, random);
  if (pair) togglePair(table, ...pair);
}

function flipSign(holder, random) {
  const i = random.below(holder.signs.length);
  holder.signs = holder.signs.slice(0, i) + (holder.signs[i] === "+" ? "-" : "+") + holder.signs.slice(i + 1);
}

function otherVertices(holder, { vertices }, random) {
  const count = holder.vertices.length + (random.oneIn(4) ? random.step() : 0);
  holder.vertices = random.shuffled(range(vertices)).slice(0, count).sort((a, b) => a - b);
}

// Adds a crossing to the drawing or takes it away, and brings the statement into line.
function toggleCrossing({ instance, drawing: { orders }, bounds }, random) {
  const [e, f] = somePair(instance, random) ?? [];
  if (!e) return;
  const without = (own, other) => (orders[own] ?? []).filter((arc) => arc !== other && arc !== reversed(other));
  const crossed = without(e, f).length < (orders[e] ?? []).length;
  [orders[e], orders[f]] = [without(e, f), without(f, e)];
  if (!crossed) {
    const side = random.oneIn(2);
    random.insert(orders[e], side ? f : reversed(f));
    random.insert(orders[f], side ? reversed(e) : e);
  }
  if (instance.crossings) togglePair(instance.crossings, e, f);
  if (bounds) bounds.upper += crossed ? -1 : 1;
}

function flipCrossing({ drawing: { orders } }, random) {
  const e = random.pick(Object.keys(orders));
  const arc = random.pick(orders[e] ?? []);
  if (!arc) return;
  const f = edgeOf(...ends(arc));
  const flip = (list, edge) => (list ?? []).map((each) => (edgeOf(...ends(each)) === edge ? reversed(each) : each));
  [orders[e], orders[f]] = [flip(orders[e], f), flip(orders[f], e)];
}

function turnEdge({ instance, drawing }, random) {
  const v = random.below(drawing.rotations.length);
  random.swap(drawing.rotations[v] ?? []);
  if (instance.rotations) instance.rotations = copy(drawing.rotations);
}

function mirror({ instance, drawing }) {
  for (const rotation of [...drawing.rotations, ...(instance.rotations ?? [])]) rotation.reverse();
  for (const e in drawing.orders) drawing.orders[e] = drawing.orders[e].map(reversed);
}

function toggleEdge({ instance, drawing }, random) {
  const [a, b] = random.shuffled(range(instance.vertices));
  if (b === undefined) return;
  instance.edges = edgesOf(instance);
  toggle(instance.edges, edgeOf(a, b));
  if (drawing?.rotations[a]) toggle(drawing.rotations[a], b);
  if (drawing?.rotations[b]) toggle(drawing.rotations[b], a);
}

function toggleSwitch({ instance, solution, bounds }, random) {
  const edges = edgesOf(instance);
  const [e, v] = [random.pick(edges), random.below(instance.vertices)];
  if (!e) return;
  toggle((solution[e] ??= []), v);
  if (bounds) bounds.upper += random.below(5) - 2;
  if (!instance.crossings || random.oneIn(3)) return;
  for (const f of edges) if (independent(e, f) && ends(f).includes(v)) togglePair(instance.crossings, e, f);
}

// Raises the lower bound, beside an upper bound so poor that it cannot give the lie away.
function raiseLower(certificate, random) {
  const { instance, bounds, refutation } = certificate;
  const drawing = baseDrawing(instance);
  bounds.upper = Object.values(drawing.orders).flat().length / 2;
  if (certificate.solution) certificate.solution = {};
  else certificate.drawing = drawing;
  const part = random.pick(refutation?.parts ?? []);
  if (!part) return;
  if (random.oneIn(4)) {
    refutation.parts.push(copy(part));
    bounds.lower += part.lower;
  } else {
    part.lower++;
    bounds.lower++;
  }
}

function dropStep(steps, random) {
  const number = 1 + random.below(steps.length);
  steps.splice(number - 1, 1);
  for (const step of steps.filter((each) => each.uses)) {
    if (step.weights) step.weights = step.weights.filter((_, i) => step.uses[i] !== number);
    step.uses = step.uses.filter((used) => used !== number).map((used) => (used > number ? used - 1 : used));
  }
}

function damageReason(step, random) {
  const lists = [step.edges, step.atoms, step.uses, step.weights, step.map, step.crossings, step.paths];
  let list = random.pick(lists.filter((each) => each?.length));
  if (!list) return;
  if (Array.isArray(list[0]) && !random.oneIn(4)) list = random.pick(list);
  const i = random.below(list.length);
  if (typeof list[i] === "number" && random.oneIn(2)) list[i] = Math.abs(list[i] + random.step());
  else if (random.oneIn(2)) random.swap(list);
  else random.remove(list);
}

function damageRefutation({ refutation }, random) {
  const { atoms, steps } = refutation.parts ? (random.pick(refutation.parts) ?? {}) : refutation;
  const step = random.pick(steps ?? []);
  if (!step) return;
  const choice = random.below(12);
  if (choice < 3) random.remove(step.clause);
  else if (choice < 4 && step.clause.length > 0) step.clause[random.below(step.clause.length)] *= -1;
  else if (choice < 5) step.clause.push(random.step() * (1 + random.below(atoms.length)));
  else if (choice < 6) dropStep(steps, random);
  else if (choice < 7) random.swap(random.pick(atoms) ?? []);
  else if (choice < 8 && step.budget !== undefined) step.budget = Math.abs(step.budget + random.step());
  else if (choice < 8) step.by = random.pick(REASONS);
  else damageReason(step, random);
}

function movePoint(certificate, random) {
  const coordinate = () => `${random.below(9) - 4}${random.oneIn(4) ? `/${1 + random.below(3)}` : ""}`;
  const { points } = certificate.instance;
  points[random.below(points.length)] = [coordinate(), coordinate()];
  certificate.count = Math.abs(certificate.count + random.below(3) - 1);
}

function relabelled(item, random) {
  const words = item.split(" ");
  const names = random.shuffled(range(words.length));
  const result = [];
  words.forEach((word, v) => (result[names[v]] = [...word].map((w) => names[w]).join("")));
  return result.join(" ");
}

function damageList({ lists }, random) {
  const list = (random.oneIn(2) ? lists.at(-1) : random.pick(lists)) ?? [];
  if (list.length === 0) return;
  const item = String(random.remove(list));
  const letters = [...item];
  random.swap(letters);
  const changed = letters.join("");
  list.push(...random.pick([[], [relabelled(item, random)], [item, relabelled(item, random)], [changed], [item, changed]]));
}

function shortenLists({ instance, lists }) {
  instance.vertices--;
  lists.pop();
}

function opposite({ claim }) {
  return claim.startsWith("not-") ? claim.slice("not-".length) : `not-${claim}`;
}

// For each kind of damage: what the certificate must have, the damage, and how often to choose it.
const DAMAGES = [
  [() => true, (c, r) => (c.claim = r.oneIn(2) ? opposite(c) : r.pick(CLAIMS)), 1],
  [() => true, (c) => (c.format = c.format === "atcert/1" ? "atcert/2" : "atcert/1"), 1],
  [() => true, (c, r) => (c.instance.vertices = Math.max(0, c.instance.vertices + r.step())), 1],
  [() => true, (c, r, kin) => (c.instance = copy(r.pick(kin).instance)), 4],
  [(c) => c.instance.edges || c.bounds || c.instance.points, toggleEdge, 4],
  [(c) => c.instance.crossings, (c, r) => toggleSomePair(c.instance.crossings, c.instance, r), 8],
  [(c) => c.instance.rotations, (c, r) => r.swap(r.pick(c.instance.rotations) ?? []), 8],
  [(c) => c.instance.signs, (c, r) => flipSign(c.instance, r), 8],
  [(c) => c.instance.points, movePoint, 12],
  [(c) => c.class, (c, r) => (c.class = r.pick(CLASSES)), 6],
  [(c) => c.drawing, toggleCrossing, 6],
  [(c) => c.drawing, flipCrossing, 2],
  [(c) => c.drawing, turnEdge, 3],
  [(c) => c.drawing, mirror, 1],
  [(c) => c.drawing, (c, r) => r.swap(r.pick(Object.values(c.drawing.orders)) ?? []), 3],
  [(c) => c.obstruction, (c, r) => otherVertices(c.obstruction, c.instance, r), 4],
  [(c) => c.obstruction, (c, r) => (c.obstruction.case = r.pick(CASES)), 3],
  [(c) => c.obstruction?.triangles, (c, r) => c.obstruction.triangles.reverse().forEach((t, i, all) => t.push(r.remove(all[1 - i]))), 3],
  [(c) => c.solution, toggleSwitch, 8],
  [(c) => c.witness, (c, r) => toggleSomePair(c.witness.pairs, c.instance, r), 4],
  [(c) => c.witness, (c, r) => (c.witness.case = r.pick(["even-k5", "odd-2k3", "general"])), 2],
  [(c) => c.bounds, raiseLower, 6],
  [(c) => c.refutation, damageRefutation, 24],
  [(c) => c.lists, damageList, 12],
  [(c) => c.lists, shortenLists, 1],
  [(c) => c.lists, (c, r) => (c.instance["max-crossings"] = r.below(8)), 3],
  [(c) => c.lists, (c, r) => (c.instance.class = r.pick(CLASSES)), 3],
  [(c) => c.sweep, (c, r) => (r.oneIn(2) ? flipSign(c.sweep, r) : r.swap(c.sweep.order)), 6],
  [(c) => c.part, (c, r) => otherVertices(c.part, c.instance, r), 4],
  [(c) => c.part?.rotations, (c, r) => r.swap(r.pick(c.part.rotations) ?? []), 4],
];

// `kin` are certificates whose instance could stand in this one.
export function damageClaim(certificate, random, kin) {
  const fitting = DAMAGES.filter(([fits]) => fits(certificate));
  let ticket = random.below(fitting.reduce((sum, [, , weight]) => sum + weight, 0));
  const [, damage] = fitting.find(([, , weight]) => (ticket -= weight) < 0);
  damage(certificate, random, kin);
}
