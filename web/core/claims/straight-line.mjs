// The claim `straight-line`: the rules P. All arithmetic on coordinates is exact.

import { hasEnd, head, independent, lowerBound, range, spell, tail } from "../graph.mjs";
import { Fault, given } from "../verdict.mjs";

/** @import { Certificate } from "../form.mjs" */
/** @import { Edge } from "../graph.mjs" */
/** @import { Instance } from "../instance.mjs" */
/** @import { Coordinate, Point } from "../values.mjs" */
/** @import { Figures, Progress } from "../verdict.mjs" */

/**
 * The point (x/w, y/w), with w > 0. Its `column` and `row` are the ranks of its two coordinates among all.
 * @typedef {{x: bigint, y: bigint, w: bigint, column: number, row: number}} Place
 */
/** @typedef {{x: bigint, y: bigint}} Direction */

/** @type {(x: bigint, y: bigint) => number} */
const compare = (x, y) => (x < y ? -1 : x > y ? 1 : 0);

/**
 * Numbers that compare as the coordinates do.
 * @param {Coordinate[]} coordinates
 */
function ranksOf(coordinates) {
  /** @type {(v: number, w: number) => number} */
  const byValue = (v, w) =>
    compare(
      coordinates[v].numerator * coordinates[w].denominator,
      coordinates[w].numerator * coordinates[v].denominator,
    );
  const order = range(coordinates.length).sort(byValue);
  const ranks = range(coordinates.length);
  order.forEach((v, i) => (ranks[v] = i > 0 && byValue(order[i - 1], v) === 0 ? ranks[order[i - 1]] : i));
  return ranks;
}

/**
 * P1.
 * @param {Point[]} points
 * @param {number} at
 * @returns {Place[]}
 */
function placesOf(points, at) {
  const columns = ranksOf(points.map(([x]) => x));
  const rows = ranksOf(points.map(([, y]) => y));
  /** @type {Map<number, number>} */
  const owners = new Map();
  return points.map(([x, y], v) => {
    const cell = columns[v] * points.length + rows[v];
    if (owners.has(cell)) throw new Fault("P1", at, `the vertices ${owners.get(cell)} and ${v} have the same point`);
    owners.set(cell, v);
    const w = x.denominator * y.denominator;
    return { x: x.numerator * y.denominator, y: y.numerator * x.denominator, w, column: columns[v], row: rows[v] };
  });
}

/**
 * A positive multiple of q - p.
 * @type {(p: Place, q: Place) => Direction}
 */
const directionOf = (p, q) => ({ x: q.x * p.w - p.x * q.w, y: q.y * p.w - p.y * q.w });

/**
 * Positive if v points to the left of u, negative if to the right, and else 0.
 * @type {(u: Direction, v: Direction) => number}
 */
const turn = (u, v) => compare(u.x * v.y, u.y * v.x);

/**
 * For each other point q, the number of points to the left of the line from p to q. Checks P2 on the way.
 * @param {Place[]} places
 * @param {number} p
 * @param {number} at
 */
function countLeft(places, p, at) {
  // Each line through p is directed upwards, or to the right if it is level. A point lies ahead of p or behind it.
  const lines = range(places.length)
    .filter((q) => q !== p)
    .map((q) => {
      const ahead = (places[q].row - places[p].row || places[q].column - places[p].column) > 0;
      return { q, ahead, direction: ahead ? directionOf(places[p], places[q]) : directionOf(places[q], places[p]) };
    })
    .sort((one, other) => turn(other.direction, one.direction));
  // Left of a directed line lie the points ahead on later lines, and the points behind on earlier ones.
  let left = lines.filter((line) => line.ahead).length;
  return lines.map(({ q, ahead, direction }, i) => {
    if (i > 0 && turn(lines[i - 1].direction, direction) === 0) {
      throw new Fault(
        "P2",
        at,
        `the vertices ${p}, ${lines[i - 1].q} and ${q} lie on a line, so one is inside an edge`,
      );
    }
    if (ahead) return --left;
    return places.length - 2 - left++;
  });
}

/**
 * P2, and the number of crossings of the complete graph. With 1,000 points, no sum passes 10^12.
 * @param {Place[]} places
 * @param {number} at
 * @param {Progress} progress
 */
function countComplete(places, at, progress) {
  const n = places.length;
  let hullSides = 0;
  for (let p = 0; p < n; p++) {
    progress(p / n);
    for (const left of countLeft(places, p, at)) hullSides += (left * (left - 1)) / 2;
  }
  return hullSides - (3 * n * (n - 1) * (n - 2) * (n - 3)) / 24;
}

/** A straight edge, with the box round it. */
class Segment {
  /**
   * @param {Edge} edge
   * @param {Place[]} places
   */
  constructor(edge, places) {
    this.edge = edge;
    this.p = places[tail(edge)];
    this.q = places[head(edge)];
    this.direction = directionOf(this.p, this.q);
    this.left = Math.min(this.p.column, this.q.column);
    this.right = Math.max(this.p.column, this.q.column);
    this.bottom = Math.min(this.p.row, this.q.row);
    this.top = Math.max(this.p.row, this.q.row);
  }

  /** @param {Place} place */
  sideOf(place) {
    return turn(this.direction, directionOf(this.p, place));
  }

  /**
   * Whether the ends of another segment lie strictly on different sides of this one's line.
   * @param {Segment} other
   */
  separates(other) {
    return this.sideOf(other.p) * this.sideOf(other.q) < 0;
  }
}

/**
 * P2, and the number of crossings of any graph. Only what lies within an edge's box can meet the edge.
 * @param {Place[]} places
 * @param {readonly Edge[]} edges
 * @param {number} at
 * @param {Progress} progress
 */
function countListed(places, edges, at, progress) {
  const vertices = range(places.length).sort((v, w) => places[v].column - places[w].column);
  const columns = vertices.map((v) => places[v].column);
  const segments = edges.map((edge) => new Segment(edge, places)).sort((one, other) => one.left - other.left);
  let count = 0;
  segments.forEach((segment, i) => {
    progress(i / segments.length);
    const { edge, left, right, bottom, top } = segment;
    for (let j = lowerBound(columns, left); j < columns.length && columns[j] <= right; j++) {
      const place = places[vertices[j]];
      if (place.row < bottom || place.row > top || hasEnd(edge, vertices[j])) continue;
      if (segment.sideOf(place) === 0)
        throw new Fault("P2", at, `vertex ${vertices[j]} lies inside the edge ${spell(edge)}`);
    }
    for (let j = i + 1; j < segments.length && segments[j].left <= right; j++) {
      const other = segments[j];
      if (other.top < bottom || other.bottom > top || !independent(edge, other.edge)) continue;
      if (segment.separates(other) && other.separates(segment)) count++;
    }
  });
  return count;
}

/**
 * @param {Certificate} certificate
 * @param {Instance} instance
 * @param {Progress} progress
 * @returns {Figures}
 */
export function checkStraightLine(certificate, { n, graph, listsEdges, points }, progress) {
  const { at } = given(certificate.instance.points);
  const places = placesOf(given(points), at);
  const crossings = graph.complete
    ? countComplete(places, at, progress)
    : countListed(places, graph.edges, at, progress);

  // P3: exactly `count` pairs of edges cross.
  if (BigInt(crossings) !== certificate.count) {
    throw new Fault(
      "P3",
      given(certificate.keys.get("count")),
      `${crossings} pairs of edges cross, which is not the count`,
    );
  }
  return { vertices: n, ...(listsEdges && { edges: graph.edgeCount }), crossings };
}
