// Takes files and text from the reader: dropped, picked or pasted.

import { find, findAs } from "./dom.mjs";

/** @import { Source } from "./messages.mjs" */

export const PASTED = "the pasted text";

/**
 * @param {FileSystemEntry} entry
 * @returns {Promise<Source[]>}
 */
async function sourcesOfEntry(entry) {
  if (entry.isFile) {
    const file = /** @type {FileSystemFileEntry} */ (entry);
    return [{ path: entry.fullPath.slice(1), data: await new Promise((take, fail) => file.file(take, fail)) }];
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  const sources = [];
  // A folder is listed in batches, and the last one is empty.
  for (;;) {
    /** @type {FileSystemEntry[]} */
    const batch = await new Promise((take, fail) => reader.readEntries(take, fail));
    if (batch.length === 0) return sources.flat();
    for (const child of batch) sources.push(await sourcesOfEntry(child));
  }
}

/**
 * @param {FileSystemHandle} handle
 * @param {string} parent
 * @returns {Promise<Source[]>}
 */
async function sourcesOfHandle(handle, parent) {
  const path = parent + handle.name;
  if (handle instanceof FileSystemFileHandle) return [{ path, data: await handle.getFile() }];
  const sources = [];
  for await (const child of /** @type {FileSystemDirectoryHandle} */ (handle).values()) {
    sources.push(await sourcesOfHandle(child, `${path}/`));
  }
  return sources.flat();
}

/**
 * At file://, Chromium lists a dropped folder only through its handle. Other browsers have only entries.
 * @param {DataTransferItem & { getAsFileSystemHandle?: () => Promise<FileSystemHandle | null> }} item
 * @param {FileSystemEntry} entry
 */
async function sourcesOfFolder(item, entry) {
  const handle = await item.getAsFileSystemHandle?.();
  return handle ? sourcesOfHandle(handle, "") : sourcesOfEntry(entry);
}

/**
 * @param {File} file
 * @returns {Source}
 */
function sourceOf(file) {
  return { path: file.webkitRelativePath || file.name, data: file };
}

/**
 * @param {string} text
 * @returns {Source[]}
 */
function sourcesOfText(text) {
  return [{ path: PASTED, data: new Blob([text]) }];
}

/**
 * The items must be asked for before the first `await`, as they are gone once the event has been handled.
 * @param {DataTransfer} transfer
 * @returns {Promise<Source[]>}
 */
async function sourcesOfTransfer(transfer) {
  const items = [...transfer.items].filter((item) => item.kind === "file");
  if (items.length === 0) return sourcesOfText(transfer.getData("text/plain"));
  const found = items.map((item) => {
    const entry = item.webkitGetAsEntry();
    if (entry?.isDirectory) return sourcesOfFolder(item, entry);
    const file = item.getAsFile();
    return file ? [sourceOf(file)] : Promise.reject(new Error("one of the files is not available"));
  });
  return (await Promise.all(found)).flat();
}

/**
 * Sorts by name, leaves out a folder that holds everything, and tells files of one name apart.
 * @param {Source[]} sources
 */
function tidy(sources) {
  const top = sources.at(0)?.path.match(/^[^/]+\//)?.[0] ?? "";
  const start = sources.every(({ path }) => path.startsWith(top)) ? top.length : 0;
  const order = new Intl.Collator("en", { numeric: true });
  const taken = new Set();
  const named = sources.map(({ path, data }) => {
    let name = path.slice(start);
    for (let copy = 2; taken.has(name); copy++) name = `${path.slice(start)} (${copy})`;
    taken.add(name);
    return { path: name, data };
  });
  return named.sort((a, b) => order.compare(a.path, b.path));
}

/** @typedef {(sources: Promise<Source[]>, folder: boolean) => void} Taker `folder` says that one was picked */

/** @param {Taker} take */
function listenToPickers(take) {
  const files = findAs("#file-input", HTMLInputElement);
  const folder = findAs("#folder-input", HTMLInputElement);
  find("#pick-files").addEventListener("click", () => files.click());
  find("#pick-folder").addEventListener("click", () => folder.click());
  find("#check-folder").addEventListener("click", () => folder.click());
  for (const input of [files, folder]) {
    input.addEventListener("change", () => {
      take(Promise.resolve([...(input.files ?? [])].map(sourceOf)), input === folder);
      // Otherwise the same file could not be picked again after an edit.
      input.value = "";
    });
  }
}

/** @param {Taker} take */
function listenToDrops(take) {
  addEventListener("dragover", (event) => {
    event.preventDefault();
    document.body.classList.add("dragging");
  });
  addEventListener("dragleave", () => document.body.classList.remove("dragging"));
  // What is dragged from the page itself, such as a picture, is no certificate.
  addEventListener("dragstart", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    event.preventDefault();
    document.body.classList.remove("dragging");
    if (event.dataTransfer) take(sourcesOfTransfer(event.dataTransfer), false);
  });
}

/** @param {Taker} take */
function listenToPastes(take) {
  const text = findAs("#text", HTMLTextAreaElement);
  const [toggle, panel] = [find("#show-paste"), find("#paste")];
  toggle.addEventListener("click", () => {
    panel.hidden = !panel.hidden;
    toggle.setAttribute("aria-expanded", String(!panel.hidden));
    text.focus();
  });
  find("#check-text").addEventListener("click", () => take(Promise.resolve(sourcesOfText(text.value)), false));
  addEventListener("paste", (event) => {
    const typing = event.target === text || event.target === find("#search");
    if (!event.clipboardData || (typing && event.clipboardData.files.length === 0)) return;
    event.preventDefault();
    take(sourcesOfTransfer(event.clipboardData), false);
  });
}

/** @param {Taker} take */
export function listen(take) {
  /** @type {Taker} */
  const takeTidied = (sources, folder) => take(sources.then(tidy), folder);
  listenToPickers(takeTidied);
  listenToDrops(takeTidied);
  listenToPastes(takeTidied);
}
