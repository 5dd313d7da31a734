// What a run says about a certificate, and how a broken rule gets there.

/**
 * @typedef {object} Verdict
 * @property {0 | 1 | 2 | 3} exitCode 0 valid, 1 rejected, 2 malformed, 3 past a limit; 2 and 3 end the run
 * @property {string} text `VALID ...` or `REJECTED ...`, and empty with the codes 2 and 3
 * @property {string} rule the broken rule, such as `D2`, and empty if there is none
 * @property {string} message what is wrong, and empty if nothing is
 * @property {string} input the name of the input that `line` speaks of
 * @property {number} line the line of the fault, or the first line of a valid certificate, counted from 1
 * @property {string} claim the claim, and empty if the certificate could not be read
 * @property {Figures} figures the `name=value` pairs of a `VALID` line, in their order
 * @property {string} name `meta.name`, if it is a scalar; it is unchecked text
 */

/** @typedef {Record<string, number | string>} Figures */

/** A broken rule. The checks throw it, and the run turns it into a verdict. */
export class Fault {
  /** The line of `at`, and the name of its input. Whoever knows them first fills them in. */
  line = 0;
  input = "";

  /**
   * @param {string} rule
   * @param {number} at where in the text of the document the rule is broken
   * @param {string} message
   */
  constructor(rule, at, message) {
    this.rule = rule;
    this.at = at;
    this.message = message;
  }
}

/**
 * @param {string} rule
 * @returns {1 | 2 | 3}
 */
export function exitCodeOf(rule) {
  if (rule.startsWith("L")) return 3;
  if (rule.startsWith("F") || rule.startsWith("I") || rule === "R2" || rule === "R3") return 2;
  return 1;
}

/**
 * Reports how far a long check has come, as a number from 0 to 1.
 * @typedef {(fraction: number) => void} Progress
 */

/**
 * A value that the rules of form have shown to be there. This only tells the type checker so.
 * @template T
 * @param {T | undefined} value
 */
export function given(value) {
  if (value === undefined) throw new Error("a value that the form requires is missing");
  return value;
}
