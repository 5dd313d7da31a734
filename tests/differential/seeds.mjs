// The valid certificates that get damaged: those of the conformance suite, and more from the prover.
import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { loadAll } from "../../web/vendor/js-yaml.mjs";
import { asJson } from "./spell.mjs";

const SUITE = fileURLToPath(new URL("../../certs/conformance/", import.meta.url));
const MOST_VERTICES = 12;
const MOST_BYTES = 8000;

const COMMANDS = [
  "atcert enumerate 5 | atcert prove",
  "atcert enumerate 5 | atcert convert --to pairs | atcert prove --z2",
  ...["bad-rotations", "bad-crossings", "bad-six"].map((kind) => `atcert generate ${kind} 6 --count 4 | atcert prove`),
  "atcert generate bad-crossings 6 --count 6 | atcert prove --z2",
  "atcert generate bipartite 3 3 --count 6 | atcert prove",
  ...["4", "5", "6", "3 3", "3 4", "2 2 2", "1 2 3"].map((sizes) => `atcert generate thrackle ${sizes} | atcert prove`),
  "nauty-geng -q 6 10:11 | atcert prove",
  "nauty-geng -qc -d3 6 | atcert crossing-number",
  "nauty-geng -qc -d3 6 9:12 | atcert crossing-number --independent-odd",
  "nauty-geng -qc -d3 -D3 8 | atcert crossing-number",
  ...["convex", "h-convex", "generalized-twisted", "crossing-maximal", "monotone", "pseudolinear"].flatMap((name) => [
    `atcert enumerate 5 | atcert prove --class ${name}`,
    `atcert generate random 6 --count 3 | atcert prove --class ${name}`,
    `atcert enumerate 5 --class ${name} --certify`,
  ]),
];

function texts() {
  const files = readdirSync(SUITE, { recursive: true }).filter((name) => /(^|(?<!reading)\/)valid\/(?!style|limit).*\./.test(name));
  const run = (command) => execFileSync("bash", ["-o", "pipefail", "-c", command], { encoding: "utf8", stdio: "pipe" });
  return [...files.sort().map((name) => readFileSync(SUITE + name, "utf8")), ...COMMANDS.map(run)];
}

// Short seeds are quick, so they are taken more often. The rarer steps of refutations occur only in long ones.
function weightOf(text) {
  const least = /"by": "(symmetry|units)"/.test(text) ? 25 : 1;
  return Math.max(least, Math.ceil((2000 / Math.max(text.length, 200)) ** 2));
}

// Returns the seeds by claim, each as often as its weight says.
export function readSeeds() {
  const byClaim = new Map();
  for (const seed of texts().flatMap((text) => loadAll(text))) {
    if (seed.meta) seed.meta = { name: "seed" };
    const text = asJson(seed);
    if (seed.instance.vertices > (seed.lists ? 6 : MOST_VERTICES) || text.length > MOST_BYTES) continue;
    if (!byClaim.has(seed.claim)) byClaim.set(seed.claim, []);
    byClaim.get(seed.claim).push(...Array(weightOf(text)).fill(seed));
  }
  return byClaim;
}
