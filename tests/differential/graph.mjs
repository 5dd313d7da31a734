// The graph of an instance, and its base drawing. An edge is a string such as "0-2".

export const ends = (arc) => arc.split("-").map(Number);
export const edgeOf = (a, b) => (a < b ? `${a}-${b}` : `${b}-${a}`);
export const reversed = (arc) => arc.split("-").reverse().join("-");
export const range = (count) => Array.from({ length: count }, (_, i) => i);
export const independent = (e, f) => new Set([...ends(e), ...ends(f)]).size === 4;

export function compareEdges(e, f) {
  const [[a, b], [c, d]] = [ends(e), ends(f)];
  return a - c || b - d;
}

export function edgesOf({ vertices, edges }) {
  return edges ?? range(vertices).flatMap((b) => range(b).map((a) => `${a}-${b}`));
}

export function toggle(list, item) {
  if (list.includes(item)) list.splice(list.indexOf(item), 1);
  else list.push(item);
}

export function togglePair(table, e, f) {
  const [key, entry] = [e, f].sort(compareEdges);
  toggle((table[key] ??= []), entry);
}

// The vertices stand clockwise on a circle, unevenly so that no three edges meet in a point.
export function baseDrawing(instance) {
  const n = instance.vertices;
  const edges = edgesOf(instance);
  const angle = (v) => (2 * Math.PI * (v + Math.sin(v * v) / 3)) / n;
  const chord = (u, v) => Math.abs(Math.sin((angle(u) - angle(v)) / 2));
  const orders = {};
  for (const [a, b] of edges.map(ends)) {
    const between = (v) => a < v && v < b;
    const distance = ([c, d]) => (chord(a, c) * chord(a, d)) / (chord(b, c) * chord(b, d));
    orders[`${a}-${b}`] = edges
      .filter((f) => independent(`${a}-${b}`, f))
      .map(ends)
      .filter(([c, d]) => between(c) !== between(d))
      .map(([c, d]) => (between(c) ? [c, d] : [d, c]))
      .sort((f, g) => distance(f) - distance(g))
      .map((arc) => arc.join("-"));
  }
  const around = (v) => range(n).map((i) => (v + i) % n);
  const rotations = range(n).map((v) => around(v).filter((w) => edges.includes(edgeOf(v, w))));
  return { rotations, orders };
}
