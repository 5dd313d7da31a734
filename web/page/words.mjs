// Says in plain words what a valid certificate proves. It uses nothing but the checked figures of the verdict.

/** @import { Figures, Verdict } from "../core/verdict.mjs" */

/** @param {number | string} number */
export function numeral(number) {
  return String(number).replace(/\B(?=(\d{3})+$)/g, ",");
}

/**
 * @param {number | string} number
 * @param {string} one
 * @param {string} many
 */
export function counted(number, one, many = `${one}s`) {
  return `${numeral(number)} ${Number(number) === 1 ? one : many}`;
}

/** @param {Figures} figures */
function isComplete({ vertices, edges }) {
  return edges === undefined || Number(edges) === (Number(vertices) * (Number(vertices) - 1)) / 2;
}

/** @param {Figures} figures */
function graphOf(figures) {
  const vertices = counted(figures.vertices, "vertex", "vertices");
  if (isComplete(figures)) return `the complete graph on ${vertices}`;
  return `the given graph (${vertices}, ${counted(figures.edges, "edge")})`;
}

/** @param {number | string} count */
function givenPairs(count) {
  return Number(count) === 1 ? "the one given pair" : `the ${numeral(count)} given pairs`;
}

/**
 * For a complete graph, the verdict does not tell whether the instance has crossings or rotations.
 * @param {Figures} figures
 */
function realizable(figures) {
  const graph = graphOf(figures);
  if (figures.edges === undefined) {
    const given = "the crossing pairs, or the rotations, that the instance gives";
    return `Some simple drawing of ${graph} has exactly ${given}. It has ${counted(figures.crossings, "crossing")}.`;
  }
  if (Number(figures.crossings) === 0) return `There is a drawing of ${graph} with no crossings: it is planar.`;
  return `Some simple drawing of ${graph} has as its crossings exactly ${givenPairs(figures.crossings)} of edges.`;
}

/** @param {Figures} figures */
function notRealizable(figures) {
  const graph = graphOf(figures);
  if (figures.crossings === undefined) return `No simple drawing of ${graph} has the given rotations.`;
  if (Number(figures.crossings) === 0) return `Every drawing of ${graph} has a crossing: it is not planar.`;
  return `No simple drawing of ${graph} has as its crossings exactly ${givenPairs(figures.crossings)} of edges.`;
}

/**
 * The verdict of a Z2 claim does not always tell whether the graph is complete.
 * @param {Figures} figures
 * @param {"a" | "no"} quantifier
 */
function parities({ vertices, crossings }, quantifier) {
  const drawing = `There is ${quantifier} drawing of the given graph on ${counted(vertices, "vertex", "vertices")}`;
  if (Number(crossings) === 0) return `${drawing} in which every two independent edges cross an even number of times.`;
  const pair = `${Number(crossings) === 1 ? "" : "one of "}${givenPairs(crossings)}`;
  return `${drawing} in which two independent edges cross an odd number of times exactly if they are ${pair}.`;
}

/**
 * @param {Figures} figures
 * @param {string} what
 */
function bounds(figures, what) {
  const [lower, upper] = [numeral(figures.lower), numeral(figures.upper)];
  const range =
    lower === upper ? `exactly ${upper}` : `at least ${lower} and at most ${upper}. The certificate does not settle it`;
  return `The ${what} of ${graphOf(figures)} is ${range}.`;
}

/** @param {Figures} figures */
function straightLine(figures) {
  const crossings = Number(figures.crossings);
  const pairs = `${counted(crossings, "pair")} of edges ${crossings === 1 ? "crosses" : "cross"}`;
  return `When ${graphOf(figures)} is drawn with straight edges on the given points, exactly ${pairs}.`;
}

/** @param {Figures} figures */
function completeList(figures) {
  const most = figures["max-crossings"];
  const conditions = [];
  if (figures.class !== undefined) conditions.push(`is ${figures.class}`);
  if (most !== undefined) conditions.push(`has at most ${counted(most, "crossing")}`);
  const drawing = `simple drawing of ${graphOf(figures)}`;
  const condition = conditions.join(" and ");
  if (Number(figures.classes) === 0) return `No ${drawing} ${condition}.`;
  return (
    `The last list has ${counted(figures.classes, "rotation system")}, ` +
    `and each belongs to a ${drawing}${condition && ` that ${condition}`}. ` +
    `Up to relabelling and mirroring, it has the rotations of every such drawing exactly once.`
  );
}

/**
 * @param {Figures} figures
 * @param {"Some" | "No"} quantifier
 */
function membership(figures, quantifier) {
  const reason = figures.case === undefined ? "" : " Indeed the instance has no simple drawing at all.";
  const drawing = `simple drawing of ${graphOf(figures)} with the given crossings, rotations or signs`;
  return `${quantifier} ${drawing} is ${figures.class}.${reason}`;
}

/** @type {Map<string, (figures: Figures) => string>} */
const MEANINGS = new Map([
  ["realizable", realizable],
  ["not-realizable", notRealizable],
  ["z2-realizable", (figures) => parities(figures, "a")],
  ["not-z2-realizable", (figures) => parities(figures, "no")],
  ["crossing-number", (figures) => bounds(figures, "crossing number")],
  ["independent-odd-crossing-number", (figures) => bounds(figures, "independent odd crossing number")],
  ["straight-line", straightLine],
  ["complete-list", completeList],
  ["in-class", (figures) => membership(figures, "Some")],
  ["not-in-class", (figures) => membership(figures, "No")],
]);

/** @param {Verdict} verdict a valid one */
export function meaningOf({ claim, figures }) {
  return MEANINGS.get(claim)?.(figures) ?? `The specification says what the claim ${claim} means.`;
}
