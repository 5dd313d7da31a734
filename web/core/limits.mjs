// The limits of the format, and the two by which this verifier falls short of them.

/** L1 and L2. */
export const LIMITS = {
  depth: 32,
  completeVertices: 400,
  completePoints: 1000,
  vertices: { 1: 2000, 2: 50_000 },
  edges: { 1: 6000, 2: 200_000 },
  maxCrossings: 999_999_999,
  partVertices: 64,
  listVertices: 16,
  listCrossings: 1_000_000,
};

/** L3: the YAML library holds a whole document, with about 120 bytes for each value. */
export const DOCUMENT_LIMITS = { characters: 100_000_000, values: 10_000_000 };
