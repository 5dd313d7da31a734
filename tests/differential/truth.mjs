// Asks the prover whether the statements that both verifiers accepted are true.
import { spawnSync } from "node:child_process";

// An instance that the prover refuses is found by halving, which short streams keep cheap.
const MOST_AT_ONCE = 500;

const figuresOf = (line) => Object.fromEntries([...line.matchAll(/([-a-z]+)=(\S+)/g)].map(([, key, value]) => [key, value]));
const claimOf = (line) => line.split(" ")[1];

function commandFor(line) {
  const claim = claimOf(line);
  const figures = figuresOf(line);
  if (claim === "complete-list") {
    const conditions = ["max-crossings", "class"].filter((key) => key in figures);
    return `enumerate ${figures.vertices} ${conditions.map((key) => `--${key} ${figures[key]}`).join(" ")}`;
  }
  if (claim === "straight-line") return "prove --straight";
  if (claim === "crossing-number") return "crossing-number --seconds 10";
  if (claim === "independent-odd-crossing-number") return "crossing-number --independent-odd --seconds 10";
  if (claim.endsWith("in-class")) return `prove --class ${figures.class}`;
  return claim.includes("z2") ? "prove --z2" : "prove --seconds 10";
}

// Returns "true", "false" or "undecided".
function compare(line, answer) {
  const [said, found] = [figuresOf(line), figuresOf(answer)];
  if (claimOf(line) !== claimOf(answer)) return "false";
  if ("lower" in said) {
    if (+said.lower > +found.upper || +found.lower > +said.upper) return "false";
    return +said.lower <= +found.lower && +found.upper <= +said.upper ? "true" : "undecided";
  }
  const key = { "straight-line": "crossings", "complete-list": "classes" }[claimOf(line)];
  return !key || said[key] === found[key] ? "true" : "false";
}

function linesOf(command, input) {
  const { stdout } = spawnSync("bash", ["-c", command], { input, encoding: "utf8", maxBuffer: 2 ** 30 });
  return stdout.split("\n").slice(0, -1);
}

// The prover's own verdict for each instance, or nothing where it gives none.
function answers(command, instances) {
  if (command.startsWith("enumerate")) {
    const count = linesOf(`atcert ${command} -j1`, "").length;
    return instances.map(() => `VALID complete-list classes=${count}`);
  }
  const halves = () => [instances.slice(0, instances.length >> 1), instances.slice(instances.length >> 1)];
  if (instances.length > MOST_AT_ONCE) return halves().flatMap((half) => answers(command, half));
  const stream = instances.map((instance) => `--- ${instance}\n`).join("");
  const lines = linesOf(`atcert ${command} -j1 --format yaml | atcert-verify`, stream);
  if (lines.length === instances.length) return lines;
  return instances.length === 1 ? [undefined] : halves().flatMap((half) => answers(command, half));
}

export class Statements {
  byCommand = new Map();

  add(line, instance) {
    const command = commandFor(line);
    if (!this.byCommand.has(command)) this.byCommand.set(command, new Set());
    this.byCommand.get(command).add(`${line}\n${instance}`);
  }

  *judged() {
    for (const [command, set] of this.byCommand) {
      const statements = [...set].map((statement) => statement.split("\n"));
      const found = answers(command, statements.map(([, instance]) => instance));
      for (const [i, [line, instance]] of statements.entries())
        yield { line, instance, truth: found[i] ? compare(line, found[i]) : "undecided" };
    }
  }
}
