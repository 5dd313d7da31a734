// The program behind the script `run`. Its arguments are the program built from judge.c, and then
// those of that script. The verifiers must agree on the exit code and on the VALID lines.
import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { verify } from "../../web/core/run.mjs";
import { loadAll } from "../../web/vendor/js-yaml.mjs";
import { damageClaim } from "./damage_claims.mjs";
import { damageBytes, damageTree, reorder } from "./damage_form.mjs";
import { Random } from "./random.mjs";
import { readSeeds } from "./seeds.mjs";
import { asJson, copy, spell } from "./spell.mjs";
import { Statements } from "./truth.mjs";

const BATCH = 5000;
const EXAMPLES_OF_A_KIND = 2;
const NOTHING = Buffer.alloc(0);

const [judge, count, seed = "1", folder] = process.argv.slice(2);
const seeds = readSeeds();
const claims = [...seeds.keys()];
const statements = new Statements();
const counts = { exits: new Map(), rules: new Map(), disagreements: new Map(), truths: new Map() };

function tally(map, key) {
  map.set(key, (map.get(key) ?? 0) + 1);
  return map.get(key);
}

function damaged(random) {
  const claim = random.pick(claims);
  const original = random.pick(seeds.get(claim));
  const kin = [claim, claim.replace(/^not-/, ""), `not-${claim}`].filter((each) => seeds.has(each));
  let tree = copy(original);
  const kind = random.below(10);
  if (kind < 6) for (let times = random.oneIn(3) ? 2 : 1; times > 0; times--) damageClaim(tree, random, seeds.get(random.pick(kin)));
  if (kind >= 5 && kind < 9) damageTree(tree, random);
  if (kind === 8) damageTree(tree, random);
  if (random.oneIn(8)) tree = reorder(tree, random);
  let bytes = Buffer.from(spell(tree, random));
  if (kind === 9) bytes = damageBytes(bytes, random);
  const instances = random.oneIn(20) ? Buffer.from(spell(original.instance, random)) : NOTHING;
  return { claim, bytes, instances, tree: kind === 9 ? undefined : tree };
}

function firstOpinions(cases) {
  const frame = ({ bytes, instances }) => [Buffer.from(`${bytes.length} ${instances.length}\n`), bytes, instances];
  const { status, stdout, stderr } = spawnSync(judge, { input: Buffer.concat(cases.flatMap(frame)), maxBuffer: 2 ** 30 });
  if (status !== 0) throw new Error(`the C verifier failed: ${stderr}`);
  return stdout.toString().split("\n").slice(0, -1).map((answer) => {
    const [exitCode, ...lines] = answer.split("\t");
    const rule = /: ([A-Z]\d+): /.exec(answer)?.[1] ?? "none";
    return { exitCode: Number(exitCode), rule, valid: lines.filter((line) => line.startsWith("VALID ")) };
  });
}

function secondOpinion({ bytes, instances }) {
  const verdicts = [...verify(bytes, instances.length > 0 ? { instances: { name: "instances", chunks: [instances] } } : {})];
  const exitCode = Math.max(0, ...verdicts.map((verdict) => verdict.exitCode));
  const rule = verdicts.find((verdict) => verdict.exitCode > 0)?.rule ?? "none";
  return { exitCode, rule, valid: verdicts.filter((verdict) => verdict.exitCode === 0).map((verdict) => verdict.text) };
}

function disagree({ bytes, instances }, first, second) {
  const kind = `c-${first.exitCode}-${first.rule}-web-${second.exitCode}-${second.rule}`;
  const number = tally(counts.disagreements, kind);
  if (number > EXAMPLES_OF_A_KIND) return;
  if (!folder) return console.log(`${kind}: ${JSON.stringify(bytes.toString("latin1"))} ${instances}`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/${kind}.${number}.yaml`, bytes);
  if (instances.length > 0) writeFileSync(`${folder}/${kind}.${number}.instances`, instances);
}

// After damage to the bytes, a third reading finds the instance of an accepted file. It is by the
// rules of YAML 1.2, so it fails on a few.
function instanceOf(bytes) {
  try {
    const text = new TextDecoder(bytes[0] === 0xff ? "utf-16" : "utf-8").decode(bytes);
    return asJson(loadAll(text.replace(/[\x85\u2028]/g, "\n").replace(/^\ufeff/gm, " "))[0].instance);
  } catch {
    return undefined;
  }
}

function compare(each, first) {
  const second = secondOpinion(each);
  tally(counts.exits, `${each.claim} ${first.exitCode}`);
  tally(counts.rules, first.rule);
  // After a fault of form, it is open how many earlier verdicts were already given.
  const sameLines = first.exitCode > 1 || first.valid.join() === second.valid.join();
  if (first.exitCode !== second.exitCode || !sameLines) return disagree(each, first, second);
  if (first.exitCode > 0) return;
  const instance = each.tree ? asJson(each.tree.instance) : instanceOf(each.bytes);
  if (instance) statements.add(first.valid[0], instance);
  else tally(counts.truths, "unread");
}

function report() {
  console.log("| claim of the seed | exit 0 | exit 1 | exit 2 | exit 3 |\n|---|--:|--:|--:|--:|");
  for (const claim of claims.toSorted())
    console.log(`| ${claim} | ${[0, 1, 2, 3].map((code) => counts.exits.get(`${claim} ${code}`) ?? 0).join(" | ")} |`);
  for (const name of ["rules", "disagreements", "truths"])
    console.log(`${name}: ${[...counts[name]].sort().map(([key, number]) => `${key} ${number}`).join(", ") || "none"}`);
}

for (let done = 0; done < Number(count); done += BATCH) {
  const random = new Random(Number(seed), done);
  const cases = Array.from({ length: Math.min(BATCH, Number(count) - done) }, () => damaged(random));
  const opinions = firstOpinions(cases);
  cases.forEach((each, i) => compare(each, opinions[i]));
}
for (const { line, instance, truth } of statements.judged()) {
  const number = tally(counts.truths, truth);
  if (truth === "false" || (truth === "undecided" && number <= EXAMPLES_OF_A_KIND)) console.log(`${truth}: ${line} ${instance}`);
}
report();
process.exitCode = counts.disagreements.size > 0 || counts.truths.has("false") || !counts.truths.has("true") ? 1 : 0;
