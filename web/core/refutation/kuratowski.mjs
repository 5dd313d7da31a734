// The reason `kuratowski`: the rules K8 to K12.

import { edgeOf, head, independent, spell, spellPair, tail } from "../graph.mjs";
import { Fault, given } from "../verdict.mjs";

/** @import { Step } from "../form.mjs" */
/** @import { Edge } from "../graph.mjs" */
/** @import { List } from "../yaml/cursor.mjs" */
/** @import { Knowledge } from "./knowledge.mjs" */

/**
 * A named crossing, as one of its edges sees it. The node `point` is just before it, and `point + 1` just after.
 * @typedef {{other: Edge, rank: number, point: number}} Stop
 */
/** @typedef {Map<Edge, Stop[]>} Stops for each edge, in the order of their ranks */

/**
 * A piece of `edge`, from the named crossing with `after` to that with `before`.
 * Where there is none, it reaches a vertex.
 * @typedef {{edge: Edge, from: number, to: number, after?: Edge, before?: Edge}} Piece
 */

const RANK_LIMIT = 1_000_000;
const NODES_OF_CROSSING = 5;

/** For each number of paths, the branch nodes that each path joins. @type {Record<number, number[][] | undefined>} */
const ENDS = {
  10: ["01", "02", "03", "04", "12", "13", "14", "23", "24", "34"].map((ends) => [...ends].map(Number)),
  9: ["03", "04", "05", "13", "14", "15", "23", "24", "25"].map((ends) => [...ends].map(Number)),
};

/**
 * K8.
 * @param {List<List<number>>} crossings
 * @param {Knowledge} known
 */
function stopsOf(crossings, known) {
  /** @type {Stops} */
  const stops = new Map();
  crossings.items.forEach(({ at, items }, c) => {
    const [k, ...ranks] = items;
    const edges = known.edgesOf(k);
    if (ranks.length !== 2 || edges.length !== 2 || ranks.some((rank) => rank >= RANK_LIMIT)) {
      throw new Fault("K8", at, `a named crossing is an atom of two edges and two ranks below ${RANK_LIMIT}`);
    }
    if (c > 0 && crossings.items[c - 1].items[0] >= k)
      throw new Fault("K8", at, "the named crossings do not increase strictly");
    const centre = known.supposition.graph.n + NODES_OF_CROSSING * c;
    edges.forEach((edge, side) => {
      if (!stops.has(edge)) stops.set(edge, []);
      stops.get(edge)?.push({ other: edges[1 - side], rank: ranks[side], point: centre + 1 + 2 * side });
    });
  });
  for (const [edge, onEdge] of stops) {
    onEdge.sort((x, y) => x.rank - y.rank);
    if (onEdge.some((stop, i) => i > 0 && onEdge[i - 1].rank === stop.rank)) {
      throw new Fault("K8", crossings.at, `two named crossings have the same rank on ${spell(edge)}`);
    }
  }
  return stops;
}

/**
 * K9.
 * @param {Stops} stops
 * @param {Knowledge} known
 * @param {number} at
 */
function checkStopsKnown(stops, known, at) {
  for (const [e, onEdge] of stops) {
    for (let i = 1; i < onEdge.length; i++) {
      const f = onEdge[i - 1].other;
      const g = onEdge[i].other;
      if (!known.yKnownTrue(e, f, g))
        throw new Fault("K9", at, `${spell(e)} is not known to meet ${spell(f)} before ${spell(g)}`);
    }
    const f = onEdge[0].other;
    if (onEdge.length === 1 && stops.get(f)?.length === 1 && known.x(e, f) !== true) {
      throw new Fault("K9", at, `${spellPair([e, f])} are not known to cross`);
    }
  }
}

/**
 * K10. Returns the numbers of the two branch nodes of each path.
 * @param {List<List<number>>} paths
 * @param {number} nodeCount
 */
function checkSubdivision(paths, nodeCount) {
  const ends = ENDS[paths.items.length];
  if (!ends) throw new Fault("K10", paths.at, "there are neither ten nor nine paths");
  /** @type {number[]} */
  const branchNodes = [];
  const taken = new Set();
  paths.items.forEach(({ at, items }, p) => {
    /** @param {number} node */
    const take = (node) => {
      if (node >= nodeCount) throw new Fault("K10", at, "a path has a number that is no node");
      if (taken.has(node)) throw new Fault("K10", at, `node ${node} is used twice`);
      taken.add(node);
      return node;
    };
    if (items.length < 2) throw new Fault("K10", at, "a path has fewer than two nodes");
    [items[0], items[items.length - 1]].forEach((node, side) => {
      branchNodes[ends[p][side]] ??= take(node);
      if (branchNodes[ends[p][side]] !== node)
        throw new Fault("K10", at, `path ${p + 1} does not join its branch nodes`);
    });
    items.slice(1, -1).forEach(take);
  });
  return ends;
}

