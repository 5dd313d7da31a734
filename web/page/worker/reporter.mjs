// Gathers the results of a job, and sends them to the page a few times a second.

import { readSource, sha256 } from "./bytes.mjs";

/** @import { Report, Row, Source } from "../messages.mjs" */

const INTERVAL_MS = 100;

export class Reporter {
  /** @type {Report} */
  report = { rows: [], files: [], position: "", fraction: 0, done: false };
  lastSent = -Infinity;
  failed = false;

  /** @param {Row} row */
  add(row) {
    this.report.rows.push(row);
    // The next certificate may take long, and the first fault should not wait for it.
    this.send(row.state !== "valid" && !this.failed);
    this.failed ||= row.state !== "valid";
  }

  /**
   * @param {string} label
   * @param {string} path
   * @param {string} remark
   * @param {"failed" | "open"} state
   */
  fault(label, path, remark, state = "failed") {
    this.add({ state, label, path, number: "", name: "", remark });
  }

  /**
   * @param {string} path
   * @param {unknown} error
   */
  unreadable(path, error) {
    const cause = error instanceof Error ? error.message.replace(/\.$/, "") : String(error);
    this.fault("Unreadable", path, `The file could not be checked to its end: ${cause}.`, "open");
  }

  /**
   * Reads a file and lists its hash. If that fails, reports why and returns null.
   * @param {Source} source
   */
  async read(source) {
    try {
      const bytes = await readSource(source);
      const hash = await sha256(bytes);
      this.report.files.push({ path: source.path, size: bytes.length, hash });
      return { bytes, hash };
    } catch (error) {
      this.unreadable(source.path, error);
      return null;
    }
  }

  /**
   * @param {string} position
   * @param {number} fraction
   */
  progress(position, fraction) {
    this.report.position = position;
    this.report.fraction = fraction;
    this.send(false);
  }

  finish() {
    this.report.done = true;
    this.send(true);
  }

  /** @param {boolean} atOnce */
  send(atOnce) {
    if (!atOnce && performance.now() < this.lastSent + INTERVAL_MS) return;
    postMessage(this.report);
    this.report = { ...this.report, rows: [], files: [] };
    this.lastSent = performance.now();
  }
}
