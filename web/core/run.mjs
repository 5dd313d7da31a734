// A run of the verifier: takes the bytes of its inputs, and gives a verdict for each certificate.

import { checkForm, checkProof } from "./certificate.mjs";
import { readCertificate, readInstance } from "./form.mjs";
import { checkInstance, checkKind, checkSameInstance, checkSize, checkVertices } from "./instance.mjs";
import { Reader } from "./values.mjs";
import { exitCodeOf, Fault } from "./verdict.mjs";
import { Document } from "./yaml/document.mjs";
import { breaksBefore, Splitter } from "./yaml/stream.mjs";

/** @import { Figures, Verdict } from "./verdict.mjs" */
/** @import { Section } from "./yaml/stream.mjs" */

/** @typedef {{name: string, chunks: Iterable<Uint8Array>}} Input */

/**
 * @typedef {object} Position
 * @property {string} input
 * @property {number} line where the present certificate starts
 * @property {number} certificates how many came before it
 * @property {number} fraction how far the present stage of its check has come, from 0 to 1
 */

/**
 * @typedef {object} Options
 * @property {number} [expect] the number of certificates (R3)
 * @property {Input} [instances] the required instances (R1 and R2)
 * @property {(position: Position) => void} [onProgress] is called about ten times a second during a long check
 */

const PROGRESS_MILLISECONDS = 100;

/**
 * Gives a fault its input and line, unless it has them. Too little room for a number or a table is a fault too.
 * @param {unknown} error
 * @param {string} input
 * @param {(at: number) => number} lineOf
 */
function locate(error, input, lineOf) {
  const fault = error instanceof RangeError ? new Fault("L3", 0, `too little memory: ${error.message}`) : error;
  if (!(fault instanceof Fault)) throw fault;
  fault.input ||= input;
  fault.line ||= lineOf(fault.at);
  return fault;
}

/** @type {(splitter: Splitter) => (at: number) => number} */
const lineIn = (splitter) => (at) => splitter.line + breaksBefore(splitter.unfinished, at);

/**
 * @param {Input} input
 * @returns {Generator<Document, void>}
 */
function* documentsOf({ name, chunks }) {
  const splitter = new Splitter();
  function* sections() {
    for (const chunk of chunks) yield* splitter.feed(chunk);
    yield* splitter.end();
  }
  try {
    for (const section of sections()) {
      const document = new Document(section);
      if (document.exists) yield document;
      document.checkRest();
    }
  } catch (error) {
    throw locate(error, name, lineIn(splitter));
  }
}

/** The file of R1 and R2. */
class RequiredInstances {
  #name;
  #documents;

  /** @param {Input} input */
  constructor(input) {
    this.#name = input.name;
    this.#documents = documentsOf(input);
  }

