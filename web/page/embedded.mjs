// Reads what `atcert archive` has put into the page. prover/present/archive/page.c is the writer.

/** @import { Source } from "./messages.mjs" */

/**
 * @typedef {object} Archive
 * @property {string} manifest the hash of its MANIFEST
 * @property {number} size of the files that the page would have to hold
 * @property {Source[]} copies none, if they are too large
 * @property {Map<string, string>} paths of its files of certificates, by their hashes
 * @property {Map<string, string>} pictures SVG in base64, by the number of the row
 */

/** @returns {Archive | null} */
export function readEmbedded() {
  const root = document.getElementById("archive");
  if (!root) return null;
  /** @type {Archive} */
  const archive = {
    manifest: root.dataset.manifest || "missing",
    size: Number(root.dataset.size),
    copies: [],
    paths: new Map(),
    pictures: new Map(),
  };
  for (const { dataset, textContent } of root.querySelectorAll("script")) {
    if (dataset.picture) archive.pictures.set(dataset.picture, textContent);
    if (dataset.path && dataset.hash) archive.paths.set(dataset.hash, dataset.path);
    if (dataset.path && textContent) archive.copies.push({ path: dataset.path, data: textContent });
  }
  return archive;
}
