// The page. It runs one check at a time, and a new one replaces the last.

import { ask } from "./ask.mjs";
import { find, setText } from "./dom.mjs";
import { readEmbedded } from "./embedded.mjs";
import { listen, PASTED } from "./intake.mjs";
import { View } from "./view.mjs";

/** @import { Job, Report, Source } from "./messages.mjs" */
/** @import { Check } from "./outcome.mjs" */

const archive = readEmbedded();
const view = new View(archive);
let endWorker = () => {};
/** @type {Promise<Source[]> | null} the files that the browser is still listing */
let awaited = null;

/**
 * @param {Check} check
 * @param {Check["phase"]} phase
 * @param {string} cause
 */
function end(check, phase, cause = "") {
  endWorker();
  view.show(Object.assign(check, { phase, cause }));
}

/**
 * @param {Check} check
 * @param {Report} report
 */
function receive(check, report) {
  for (const row of report.rows) (row.state === "valid" ? check.valid : check.problems).push(row);
  for (const file of report.files) check.files.push(file);
  view.showProgress(report);
  if (report.done) end(check, "done");
  else view.show(check);
}

/**
 * @param {Job["kind"]} kind
 * @param {Source[]} sources
 */
function start(kind, sources) {
  endWorker();
  awaited = null;
  const job = { kind, sources, manifest: archive?.manifest ?? "" };
  /** @type {Check} */
  const check = { job, phase: "running", cause: "", valid: [], problems: [], files: [] };
  view.show(check);
  try {
    endWorker = ask(
      { job },
      (/** @type {Report} */ report) => receive(check, report),
      (cause) => end(check, "broken", cause),
    );
  } catch (error) {
    end(check, "broken", String(error));
  }
}

/**
 * @param {Promise<Source[]>} coming
 * @param {boolean} folder
 */
async function take(coming, folder) {
  endWorker();
  awaited = coming;
  view.clear({ state: "running", headline: "Listing the files…", explanation: "" });
  find("#outcome").focus();
  try {
    const sources = await coming;
    const isArchive = sources.some(({ path }) => path === "MANIFEST" || path === "SHA256SUMS");
    if (awaited === coming) start(isArchive || (archive && folder) ? "folder" : "certificates", sources);
  } catch (error) {
    const explanation = `The files could not be listed: ${error}`;
    if (awaited === coming) view.clear({ state: "open", headline: "Nothing was checked", explanation });
  }
}

function invite() {
  endWorker();
  view.clear({ state: "idle", headline: "Nothing has been checked", explanation: "Drop, pick or paste certificates." });
}

function openArchive() {
  if (!archive) return;
  setText("#title", "Check this archive of certificates");
  setText("#input-title", "Check other certificates");
  find("#archive-actions").hidden = false;
  find("#pick-folder").hidden = true;
  find("#pick-files").className = "";
  find("#verdicts").after(find("#input"));
  find("#check-copies").addEventListener("click", () => {
    find("#outcome").focus();
    start("copies", archive.copies);
  });
  if (archive.copies.length > 0) return start("copies", archive.copies);
  const explanation =
    `The archive's certificates, instances and claims take ${(archive.size / 2 ** 20).toFixed(1)} MiB, ` +
    "which is more than the 16 MiB that this page holds. Pick the folder that this page is in, or drop it here.";
  view.clear({ state: "open", headline: "Nothing has been checked: pick the files", explanation });
}

listen(take);
find("#stop").addEventListener("click", () => view.check && end(view.check, "stopped"));
// A verdict must not stand beside a text that is no longer the checked one.
find("#text").addEventListener("input", () => view.check?.job.sources.at(0)?.path === PASTED && invite());
find("#input").hidden = false;
if (archive) openArchive();
else invite();
