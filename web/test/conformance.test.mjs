import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { Run, verify } from "../core/run.mjs";
import { outcomeOf, ROWS } from "./suite.mjs";

test("every file of the suite gives its exit code and its rule", () => {
  assert.ok(ROWS.length > 600);
  for (const { path, exitCode, rule, options } of ROWS) {
    const outcome = outcomeOf(readFileSync(path), options);
    assert.deepEqual([outcome.exitCode, outcome.rule], [exitCode, rule], path);
  }
});

test("the verdicts do not depend on where the chunks are cut", () => {
  for (const { path } of ROWS.filter((row) => /style-|reading.valid/.test(row.path))) {
    const bytes = readFileSync(path);
    const run = new Run();
    run.begin("<input>");
    const verdicts = [...bytes].flatMap((byte) => [...run.feed(Uint8Array.of(byte))]);
    assert.deepEqual([...verdicts, ...run.end(), ...run.finish()], [...verify(bytes)], path);
  }
});
