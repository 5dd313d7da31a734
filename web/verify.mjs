#!/usr/bin/env node
// The command line of the second verifier. It has the options, exit codes and VALID lines of atcert-verify.

import { closeSync, openSync, readSync, writeSync } from "node:fs";
import { isatty } from "node:tty";
import { parseArgs } from "node:util";
import { Run } from "./core/run.mjs";

/** @import { Position } from "./core/run.mjs" */
/** @import { Verdict } from "./core/verdict.mjs" */

const NAME = "verify.mjs";
const VERSION = "1.0.0";
const USAGE = `Usage: node web/verify.mjs [--instance FILE] [--expect COUNT] [CERT...]

Rechecks certificates, from standard input if there is no CERT or it is -.

  --instance FILE  require each certificate to be about the matching instance in FILE
  --expect COUNT   require exactly COUNT certificates
  --jobs J         accepted as by atcert-verify, but this verifier uses one thread
  --help, --version

Exit code: 0 all VALID, 1 some REJECTED, 2 wrong call or input, 3 limit or failed write.

Example:
  atcert generate twisted 8 | atcert prove | node web/verify.mjs --expect 1
`;

const STDIN = 0;
const STDOUT = 1;
const STDERR = 2;
const CHUNK_SIZE = 65536;
const RETRY_MILLISECONDS = 5;
const CLEAR_LINE = "\r\x1b[K";

/** Ends the run for a cause outside the certificates. */
class Stop extends Error {
  /**
   * @param {2 | 3} exitCode
   * @param {string} message
   */
  constructor(exitCode, message) {
    super(message);
    this.exitCode = exitCode;
  }
}

/** @param {unknown} error */
function causeOf(error) {
  return error instanceof Error ? error.message : String(error);
}

/**
 * Repeats a read or a write until it need not wait, since another program may have left a pipe non-blocking.
 * @param {() => number} transfer
 */
function patiently(transfer) {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (/** @type {NodeJS.ErrnoException} */ (error).code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
    }
  }
}

/**
 * L3: the verdicts can be written.
 * @param {number} file
 * @param {string} text
 */
function write(file, text) {
  const bytes = Buffer.from(text);
  try {
    for (let done = 0; done < bytes.length;) done += patiently(() => writeSync(file, bytes, done));
  } catch (error) {
    if (file === STDOUT) throw new Stop(3, `L3: cannot write the verdicts: ${causeOf(error)}`);
  }
}

/** @type {(path: string) => string} */
const nameOf = (path) => (path === "-" ? "<stdin>" : path);

/**
 * @param {string} path
 * @returns {Generator<Uint8Array>}
 */
function* chunksOf(path) {
  try {
    const file = path === "-" ? STDIN : openSync(path, "r");
    for (;;) {
      const chunk = Buffer.allocUnsafe(CHUNK_SIZE);
      const size = patiently(() => readSync(file, chunk));
      if (size === 0) break;
      yield chunk.subarray(0, size);
    }
    if (path !== "-") closeSync(file);
  } catch (error) {
    throw new Stop(2, `${nameOf(path)}:1: F1: cannot read: ${causeOf(error)}`);
  }
}

/**
 * @param {string} option
 * @param {string[] | undefined} values
 */
function once(option, values = []) {
  if (values.length > 1) throw new Stop(2, `--${option} is given twice`);
  return values.at(0);
}

/**
 * @param {string} option
 * @param {string[] | undefined} values
 */
function positive(option, values) {
  const text = once(option, values);
  if (text === undefined) return undefined;
  if (!/^0*[1-9]\d*$/.test(text)) throw new Stop(2, `--${option} takes a positive number, not "${text}"`);
  return Number(text);
}

function parseArguments() {
  const withValue = /** @type {const} */ ({ type: "string", multiple: true });
  try {
    return parseArgs({
      allowPositionals: true,
      options: {
        instance: withValue,
        expect: withValue,
        jobs: withValue,
        help: { type: "boolean", short: "h" },
        version: { type: "boolean" },
      },
    });
  } catch (error) {
    throw new Stop(2, `${causeOf(error)}\nTry --help.`);
  }
}

/** @param {Position} position */
function showProgress({ input, line, fraction }) {
  write(STDERR, `${CLEAR_LINE}${input}:${line}: ${Math.floor(100 * fraction)}%\r`);
}

/** @param {Iterable<Verdict>} verdicts */
function report(verdicts) {
  for (const { text, rule, message, input, line } of verdicts) {
    if (isatty(STDERR)) write(STDERR, CLEAR_LINE);
    if (text) write(STDOUT, `${text}\n`);
    if (rule) write(STDERR, `${NAME}: ${input}:${line}: ${rule}: ${message}\n`);
  }
}

function main() {
  const { values, positionals } = parseArguments();
  if (values.help || values.version) {
    write(STDOUT, values.help ? USAGE : `${NAME} ${VERSION}\n`);
    return 0;
  }
  const paths = positionals.length > 0 ? positionals : ["-"];
  const instances = once("instance", values.instance);
  if (instances === "-" && paths.includes("-"))
    throw new Stop(2, "instances and certificates cannot both be standard input");
  positive("jobs", values.jobs);
  const run = new Run({
    expect: positive("expect", values.expect),
    instances: instances === undefined ? undefined : { name: nameOf(instances), chunks: chunksOf(instances) },
    onProgress: isatty(STDERR) ? showProgress : undefined,
  });
  for (const path of paths) {
    run.begin(nameOf(path));
    for (const chunk of chunksOf(path)) {
      report(run.feed(chunk));
      if (run.stopped) break;
    }
    report(run.end());
    if (run.stopped) break;
  }
  report(run.finish());
  return run.exitCode;
}

try {
  process.exitCode = main();
} catch (error) {
  // Node's own exit code for an error is 1, which would say that a certificate was examined and rejected.
  write(STDERR, `${NAME}: ${error instanceof Stop ? error.message : /** @type {Error} */ (error).stack}\n`);
  process.exitCode = error instanceof Stop ? error.exitCode : 3;
}
