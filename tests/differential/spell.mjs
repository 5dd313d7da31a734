// Writes a tree of lists, mappings, numbers and strings as YAML, in one of three styles.

// A scalar that is written as it stands.
export class Raw {
  constructor(text) {
    this.text = text;
  }
}

export const isCollection = (node) => typeof node === "object" && !(node instanceof Raw);

export function copy(node) {
  if (Array.isArray(node)) return node.map(copy);
  if (!isCollection(node)) return node;
  const result = {};
  for (const key in node) result[key] = copy(node[key]);
  return result;
}

const PLAIN = /^([a-z][-a-z0-9/]*|\d+-\d+)$/;

function flow(node, quoted) {
  if (typeof node === "number") return String(node);
  if (typeof node === "string") return !quoted && PLAIN.test(node) ? node : `"${node}"`;
  if (node instanceof Raw) return node.text;
  if (Array.isArray(node)) return `[${node.map((item) => flow(item, quoted)).join(", ")}]`;
  const entries = Object.keys(node).map((key) => `${flow(key, quoted)}: ${flow(node[key], quoted)}`);
  return `{${entries.join(", ")}}`;
}

// Collections are in block style down to the given depth.
function block(node, indent, depth) {
  const keys = isCollection(node) ? Object.keys(node) : [];
  if (depth === 0 || keys.length === 0) return ` ${flow(node, false)}\n`;
  const mark = (key) => (Array.isArray(node) ? "-" : `${flow(key, false)}:`);
  return `\n${keys.map((key) => indent + mark(key) + block(node[key], `${indent}  `, depth - 1)).join("")}`;
}

export const asJson = (node) => flow(node, true);

export function spell(node, random) {
  if (random.oneIn(4)) return `${flow(node, random.oneIn(2))}\n`;
  return `---${block(node, "", 1 + random.below(4))}`;
}
