// Shows a check: its outcome, its progress, its files and its verdicts.

import { find, findAs, setText } from "./dom.mjs";
import { outcomeOf } from "./outcome.mjs";
import { Pager } from "./pager.mjs";
import { renderFile, renderRow } from "./rows.mjs";

/** @import { Archive } from "./embedded.mjs" */
/** @import { Digest, Report, Row } from "./messages.mjs" */
/** @import { Check, Outcome } from "./outcome.mjs" */

/**
 * @param {Row} row
 * @param {string} wanted in lower case
 */
function matches({ number, label, name, path, verdict }, wanted) {
  if (/^\d+(\.\d+)?$/.test(wanted)) return number === wanted || number.startsWith(`${wanted}.`) || name === wanted;
  return [label, name, path, verdict?.text, verdict?.rule].some((text) => text?.toLowerCase().includes(wanted));
}

export class View {
  /** @type {Check | null} */
  check = null;
  search = findAs("#search", HTMLInputElement);
  verdicts = new Pager("#verdicts", (/** @type {Row} */ row) => this.renderRow(row));
  files = new Pager("#files", (/** @type {Digest} */ file) => renderFile(file, this.remarkOn(file)));

  /** @param {Archive | null} archive */
  constructor(archive) {
    this.archive = archive;
    this.search.addEventListener("input", () => {
      this.verdicts.start = 0;
      this.showVerdicts();
    });
  }

  /**
   * A picture belongs to the bytes that the page was written for, and to a valid verdict.
   * @param {Row} row
   */
  renderRow(row) {
    const { archive, check } = this;
    const file = check?.files.find(({ path }) => path === row.path);
    const original = check?.job.kind !== "certificates" && file && archive?.paths.get(file.hash) === row.path;
    const picture = original && row.state === "valid" ? archive?.pictures.get(row.number) : undefined;
    return renderRow(
      row,
      check?.job.sources.find(({ path }) => path === row.verdict?.input),
      picture,
    );
  }

  /** @param {Digest} file */
  remarkOn(file) {
    if (!this.archive || this.check?.job.kind !== "certificates") return "";
    const path = this.archive.paths.get(file.hash);
    return path ? `the same bytes as the archive's ${path}` : "not a file of this archive's certificates";
  }

  /**
   * Drops the check that was shown.
   * @param {Outcome} outcome
   */
  clear(outcome) {
    this.check = null;
    this.search.value = "";
    this.verdicts.start = this.files.start = 0;
    findAs("#progress", HTMLProgressElement).removeAttribute("value");
    setText("#position", "");
    this.showAll(outcome);
  }

  /** @param {Check} check */
  show(check) {
    if (check !== this.check) this.clear(outcomeOf(check));
    this.check = check;
    this.showAll(outcomeOf(check));
  }

  /** @param {Report} report */
  showProgress({ fraction, position }) {
    if (fraction > 0) findAs("#progress", HTMLProgressElement).value = fraction;
    setText("#position", position);
  }

  /** @param {Outcome} outcome */
  showAll({ state, headline, explanation }) {
    const { check } = this;
    const running = check?.phase === "running";
    find("#outcome").dataset.state = state;
    setText("#headline", headline);
    setText("#explanation", explanation);
    document.title = `${headline} · atcert`;
    if (!running && document.activeElement === find("#stop")) find("#outcome").focus();
    find("#working").hidden = !running;
    const sums =
      state === "valid" && check?.job.kind === "folder"
        ? check.files.find(({ path }) => path === "SHA256SUMS")
        : undefined;
    find("#fingerprint").hidden = !sums;
    setText("#fingerprint code", sums?.hash ?? "");
    find("#check-copies").hidden =
      !this.archive?.copies.length || (check?.job.kind === "copies" && check.phase !== "stopped");
    find("#files").hidden = !check?.files.length;
    this.files.show(check?.files ?? []);
    this.showVerdicts();
  }

  /** Problems come first, so that none can hide on a later page. */
  showVerdicts() {
    const rows = this.check ? this.check.problems.concat(this.check.valid) : [];
    const wanted = this.search.value.trim().toLowerCase();
    const found = wanted ? rows.filter((row) => matches(row, wanted)) : rows;
    find("#verdicts").hidden = rows.length === 0;
    find("#no-match").hidden = found.length > 0;
    this.search.hidden = rows.length < 2;
    setText(
      "#verdicts-title",
      this.check?.problems.length && this.check.valid.length ? "Verdicts, problems first" : "Verdicts",
    );
    this.verdicts.show(found);
  }
}
