// Damage that knows no claim: to any place of the tree, and to the bytes of the file.
import { Raw, copy, isCollection } from "./spell.mjs";

const SCALARS = [
  ...["0", "1", "-1", "-0", "+1", "01", "1.0", "1e1", "0x1", "1_0", "'1'", '"1"', "17", "65", "401", "1001"],
  ...["2001", "50001", "999999", "1000000", "1000001", "999999999", "1000000000", "4294967296", "4294967297"],
  ...["9007199254740993", "9223372036854775808", "18446744073709551617", "-18446744073709551617"],
  ...["0-0", "1-0", "0-1", "0-01", "0-99", "0-4294967297", "0-1-2", "0 - 1", '"0-1 "', '"0-\\x31"', '"0-1\\0"'],
  ...["", "~", "null", "true", '""', "[]", "{}", "[[]]", "&a 1", "*a", "!!int 1", "! 1", "1/2", "1/0", '"-0"'],
].map((text) => new Raw(text));

const KEYS = `format claim instance meta vertices edges crossings rotations points signs class max-crossings
  drawing orders obstruction case triangles solution witness pairs refutation atoms steps clause by paths uses
  weights budget map parts bounds lower upper count lists sweep order part 0-1 1-0 2-3 0-9 other`.split(/\s+/);

const FRAGMENTS = [
  ..."0123456789 \t\n\r-+:,[]{}#&*!|>'\"%@`?~\\/.a\0\x7f\x85\xa0\u2028\ufeff\u00e9",
  ...["\n---\n", "\n...\n", "\r\n", ": ", "- ", "? ", " #", "\n  ", "%YAML 1.1\n", "%YAML 1.2\n", "<<: "],
].map((text) => Buffer.from(text));

// A random place, as a collection and a key. It stops early at times, so whole sections are hit too.
function place(root, random) {
  let parent = root;
  for (;;) {
    const key = Array.isArray(parent) ? random.below(parent.length) : random.pick(Object.keys(parent));
    const child = parent[key];
    // The few words at the top would else take half of all damage.
    if (parent === root && !isCollection(child) && !random.oneIn(8)) continue;
    if (!isCollection(child) || Object.keys(child).length === 0 || random.oneIn(6)) return [parent, key];
    parent = child;
  }
}

function nudged(value, random) {
  if (typeof value === "number") return value + random.step();
  if (typeof value !== "string") return random.pick(SCALARS);
  const digits = [...value.matchAll(/\d+/g)];
  if (digits.length === 0) return random.pick(KEYS);
  const { 0: old, index } = random.pick(digits);
  return value.slice(0, index) + Math.abs(Number(old) + random.step()) + value.slice(index + old.length);
}

function changeEntries(parent, key, random) {
  const value = parent[key];
  const choice = random.below(3);
  if (Array.isArray(parent)) {
    if (choice === 0) parent.splice(key, 1);
    else if (choice === 1) random.insert(parent, copy(value));
    else random.swap(parent);
    return;
  }
  if (choice !== 0) delete parent[key];
  if (choice !== 1) parent[random.oneIn(2) ? random.pick(KEYS) : nudged(key, random)] = copy(value);
}

export function damageTree(root, random) {
  const [parent, key] = place(root, random);
  const choice = random.below(10);
  if (choice < 4) parent[key] = nudged(parent[key], random);
  else if (choice < 7) changeEntries(parent, key, random);
  else if (choice < 9) parent[key] = random.pick(SCALARS);
  else {
    const [other, otherKey] = place(root, random);
    parent[key] = copy(other[otherKey]);
  }
}

// The order of keys is free, so this must change no outcome.
export function reorder(node, random) {
  if (Array.isArray(node)) return node.map((item) => reorder(item, random));
  if (!isCollection(node)) return node;
  return Object.fromEntries(random.shuffled(Object.keys(node)).map((key) => [key, reorder(node[key], random)]));
}

function damageLines(bytes, random) {
  const lines = bytes.toString().split("\n");
  const i = random.below(lines.length);
  const choice = random.below(5);
  if (choice === 0) random.insert(lines, lines[i]);
  else if (choice === 1) lines.splice(i, 0, lines[i]);
  else if (choice === 2) random.swap(lines);
  else lines[i] = choice === 3 ? ` ${lines[i]}` : lines[i].slice(1);
  return Buffer.from(lines.join("\n"));
}

export function damageBytes(bytes, random) {
  const choice = random.below(20);
  const at = random.below(bytes.length);
  const splice = (cut, added) => Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + cut)]);
  if (choice < 5) return damageLines(bytes, random);
  if (choice < 15) return splice(random.below(2), random.pick(FRAGMENTS));
  if (choice < 17) return splice(1 + random.below(3), Buffer.alloc(0));
  if (choice < 18) return splice(1, Buffer.of(random.below(256)));
  if (choice < 19) return bytes.subarray(0, at + 1);
  return Buffer.from(`\ufeff${bytes}`, random.oneIn(2) ? "utf16le" : "utf8");
}