  /** @param {1 | 2} format */
  next(format) {
    const { value: document } = this.#documents.next();
    if (!document) throw new Fault("R2", 0, "there is no required instance for this certificate");
    try {
      const { form, reader } = document.read((cursor) => {
        const reader = new Reader(cursor, format);
        return { form: readInstance(reader), reader };
      });
      checkSize(form, format);
      checkVertices(reader, form.vertices);
      checkKind(form, format === 1);
      return checkInstance(form);
    } catch (error) {
      throw locate(error, this.#name, (at) => document.lineOf(at));
    }
  }

  checkEnd() {
    const { value: document } = this.#documents.next();
    if (document)
      throw locate(new Fault("R2", 0, "this instance has no certificate"), this.#name, (at) => document.lineOf(at));
  }
}

/**
 * For each input, call `begin`, then `feed` with each chunk of bytes, and then `end`. After the last, call `finish`.
 * The generators do their work only as they are read.
 */
export class Run {
  /** The greatest exit code of a verdict so far. @type {Verdict["exitCode"]} */
  exitCode = 0;
  /** The number of certificates that were valid or rejected. */
  certificates = 0;
  #options;
  #required;
  #input = "";
  #splitter = new Splitter();
  #certificatesBefore = 0;

  /** @param {Options} [options] */
  constructor(options = {}) {
    this.#options = options;
    this.#required = options.instances && new RequiredInstances(options.instances);
  }

  /** Whether a fault has ended the run. Further calls then give nothing. */
  get stopped() {
    return this.exitCode >= 2;
  }

  /** @param {string} input its name */
  begin(input) {
    this.#input = input;
    this.#splitter = new Splitter();
    this.#certificatesBefore = this.certificates;
  }

  /** @param {Uint8Array} chunk */
  feed(chunk) {
    return this.#judgeAll(this.#splitter.feed(chunk));
  }

  /** @returns {Generator<Verdict>} */
  *end() {
    yield* this.#judgeAll(this.#splitter.end());
    if (!this.stopped && this.certificates === this.#certificatesBefore) {
      yield this.#failure(new Fault("F1", 0, "no certificate"));
    }
  }

  /**
   * R2 and R3.
   * @returns {Generator<Verdict>}
   */
  *finish() {
    if (this.stopped) return;
    try {
      if (this.certificates === 0) throw new Fault("F1", 0, "no certificate");
      this.#required?.checkEnd();
      const { expect = this.certificates } = this.#options;
      if (expect !== this.certificates) {
        throw new Fault("R3", Infinity, `expected ${expect} certificates, found ${this.certificates}`);
      }
    } catch (error) {
      yield this.#failure(error);
    }
  }

  /**
   * @param {Iterable<Section>} sections
   * @returns {Generator<Verdict>}
   */
  *#judgeAll(sections) {
    if (this.stopped) return;
    try {
      for (const section of sections) {
        const document = new Document(section);
        if (document.exists) yield this.#judge(document);
        if (this.stopped) return;
        document.checkRest();
      }
    } catch (error) {
      yield this.#failure(error);
    }
  }

  /**
   * @param {Document} document
   * @returns {Verdict}
   */
  #judge(document) {
    const about = { claim: "", name: "" };
    try {
      const certificate = document.read(readCertificate);
      about.claim = certificate.claim;
      about.name = certificate.meta?.name ?? "";
      const instance = checkForm(certificate);
      if (this.#required) checkSameInstance(instance, this.#required.next(certificate.format));
      const line = document.lineOf(certificate.at);
      const figures = checkProof(certificate, instance, this.#progressAt(line));
      this.certificates++;
      const text = validLine(certificate.claim, figures);
      return { exitCode: 0, text, rule: "", message: "", input: this.#input, line, figures, ...about };
    } catch (error) {
      const verdict = this.#failure(locate(error, this.#input, (at) => document.lineOf(at)));
      if (verdict.exitCode === 1) this.certificates++;
      return Object.assign(verdict, about);
    }
  }

  /**
   * @param {unknown} error
   * @returns {Verdict}
   */
  #failure(error) {
    const { rule, message, input, line } = locate(error, this.#input, lineIn(this.#splitter));
    const exitCode = exitCodeOf(rule);
    if (exitCode > this.exitCode) this.exitCode = exitCode;
    const text = exitCode === 1 ? `REJECTED ${rule}: ${message}` : "";
    return { exitCode, text, rule, message, input, line, figures: {}, claim: "", name: "" };
  }

  /** @param {number} line */
  #progressAt(line) {
    const { onProgress } = this.#options;
    if (!onProgress) return () => {};
    let last = Date.now();
    return (/** @type {number} */ fraction) => {
      if (Date.now() - last < PROGRESS_MILLISECONDS) return;
      last = Date.now();
      onProgress({ input: this.#input, line, certificates: this.certificates, fraction });
    };
  }
}

/**
 * @param {string} claim
 * @param {Figures} figures
 */
function validLine(claim, figures) {
  return ["VALID", claim, ...Object.entries(figures).map(([name, value]) => `${name}=${value}`)].join(" ");
}

/**
 * A whole run over one input. Its exit code is the greatest of the verdicts'.
 * @param {Uint8Array} bytes
 * @param {Options} [options]
 * @returns {Generator<Verdict>}
 */
export function* verify(bytes, options) {
  const run = new Run(options);
  run.begin("<input>");
  yield* run.feed(bytes);
  yield* run.end();
  yield* run.finish();
}
