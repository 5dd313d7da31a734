// What the page and its worker tell each other. Each worker gets one request.

/** @import { Verdict } from "../core/verdict.mjs" */

/**
 * @typedef {object} Source A file that the reader gave, or that the page holds.
 * @property {string} path
 * @property {Blob | string} data a string is base64
 */

/**
 * @typedef {object} Job
 * @property {"certificates" | "copies" | "folder"} kind loose files, the page's copy of its archive, or an archive
 * @property {Source[]} sources
 * @property {string} manifest the hash of the MANIFEST that the page was written for, or empty
 */

/**
 * @typedef {object} Row A verdict, or a fault of a file.
 * @property {"valid" | "failed" | "open"} state "open" means that the check could not be done
 * @property {string} label the state in a word or two
 * @property {string} path
 * @property {string} number which certificate or row of the archive it is, or empty
 * @property {string} name
 * @property {string} remark what the verdict does not say
 * @property {Verdict} [verdict]
 */

/** @typedef {{ path: string, size: number, hash: string }} Digest */

/**
 * @typedef {object} Report What has happened since the last report.
 * @property {Row[]} rows
 * @property {Digest[]} files
 * @property {string} position
 * @property {number} fraction
 * @property {boolean} done
 */

/** @typedef {{ source: Source, first: number, count: number }} LinesRequest */
/** @typedef {{ job: Job } | { lines: LinesRequest }} Request */

export {};
