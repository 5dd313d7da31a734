// What the tests share: a scratch folder, the programs of the build, and Chromium.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { after, afterEach, before } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

/** @import { Browser, BrowserContextOptions, Page } from "playwright-core" */

export const SOURCE = resolve(import.meta.dirname, "../../..");
const programs = resolve(process.env.BUILD_DIR ?? join(SOURCE, "build"), "bin");
const scratch = mkdtempSync(join(tmpdir(), "atcert-page-"));

/** @param {string} name */
export function file(name) {
  return resolve(scratch, name);
}

/**
 * Runs a command in the scratch folder, and returns its output.
 * @param {string} command
 */
export function shell(command) {
  const env = { ...process.env, SOURCE, PATH: `${programs}:${process.env.PATH}` };
  return execFileSync("bash", ["-eo", "pipefail", "-c", command], {
    cwd: scratch,
    env,
    encoding: "utf8",
    stdio: "pipe",
  });
}

/** @type {Browser} */
let browser;
/** @type {string[]} requests, errors and dialogs, of which a page should have none */
export const incidents = [];

before(async () => {
  const executablePath = process.env.CHROMIUM ?? shell("command -v chromium").trim();
  browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
  shell("atcert page -o bare.html");
});

afterEach(async () => {
  for (const context of browser.contexts()) await context.close();
  assert.deepEqual(incidents.splice(0), []);
});

after(async () => {
  await browser.close();
  rmSync(scratch, { recursive: true });
});

/**
 * Opens a file of the scratch folder. Any request but the one for this file fails the test.
 * @param {string} name
 * @param {BrowserContextOptions} options
 */
export async function open(name, options = {}) {
  const url = pathToFileURL(file(name)).href;
  const context = await browser.newContext({ offline: true, ...options });
  const page = await context.newPage();
  page.setDefaultTimeout(60_000);
  context.on("request", (request) => {
    if (request.url() !== url && !/^(blob|data):/.test(request.url())) incidents.push(request.url());
  });
  page.on("console", (message) => incidents.push(message.text()));
  page.on("pageerror", (error) => incidents.push(error.message));
  page.on("dialog", (dialog) => incidents.push(dialog.message()) && dialog.dismiss());
  // Playwright catches the dialog for files only some time after the first listener has been added.
  page.on("filechooser", () => {});
  await page.goto(url);
  return page;
}

/**
 * Waits for the check to end, and returns the state and the words of its outcome.
 * @param {Page} page
 */
export async function outcome(page) {
  await page.locator("#outcome:not([data-state=running]):has(#working[hidden])").waitFor();
  const state = await page.getAttribute("#outcome", "data-state");
  return `${state}: ${await page.textContent("#headline")}. ${await page.textContent("#explanation")}`;
}

/**
 * @param {Page} page
 * @param {string[]} names
 */
export async function pick(page, ...names) {
  await page.setInputFiles("#file-input", names.map(file));
  return outcome(page);
}

/**
 * Drops files or folders on the page, as a file manager does.
 * @param {Page} page
 * @param {string[]} names
 */
export async function drop(page, ...names) {
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: names.map(file), dragOperationsMask: 1 };
  for (const type of /** @type {const} */ (["dragEnter", "dragOver", "drop"])) {
    await session.send("Input.dispatchDragEvent", { type, x: 100, y: 100, data });
  }
  return outcome(page);
}

/**
 * The text of each verdict that is shown.
 * @param {Page} page
 */
export function rows(page) {
  return page.locator("#verdicts li").allTextContents();
}

/**
 * Keeps a picture of the page, if SCREENSHOTS names a folder.
 * @param {Page} page
 * @param {string} name
 */
export async function screenshot(page, name) {
  const folder = process.env.SCREENSHOTS;
  if (folder) await page.screenshot({ path: join(folder, `${name}.png`), fullPage: true });
}
