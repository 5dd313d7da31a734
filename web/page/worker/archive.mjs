// Checks an archive: its files against their hashes, and its certificates against its instances and its claims.

import { rowOf, verifyFile } from "./certificates.mjs";
import { readManifest, readSums } from "./manifest.mjs";

/** @import { Job } from "../messages.mjs" */
/** @import { Bytes } from "./bytes.mjs" */
/** @import { Listed, Part } from "./manifest.mjs" */
/** @import { Reporter } from "./reporter.mjs" */

/**
 * Whether a file could pass for a part of the archive. The rule is that of verify.sh.
 * @param {string} path
 */
function posesAsPart(path) {
  if (path.startsWith(".git/") || path.endsWith("/.DS_Store")) return false;
  return (
    /^(inputs|instances|certificates|spec|verifier)\//.test(path) ||
    /^(MANIFEST|README\.md|claims\.tex|verify\.sh)$/.test(path) ||
    /\.(yaml|yml|json)$/.test(path)
  );
}

/** The files of an archive. Each is read at most once, so the bytes that are hashed are those that are checked. */
class Files {
  /** @type {Map<string, string | undefined>} the hashes of the files that were asked for */
  hashes = new Map();
  /** @type {Set<string>} */
  changed = new Set();

  /**
   * @param {Job} job
   * @param {Reporter} reporter
   */
  constructor(job, reporter) {
    this.sources = new Map(job.sources.map((source) => [source.path, source]));
    this.reporter = reporter;
  }

  /** @param {string} path */
  async read(path) {
    const source = this.sources.get(path);
    if (!source) this.reporter.fault("Missing", path, "The archive needs this file.");
    const file = source && (await this.reporter.read(source));
    this.hashes.set(path, file?.hash);
    return file?.bytes;
  }

  /**
   * @param {Listed} listed
   * @param {string} lister who gives this hash
   */
  async require({ path, hash }, lister) {
    const bytes = this.hashes.has(path) ? undefined : await this.read(path);
    const found = this.hashes.get(path);
    if (found && found !== hash && !this.changed.has(path)) {
      this.changed.add(path);
      this.reporter.fault("Changed", path, `Its SHA-256 hash is ${found}, but ${lister} gives ${hash}.`);
    }
    return bytes;
  }

  /**
   * @template T
   * @param {string} path
   * @param {(bytes: Bytes) => T[]} parse
   */
  async parse(path, parse) {
    const bytes = await this.read(path);
    try {
      return bytes && parse(bytes);
    } catch (error) {
      this.reporter.fault("Malformed", path, `It cannot be used: ${/** @type {Error} */ (error).message}.`);
      return undefined;
    }
  }
}

/**
 * @param {Part[]} parts
 * @param {number} index
 * @param {Files} files
 */
async function checkPart(parts, index, files) {
  const { claims, instances, certificates } = parts[index];
  const { reporter } = files;
  const { path } = certificates;
  const bytes = await files.require(certificates, "MANIFEST");
  const wanted = instances && (await files.require(instances, "MANIFEST"));
  if (!bytes || (instances && !wanted)) return;
  const subjects = instances && wanted && { path: instances.path, bytes: wanted };
  const task = { path, bytes, instances: subjects, index, count: parts.length };
  let seen = 0;
  const whole = await verifyFile(task, reporter, (verdict, position) => {
    const claim = claims.at(position - 1);
    const row = { ...rowOf(verdict, path, `${index + 1}.${position}`), name: claim?.name ?? "" };
    seen = position;
    if (row.state !== "valid" || verdict.text === claim?.verdict) return reporter.add(row);
    const remark = claim
      ? `But MANIFEST claims something else: ${claim.verdict.replace(/^VALID /, "")}.`
      : "But MANIFEST has no row for it.";
    reporter.add({ ...row, state: "failed", label: "Not the claim", remark });
  });
  if (whole && seen < claims.length) {
    reporter.fault("Missing", path, `It has certificates for only ${seen} of its ${claims.length} rows in MANIFEST.`);
  }
}

/**
 * The rest of a folder, once its certificates are checked.
 * @param {Part[]} parts
 * @param {Files} files
 */
async function checkFolder(parts, files) {
  for (const { input } of parts) await files.require(input, "MANIFEST");
  const named = new Set(files.hashes.keys());
  const sums = await files.parse("SHA256SUMS", readSums);
  if (!sums) return;
  for (const listed of sums) {
    files.reporter.progress(listed.path, 1);
    await files.require(listed, "SHA256SUMS");
  }
  const summed = new Set(sums.map(({ path }) => path));
  for (const path of files.sources.keys()) {
    if (!summed.has(path) && posesAsPart(path)) {
      files.reporter.fault("Added", path, "SHA256SUMS does not list this file.");
    } else if (summed.has(path) && !named.has(path) && /^(inputs|instances|certificates)\//.test(path)) {
      files.reporter.fault("Added", path, "MANIFEST does not list this file.");
    }
  }
}

/**
 * @param {Job} job
 * @param {Reporter} reporter
 */
export async function checkArchive(job, reporter) {
  const files = new Files(job, reporter);
  const parts = await files.parse("MANIFEST", readManifest);
  if (job.manifest) await files.require({ path: "MANIFEST", hash: job.manifest }, "this page");
  if (!parts) return;
  for (const index of parts.keys()) await checkPart(parts, index, files);
  if (job.kind === "folder") await checkFolder(parts, files);
}
