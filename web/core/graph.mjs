// Edges, graphs and sets of pairs of edges.

/**
 * The arc c-d is the number c * 65536 + d. So edges compare as the specification says.
 * @typedef {number} Arc
 */
/** @typedef {Arc} Edge */

const BASE = 65536;

/** Stands for every number that is too large for a vertex of any graph. */
export const NO_VERTEX = BASE - 1;

/** @type {(c: number, d: number) => Arc} */
export const arcOf = (c, d) => c * BASE + d;

/** @type {(a: number, b: number) => Edge} */
export const edgeOf = (a, b) => (a < b ? arcOf(a, b) : arcOf(b, a));

/** @type {(arc: Arc) => number} */
export const tail = (arc) => arc >>> 16;

/** @type {(arc: Arc) => number} */
export const head = (arc) => arc & 0xffff;

/** @type {(arc: Arc) => Edge} */
export const edgeUnder = (arc) => edgeOf(tail(arc), head(arc));

/** @type {(arc: Arc) => string} */
export const spell = (arc) => `${tail(arc)}-${head(arc)}`;

/** @type {(edge: Edge, v: number) => boolean} */
export const hasEnd = (edge, v) => tail(edge) === v || head(edge) === v;

/** @type {(e: Edge, f: Edge) => boolean} */
export const independent = (e, f) => !hasEnd(e, tail(f)) && !hasEnd(e, head(f));

/** @param {readonly number[]} numbers */
export function increases(numbers) {
  return numbers.every((number, i) => i === 0 || numbers[i - 1] < number);
}

/** @param {readonly number[]} numbers */
export function sorted(numbers) {
  return increases(numbers) ? numbers : [...numbers].sort((x, y) => x - y);
}

/**
 * A number that stands twice in a sorted list.
 * @param {readonly number[]} numbers
 */
export function repeatIn(numbers) {
  return numbers.find((number, i) => i > 0 && numbers[i - 1] === number);
}

/**
 * The first place of a sorted list whose number is at least the given one.
 * @param {readonly number[]} numbers
 * @param {number} number
 */
export function lowerBound(numbers, number) {
  let low = 0;
  let high = numbers.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (numbers[middle] < number) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** @type {(numbers: readonly number[], number: number) => boolean} */
export const inSorted = (numbers, number) => numbers[lowerBound(numbers, number)] === number;

/** @type {(x: readonly unknown[], y: readonly unknown[]) => boolean} */
export const sameList = (x, y) => x.length === y.length && x.every((entry, i) => entry === y[i]);

/** @param {number} n */
export function range(n) {
  const numbers = [];
  for (let i = 0; i < n; i++) numbers.push(i);
  return numbers;
}

/**
 * Whether a list has each number below n exactly once.
 * @param {readonly number[]} list
 * @param {number} n
 */
export function isPermutation(list, n) {
  return list.length === n && sorted(list).every((entry, i) => entry === i);
}

/**
 * Whether two lists without repeats are the same cyclic order.
 * @param {readonly number[]} x
 * @param {readonly number[]} y
 */
export function sameCycle(x, y) {
  const shift = y.indexOf(x[0]);
  return x.length === y.length && x.every((entry, i) => entry === y[(i + shift) % y.length]);
}

export class Graph {
  #edges;
  /** @type {number[][] | undefined} */
  #neighbours;

  /**
   * @param {number} n
   * @param {readonly Edge[]} [edges] in increasing order; without them the graph is complete
   */
  constructor(n, edges) {
    this.n = n;
    this.#edges = edges;
    this.edgeCount = edges?.length ?? (n * (n - 1)) / 2;
    this.complete = this.edgeCount === (n * (n - 1)) / 2;
  }

  /** In increasing order. */
  get edges() {
    this.#edges ??= range(this.n).flatMap((a) => range(this.n - a - 1).map((i) => arcOf(a, a + 1 + i)));
    return this.#edges;
  }

  /** @param {Edge} edge */
  has(edge) {
    return this.complete ? head(edge) < this.n : inSorted(this.edges, edge);
  }

  /**
   * The place of an edge of the graph in `edges`.
   * @param {Edge} edge
   */
  indexOf(edge) {
    if (!this.complete) return lowerBound(this.edges, edge);
    const a = tail(edge);
    return a * this.n - (a * (a + 1)) / 2 + head(edge) - a - 1;
  }

  /**
   * In increasing order.
   * @param {number} v
   */
  neighbours(v) {
    if (!this.#neighbours) {
      this.#neighbours = range(this.n).map(() => []);
      for (const edge of this.edges) {
        this.#neighbours[tail(edge)].push(head(edge));
        this.#neighbours[head(edge)].push(tail(edge));
      }
    }
    return this.#neighbours[v];
  }
}

/** A set of pairs of edges. */
export class Pairs {
  size = 0;
  /** For each edge, its greater partners in increasing order. @type {Map<Edge, readonly Edge[]>} */
  partners = new Map();

  /**
   * @param {Edge} edge
   * @param {readonly Edge[]} partners
   */
  add(edge, partners) {
    this.partners.set(edge, partners);
    this.size += partners.length;
  }

  /**
   * @param {Edge} e
   * @param {Edge} f
   */
  has(e, f) {
    const partners = this.partners.get(Math.min(e, f));
    return partners !== undefined && inSorted(partners, Math.max(e, f));
  }

  /**
   * Some pair that meets a condition, its smaller edge first.
   * @param {(e: Edge, f: Edge) => boolean} condition
   * @returns {[Edge, Edge] | undefined}
   */
  find(condition) {
    for (const [e, partners] of this.partners) {
      for (const f of partners) if (condition(e, f)) return [e, f];
    }
    return undefined;
  }

  /** @returns {Generator<[Edge, Edge]>} */
  *[Symbol.iterator]() {
    for (const [e, partners] of this.partners) for (const f of partners) yield [e, f];
  }
}

/** @type {(pair: [Edge, Edge]) => string} */
export const spellPair = ([e, f]) => `${spell(e)} and ${spell(f)}`;
