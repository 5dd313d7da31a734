// Sums up a check. This is the one place that can call it a success.

import { counted, numeral } from "./words.mjs";

/** @import { Digest, Job, Row } from "./messages.mjs" */

/**
 * @typedef {object} Check
 * @property {Job} job
 * @property {"running" | "done" | "stopped" | "broken"} phase
 * @property {string} cause why it is broken
 * @property {Row[]} valid
 * @property {Row[]} problems all other rows
 * @property {Digest[]} files
 */

/** @typedef {{ state: "idle" | "running" | Row["state"], headline: string, explanation: string }} Outcome */

/** @param {Check} check */
function tally({ valid, problems }) {
  /** @type {Map<string, number>} */
  const counts = new Map();
  for (const { label } of problems) counts.set(label, (counts.get(label) ?? 0) + 1);
  counts.set("Valid", valid.length);
  return [...counts].map(([label, count]) => `${label}: ${numeral(count)}.`).join(" ");
}

/** @param {Job} job */
function subjectOf({ kind, sources }) {
  if (kind === "copies") return "the copies of the archive's files that are inside this page";
  if (kind === "folder") return "the folder that you gave";
  return sources.length === 1 ? sources[0].path : `the ${numeral(sources.length)} files that you gave`;
}

/**
 * @param {Check} check a finished one with no problem
 * @returns {Outcome}
 */
function success({ job, valid }) {
  const where = { copies: " inside this page", folder: " in the folder", certificates: "" }[job.kind];
  const headline =
    valid.length === 1
      ? `The certificate${where} is valid`
      : `All ${numeral(valid.length)} certificates${where} are valid`;
  if (job.kind === "copies") {
    const explanation =
      "The page has checked its own copies of the archive's certificates, instances and claims. " +
      "It cannot read the files beside it. To check those and compare them with the copies, pick the folder.";
    return { state: "valid", headline, explanation };
  }
  if (job.kind === "folder") {
    const same = job.manifest ? " They are the ones that this page was written for." : "";
    const explanation = `They prove the claims of MANIFEST, and every file of SHA256SUMS has its hash.${same}`;
    return { state: "valid", headline, explanation };
  }
  if (job.manifest) {
    const explanation = `This speaks only of ${subjectOf(job)}. To check the archive, pick its whole folder.`;
    return {
      state: "open",
      headline: `The archive is not checked, only ${counted(valid.length, "valid certificate")}`,
      explanation,
    };
  }
  return {
    state: "valid",
    headline,
    explanation: `The page has read ${subjectOf(job)} to the end, and no rule is broken.`,
  };
}

/**
 * @param {Check} check
 * @returns {Outcome}
 */
export function outcomeOf(check) {
  const { job, phase, problems } = check;
  const failed = problems.some((row) => row.state === "failed");
  const state = failed ? "failed" : "open";
  const subject = subjectOf(job);
  if (phase === "running") {
    const headline = problems.length > 0 ? "Checking, and there is a problem already" : "Checking…";
    return { state: problems.length > 0 ? state : "running", headline, explanation: `The page is reading ${subject}.` };
  }
  if (phase === "stopped") {
    return { state, headline: "Stopped before the end", explanation: `The rest was not checked. ${tally(check)}` };
  }
  if (phase === "broken") {
    return { state, headline: "The check broke off", explanation: `The browser says: ${check.cause}. ${tally(check)}` };
  }
  if (problems.length > 0) {
    const headline = `The check ${failed ? "failed" : "is incomplete"}: ${counted(problems.length, "problem")}`;
    return { state, headline, explanation: `This is about ${subject}. ${tally(check)}` };
  }
  if (check.valid.length === 0) return { state, headline: "Nothing was checked", explanation: "No file was given." };
  return success(check);
}
