// The search of rule O6, which finds every simple drawing of a small complete graph.

import { arcOf, head, independent, range, tail } from "./graph.mjs";

/** @import { Edge } from "./graph.mjs" */

/**
 * @typedef {object} Demands
 * @property {(e: Edge, f: Edge) => boolean} [crosses] exactly these pairs must cross
 * @property {(v: number, a: number, b: number, c: number) => boolean} [clockwise] whether v must see a, b, c so
 */

/**
 * A map on the sphere. Segment s has the darts 2s and 2s + 1. A dart also stands for the corner just before it,
 * clockwise round the node that it leaves. Each change has a method that takes it back.
 */
class SphereMap {
  /** The next dart round the same node, clockwise. @type {number[]} */
  next = [];
  /** @type {number[]} */
  previous = [];
  /** The vertex that a dart leaves, or -1 for a crossing. @type {number[]} */
  vertex = [];
  /** For each segment, the number of its edge. @type {number[]} */
  edge = [];

  /**
   * Adds a segment whose ends are not yet attached, and returns its first dart.
   * @param {number} edge
   */
  addSegment(edge) {
    const dart = 2 * (this.edge.push(edge) - 1);
    this.next.push(dart, dart + 1);
    this.previous.push(dart, dart + 1);
    this.vertex.push(-1, -1);
    return dart;
  }

  dropSegment() {
    this.edge.pop();
    for (const list of [this.next, this.previous, this.vertex]) list.length -= 2;
  }

  /**
   * @param {number} dart
   * @param {number} corner
   */
  attach(dart, corner) {
    this.previous[dart] = this.previous[corner];
    this.next[dart] = corner;
    this.next[this.previous[corner]] = dart;
    this.previous[corner] = dart;
    this.vertex[dart] = this.vertex[corner];
  }

  /** @param {number} dart */
  detach(dart) {
    this.next[this.previous[dart]] = this.next[dart];
    this.previous[this.next[dart]] = this.previous[dart];
    this.next[dart] = this.previous[dart] = dart;
    this.vertex[dart] = -1;
  }

  /**
   * Puts a new node on a dart, which then ends there, and returns the dart that goes on from that node.
   * @param {number} dart
   */
  cut(dart) {
    const onward = this.addSegment(this.edge[dart >> 1]);
    this.attach(onward ^ 1, dart ^ 1);
    this.detach(dart ^ 1);
    this.attach(onward, dart ^ 1);
    return onward;
  }

  /**
   * @param {number} dart
   * @param {number} onward
   */
  mend(dart, onward) {
    this.detach(onward);
    this.attach(dart ^ 1, onward ^ 1);
    this.detach(onward ^ 1);
    this.dropSegment();
  }

  /**
   * The darts of the face in which a corner lies.
   * @param {number} corner
   */
  faceAt(corner) {
    const darts = [corner];
    for (let dart = this.next[corner ^ 1]; dart !== corner; dart = this.next[dart ^ 1]) darts.push(dart);
    return darts;
  }
}

export class Search {
  #map = new SphereMap();
  /** In this order, the smaller end of an edge is already drawn. So is the greater, unless the smaller is 0. */
  #edges;
  /** For each edge, the earlier edges that it may cross, as bits. */
  #crossable;
  /** For each drawn edge, the earlier edges that it crosses, as bits. @type {number[]} */
  crossed = [];
  #demands;
  #found = () => true;

  /**
   * @param {number} n from 2 to 8, so that a set of edges fits into 31 bits
   * @param {Demands} demands
   */
  constructor(n, demands) {
    this.#demands = demands;
    this.#edges = range(n).flatMap((b) => range(b).map((a) => arcOf(a, b)));
    this.#crossable = this.#edges.map((e, i) =>
      this.#edges
        .slice(0, i)
        .reduce((bits, f, j) => (independent(e, f) && (demands.crosses?.(e, f) ?? true) ? bits | (1 << j) : bits), 0),
    );
  }

  /**
   * Goes through the drawings until one is accepted, and says whether one was.
   * @param {() => boolean} accept may look at `crossed` and `rotationOf`
   */
  some(accept) {
    this.#found = accept;
    this.#map = new SphereMap();
    this.#map.addSegment(0);
    this.#map.vertex = [0, 1];
    this.crossed = [0];
    return this.#startEdge(1);
  }

  /** @param {number} v */
  rotationOf(v) {
    const { vertex, next } = this.#map;
    const darts = [vertex.indexOf(v)];
    for (let dart = next[darts[0]]; dart !== darts[0]; dart = next[dart]) darts.push(dart);
    return darts.map((dart) => this.#neighbourAlong(dart));
  }

  /** @param {number} dart one that leaves a vertex */
  #neighbourAlong(dart) {
    const edge = this.#edges[this.#map.edge[dart >> 1]];
    return tail(edge) + head(edge) - this.#map.vertex[dart];
  }

  /**
   * Whether a corner is one of v, in which the edge to w may start.
   * @param {number} corner
   * @param {number} v
   * @param {number} w
   */
  #fits(corner, v, w) {
    if (this.#map.vertex[corner] !== v) return false;
    const before = this.#map.previous[corner];
    if (!this.#demands.clockwise || before === corner) return true;
    return this.#demands.clockwise(v, this.#neighbourAlong(before), w, this.#neighbourAlong(corner));
  }

  /**
   * @param {number} i the number of the edge
   * @returns {boolean}
   */
  #startEdge(i) {
    if (i === this.#edges.length) return this.#found();
    const edge = this.#edges[i];
    return range(this.#map.vertex.length).some(
      (corner) => this.#fits(corner, tail(edge), head(edge)) && this.#goOn(i, corner, 0),
    );
  }

  /**
   * Draws the next segment of an edge in every way.
   * @param {number} i the number of the edge
   * @param {number} corner where the segment starts
   * @param {number} crossed the edges that it has crossed so far
   * @returns {boolean}
   */
  #goOn(i, corner, crossed) {
    const map = this.#map;
    const face = map.faceAt(corner);
    const dart = map.addSegment(i);
    map.attach(dart, corner);
    const left = this.#crossable[i] & ~crossed;
    this.crossed[i] = crossed;
    if ((left === 0 || !this.#demands.crosses) && this.#endEdge(i, dart ^ 1, face)) return true;
    for (const border of face) {
      const bit = 1 << map.edge[border >> 1];
      if (!(left & bit)) continue;
      const onward = map.cut(border);
      map.attach(dart ^ 1, onward);
      if (this.#goOn(i, border ^ 1, crossed | bit)) return true;
      map.detach(dart ^ 1);
      map.mend(border, onward);
    }
    map.detach(dart);
    map.dropSegment();
    return false;
  }

  /**
   * Ends an edge in every way, and goes on to the next.
   * @param {number} i the number of the edge
   * @param {number} end the dart at its loose end
   * @param {number[]} face
   */
  #endEdge(i, end, face) {
    const a = tail(this.#edges[i]);
    const b = head(this.#edges[i]);
    if (a === 0) {
      this.#map.vertex[end] = b;
      if (this.#startEdge(i + 1)) return true;
      this.#map.vertex[end] = -1;
      return false;
    }
    for (const corner of face) {
      if (!this.#fits(corner, b, a)) continue;
      this.#map.attach(end, corner);
      if (this.#startEdge(i + 1)) return true;
      this.#map.detach(end);
    }
    return false;
  }
}