/**
 * The one piece at each point of a circle.
 * @param {Stops} stops
 */
function piecesAtPoints(stops) {
  /** @type {Map<number, Piece>} */
  const pieces = new Map();
  for (const [edge, onEdge] of stops) {
    for (let i = 0; i <= onEdge.length; i++) {
      const start = i > 0 ? onEdge[i - 1] : undefined;
      const end = onEdge.at(i);
      const from = start ? start.point + 1 : tail(edge);
      const to = end ? end.point : head(edge);
      const piece = { edge, from, to, after: start?.other, before: end?.other };
      if (start) pieces.set(from, piece);
      if (end) pieces.set(to, piece);
    }
  }
  return pieces;
}

/**
 * Whether H joins two nodes within one circle. Both count from the first node that is no vertex.
 * @param {number} low
 * @param {number} high
 */
function joinedInCircle(low, high) {
  if (low < 0 || Math.floor(low / NODES_OF_CROSSING) !== Math.floor(high / NODES_OF_CROSSING)) return false;
  const roles = [low % NODES_OF_CROSSING, high % NODES_OF_CROSSING];
  return roles[0] === 0 || (roles[0] <= 2 && roles[1] >= 3);
}

/**
 * K11. Returns the pieces on the paths, by their edges.
 * @param {List<List<number>>} paths
 * @param {Stops} stops
 * @param {Knowledge} known
 */
function piecesOn(paths, stops, { supposition: { graph } }) {
  const atPoints = piecesAtPoints(stops);
  /** @type {(low: number, high: number) => Piece | undefined} */
  const pieceBetween = (low, high) => {
    if (high >= graph.n) {
      const piece = atPoints.get(high);
      return piece?.from === low || piece?.to === low ? piece : undefined;
    }
    const edge = edgeOf(low, high);
    return graph.has(edge) && !stops.has(edge) ? { edge, from: low, to: high } : undefined;
  };
  /** @type {Map<Edge, {piece: Piece, path: number}[]>} */
  const pieces = new Map();
  paths.items.forEach(({ at, items }, path) => {
    for (let i = 1; i < items.length; i++) {
      const low = Math.min(items[i - 1], items[i]);
      const high = Math.max(items[i - 1], items[i]);
      if (joinedInCircle(low - graph.n, high - graph.n)) continue;
      const piece = pieceBetween(low, high);
      if (!piece) throw new Fault("K11", at, `the nodes ${low} and ${high} are not joined`);
      if (!pieces.has(piece.edge)) pieces.set(piece.edge, []);
      pieces.get(piece.edge)?.push({ piece, path });
    }
  });
  return pieces;
}

/**
 * Whether f is known to miss a piece, as it would cross too early or too late.
 * @param {Piece} piece
 * @param {Edge} f
 * @param {Knowledge} known
 */
function misses({ edge, after, before }, f, known) {
  return (
    (after !== undefined && known.yKnownFalse(edge, after, f)) ||
    (before !== undefined && known.yKnownFalse(edge, f, before))
  );
}

/**
 * @param {Step} step
 * @param {Knowledge} known
 */
export function checkKuratowski(step, known) {
  const { graph, crossings } = known.supposition;
  const named = given(step.crossings);
  const paths = given(step.paths);
  const stops = stopsOf(named, known);
  checkStopsKnown(stops, known, named.at);
  const ends = checkSubdivision(paths, graph.n + NODES_OF_CROSSING * named.items.length);
  const pieces = piecesOn(paths, stops, known);

  // K12: no two pieces can cross that lie on two paths without a common branch node.
  const edges = [...pieces.keys()];
  for (const [e, onE] of pieces) {
    const namedWithE = new Set(stops.get(e)?.map((stop) => stop.other));
    for (const f of crossings ? (crossings.partners.get(e) ?? []) : edges) {
      if (f < e || !independent(e, f) || namedWithE.has(f)) continue;
      for (const one of onE) {
        for (const other of pieces.get(f) ?? []) {
          if (ends[one.path].some((branch) => ends[other.path].includes(branch))) continue;
          if (known.x(e, f) === false || misses(one.piece, f, known) || misses(other.piece, e, known)) continue;
          throw new Fault("K12", paths.at, `${spellPair([e, f])} may cross on paths without a common branch node`);
        }
      }
    }
  }
}
