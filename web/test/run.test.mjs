// Streams, lines and limits, through the core and through the command.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { closeSync, existsSync, openSync } from "node:fs";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { Graph, spell } from "../core/graph.mjs";
import { DOCUMENT_LIMITS } from "../core/limits.mjs";
import { Run, verify } from "../core/run.mjs";
import { outcomeOf } from "./suite.mjs";

const COMMAND = fileURLToPath(new URL("../verify.mjs", import.meta.url));
const GOOD = `format: atcert/1
claim: not-realizable
instance: {vertices: 5, crossings: {}}
obstruction: {case: 1a-k5-even, vertices: [0, 1, 2, 3, 4]}
`;
const BAD = GOOD.replace("even", "odd");
const VALID = "VALID not-realizable vertices=5 crossings=0 case=1a-k5-even\n";

/**
 * @param {string[]} words
 * @param {string | Uint8Array} input
 * @param {"pipe" | number} output
 */
function command(words, input = "", output = "pipe") {
  return spawnSync(process.execPath, [COMMAND, ...words], { input, encoding: "utf8", stdio: ["pipe", output, "pipe"] });
}

test("a run goes on after a rejection, stops at a fault of form, and knows each line", () => {
  const text = [GOOD, BAD, `# a comment\n${GOOD}meta: {name: "</b>"}\n`, `${GOOD}other: 1\n`, GOOD].join("---\n");
  for (const bytes of [Buffer.from(text), Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le").swap16()]) {
    assert.deepEqual(
      [...verify(bytes)].map(({ exitCode, rule, line, name }) => [exitCode, rule, line, name]),
      [
        [0, "", 1, ""],
        [1, "O5", 9, ""],
        [0, "", 12, "</b>"],
        [2, "F4", 22, ""],
      ],
    );
  }
});

test("a fault of syntax or encoding has its line", () => {
  for (const damage of ["meta: {a: 1]", "meta: \x01", "meta: \xff", "- 1"]) {
    const { rule, line } = outcomeOf(Buffer.from(`${GOOD}---\n${GOOD}${damage}\n`, "latin1"));
    assert.deepEqual([rule, line], ["F1", 10], damage);
  }
});

test("a verdict comes before the rest of the stream is read", () => {
  const run = new Run();
  run.begin("endless");
  for (let i = 0; i < 3; i++) assert.equal([...run.feed(Buffer.from(`${GOOD}---\n`))].length, 1);
});

test("the limit of 6,000 edges", () => {
  const edges = new Graph(200).edges.map(spell);
  /** @param {number} count */
  const ruleWith = (count) => {
    const instance = { vertices: 200, edges: edges.slice(0, count), crossings: {} };
    return outcomeOf(JSON.stringify({ format: "atcert/1", claim: "z2-realizable", instance, solution: {} })).rule;
  };
  assert.deepEqual([ruleWith(6000), ruleWith(6001)], ["S4", "L1"]);
});

test("an endless document is refused at the limit, and so are too many values", () => {
  const run = new Run();
  run.begin("endless");
  const chunk = Buffer.alloc(1_000_000, "# a comment\n");
  const verdicts = [];
  for (let size = 0; size <= DOCUMENT_LIMITS.characters + chunk.length; size += chunk.length)
    verdicts.push(...run.feed(chunk));
  assert.deepEqual(
    verdicts.map(({ exitCode, rule }) => [exitCode, rule]),
    [[3, "L3"]],
  );
  assert.equal(outcomeOf(`${GOOD}meta: {a: [${"1,".repeat(DOCUMENT_LIMITS.values)}]}`).rule, "L3");
});

test("deep nesting is refused, and does not reach the end of the stack", () => {
  for (const opener of ["[", "- ", "? ", "[a: ", "{a: "]) {
    assert.equal(outcomeOf(`${GOOD}meta:\n  a:\n    ${opener.repeat(100_000)}`).rule, "L2", opener);
  }
});

test("the command writes verdicts to standard output and causes to standard error", () => {
  const { status, stdout, stderr } = command(["--expect=2", "--jobs", "4", "-"], `${BAD}---\n${GOOD}`);
  const cause = "O5: the case 1a-k5-odd does not fit a crossing count of 0\n";
  assert.deepEqual([status, stdout, stderr], [1, `REJECTED ${cause}${VALID}`, `verify.mjs: <stdin>:4: ${cause}`]);
});

test("a wrong call or an unreadable input gives exit code 2", () => {
  const calls = [
    ["--other"],
    ["--expect"],
    ["--expect", "0"],
    ["--expect=1", "--expect=1"],
    ["--instance", "-"],
    ["missing"],
    ["."],
  ];
  for (const words of calls) {
    const { status, stdout } = command(words, GOOD);
    assert.deepEqual([status, stdout], [2, ""], words.join(" "));
  }
  assert.match(command([], gzipSync(GOOD)).stderr, /F1: .*gzip/);
});

test("a failed write gives exit code 3", { skip: !existsSync("/dev/full") }, () => {
  const full = openSync("/dev/full", "w");
  assert.equal(command([], GOOD, full).status, 3);
  closeSync(full);
});
