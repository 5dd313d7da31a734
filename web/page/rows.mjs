// The element for a verdict, and that for a file.

import { ask } from "./ask.mjs";
import { make } from "./dom.mjs";
import { counted, meaningOf } from "./words.mjs";

/** @import { Verdict } from "../core/verdict.mjs" */
/** @import { Digest, Row, Source } from "./messages.mjs" */

const MAX_NAME_LENGTH = 320;
const LINES_BEFORE_FAULT = 5;
const LINES_AROUND_FAULT = 11;
const LINES_OF_CERTIFICATE = 200;

/**
 * An image runs no script and fetches nothing, whatever the SVG says.
 * @param {string} svg in base64
 * @param {string} number
 */
function renderPicture(svg, number) {
  const image = make("img", "");
  image.alt = `Illustration of certificate ${number}`;
  image.src = `data:image/svg+xml;base64,${svg}`;
  const button = make("button", "", image);
  const figure = make("figure", "", button, make("figcaption", "", "Illustration only: not checked"));
  button.title = "Enlarge";
  button.setAttribute("aria-pressed", "false");
  button.addEventListener("click", () => button.setAttribute("aria-pressed", String(figure.classList.toggle("large"))));
  return figure;
}

/**
 * @param {string[]} lines
 * @param {number} first the number of the first line
 * @param {Verdict} verdict
 */
function renderLines(lines, first, verdict) {
  const valid = verdict.exitCode === 0;
  const next = valid ? lines.findIndex((line, index) => index > 0 && /^---(\s|$)/.test(line)) : -1;
  const width = String(first + lines.length).length;
  const shown = (next < 0 ? lines : lines.slice(0, next)).map((line, index) => {
    const text = `${String(first + index).padStart(width)}  ${line}\n`;
    return make(!valid && first + index === verdict.line ? "mark" : "span", "", text);
  });
  return shown.length === LINES_OF_CERTIFICATE ? [...shown, "The file has the rest."] : shown;
}

/**
 * The text is looked up only when the reader asks for it.
 * @param {Verdict} verdict
 * @param {Source} source
 */
function renderText(verdict, source) {
  const valid = verdict.exitCode === 0;
  const first = valid ? verdict.line : Math.max(1, verdict.line - LINES_BEFORE_FAULT);
  const count = valid ? LINES_OF_CERTIFICATE : LINES_AROUND_FAULT;
  const text = make("pre", "", "Reading…");
  const details = make("details", "", make("summary", "", "Show the text"), text);
  text.tabIndex = 0;
  /** @param {(Node | string)[]} content */
  const show = (content) => {
    end();
    text.replaceChildren(...content);
  };
  let end = () => {};
  const look = () => {
    end = ask(
      { lines: { source, first, count } },
      (/** @type {string[]} */ lines) =>
        show(lines.length > 0 ? renderLines(lines, first, verdict) : ["There is no text."]),
      () => show(["The file cannot be read."]),
    );
  };
  details.addEventListener("toggle", look, { once: true });
  return details;
}

/**
 * @param {Row} row
 * @returns {HTMLElement[]}
 */
function renderFindings({ verdict, remark, path }) {
  if (!verdict) return [make("p", "", remark)];
  const place = make(
    "p",
    "place",
    make("bdi", "", verdict.input || path),
    verdict.line ? `, line ${verdict.line}` : "",
  );
  const remarks = remark ? [make("p", "", remark)] : [];
  if (verdict.exitCode === 0) {
    const lead = remark ? "The certificate proves this: " : "";
    const line = remark ? [] : [make("p", "", make("code", "", verdict.text))];
    return [make("p", "meaning", lead, meaningOf(verdict)), ...remarks, ...line, place];
  }
  const rule = make("b", "", `Rule ${verdict.rule}${verdict.line ? `, line ${verdict.line}` : ""}: `);
  const scope =
    verdict.exitCode === 1 ? [make("p", "quiet", "It proves nothing. Its claim may be true or false.")] : [];
  return [make("p", "fault", rule, verdict.message), ...scope, ...remarks, place];
}

/**
 * @param {Row} row
 * @param {Source | undefined} source the file that its line is in
 * @param {string | undefined} picture
 */
export function renderRow(row, source, picture) {
  const title = row.verdict ? `No. ${row.number}` : row.path;
  const name = row.name.length > MAX_NAME_LENGTH ? `${row.name.slice(0, MAX_NAME_LENGTH)}…` : row.name;
  const heading = make("h3", "", make("span", "badge", row.label), " ", make("bdi", "", title));
  if (name) heading.append(" ", make("span", "name", "“", make("bdi", "", name), "”"));
  const item = make("li", "card", make("div", "", heading, ...renderFindings(row)));
  item.dataset.state = row.state;
  if (picture) item.append(renderPicture(picture, row.number));
  if (row.verdict?.line && source) item.append(renderText(row.verdict, source));
  return item;
}

/**
 * @param {Digest} file
 * @param {string} remark
 */
export function renderFile({ path, size, hash }, remark) {
  const facts = make("span", "quiet", `, ${counted(size, "byte")}${remark && `; ${remark}`}`);
  return make("li", "", make("bdi", "", path), facts, make("code", "", hash));
}
