// The rows of the conformance suite, and a run of the core in this process.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { verify } from "../core/run.mjs";

/** @import { Options } from "../core/run.mjs" */

const SUITE = fileURLToPath(new URL("../../certs/conformance", import.meta.url));

/** @param {string} folder */
function rowsOf(folder) {
  const [, ...lines] = readFileSync(join(folder, "manifest.tsv"), "utf8").trimEnd().split("\n");
  return lines.map((line) => {
    const [file, exitCode, rule, words] = line.split("\t");
    const instances = /--instance (\S+)/.exec(words)?.[1];
    const expect = /--expect (\d+)/.exec(words)?.[1];
    /** @type {Options} */
    const options = {
      instances: instances ? { name: instances, chunks: [readFileSync(join(folder, instances))] } : undefined,
      expect: expect ? Number(expect) : undefined,
    };
    return { path: join(folder, file), exitCode: Number(exitCode), rule: rule === "-" ? "" : rule, options };
  });
}

export const ROWS = ["", ...readdirSync(SUITE)]
  .map((part) => join(SUITE, part))
  .filter((folder) => existsSync(join(folder, "manifest.tsv")))
  .flatMap(rowsOf);

/**
 * The first verdict with the exit code of the run.
 * @param {string | Uint8Array} input
 * @param {Options} [options]
 */
export function outcomeOf(input, options) {
  return [...verify(Buffer.from(input), options)].reduce((worst, next) =>
    next.exitCode > worst.exitCode ? next : worst,
  );
}
