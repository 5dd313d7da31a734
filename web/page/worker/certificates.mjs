// Runs the verifier on files of certificates. Each file has a run of its own, so a malformed one stops no other.

import { Run } from "../../core/run.mjs";
import { chunksOf, contentsOf } from "./bytes.mjs";

/** @import { Verdict } from "../../core/verdict.mjs" */
/** @import { Row, Source } from "../messages.mjs" */
/** @import { Bytes } from "./bytes.mjs" */
/** @import { Reporter } from "./reporter.mjs" */

/** By exit code. */
const OUTCOMES = /** @type {const} */ ([
  { state: "valid", label: "Valid" },
  { state: "failed", label: "Rejected" },
  { state: "failed", label: "Malformed" },
  { state: "open", label: "Not examined" },
]);

/**
 * @param {Verdict} verdict
 * @param {string} path
 * @param {string} number
 * @returns {Row}
 */
export function rowOf(verdict, path, number) {
  const remark = verdict.exitCode >= 2 ? "The rest of this file was not checked." : "";
  return { ...OUTCOMES[verdict.exitCode], path, number, name: verdict.name, remark, verdict };
}

/**
 * @typedef {object} Task
 * @property {string} path
 * @property {Bytes} bytes
 * @property {{ path: string, bytes: Bytes }} [instances] what the certificates must be about
 * @property {number} index of the file among those of the job, for the progress bar
 * @property {number} count
 */

/**
 * Passes on each verdict with its position in the file. Returns whether the file was read to its end.
 * @param {Task} task
 * @param {Reporter} reporter
 * @param {(verdict: Verdict, position: number) => void} onVerdict
 */
export async function verifyFile({ path, bytes, instances, index, count }, reporter, onVerdict) {
  let position = 0;
  let fraction = 0;
  const show = (detail = "") =>
    reporter.progress(`${path}, certificate ${position + 1}${detail}`, (index + fraction) / count);
  /** @param {Iterable<Verdict>} verdicts */
  const take = (verdicts) => {
    for (const verdict of verdicts) {
      onVerdict(verdict, ++position);
      show();
    }
  };
  try {
    const run = new Run({
      instances: instances && { name: instances.path, chunks: chunksOf(instances.bytes) },
      onProgress: (step) => show(`: ${Math.floor(100 * step.fraction)}% of the present step`),
    });
    run.begin(path);
    for await (const chunk of contentsOf(bytes, (read) => (fraction = read))) {
      show();
      take(run.feed(chunk));
      if (run.stopped) return false;
    }
    take(run.end());
    take(run.finish());
    return !run.stopped;
  } catch (error) {
    reporter.unreadable(path, error);
    return false;
  }
}

/**
 * @param {Source[]} sources
 * @param {Reporter} reporter
 */
export async function checkCertificates(sources, reporter) {
  for (const [index, source] of sources.entries()) {
    const file = await reporter.read(source);
    if (!file) continue;
    const task = { path: source.path, bytes: file.bytes, index, count: sources.length };
    await verifyFile(task, reporter, (verdict, position) => {
      reporter.add(rowOf(verdict, source.path, sources.length > 1 ? `${index + 1}.${position}` : `${position}`));
    });
  }
}
