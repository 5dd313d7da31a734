// The worker, which does all reading and checking. The page stops it by ending it.

import { checkArchive } from "./archive.mjs";
import { checkCertificates } from "./certificates.mjs";
import { findLines } from "./lines.mjs";
import { Reporter } from "./reporter.mjs";

/** @import { Request } from "../messages.mjs" */

/** @param {Request} request */
async function answer(request) {
  if ("lines" in request) return postMessage(await findLines(request.lines));
  const reporter = new Reporter();
  if (request.job.kind === "certificates") await checkCertificates(request.job.sources, reporter);
  else await checkArchive(request.job, reporter);
  reporter.finish();
}

// The page hears of an error only if it is reported, and not of a rejected promise.
addEventListener("message", (event) => answer(event.data).catch((error) => reportError(error)));
