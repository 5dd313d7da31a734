// The bare page: the ways to give it certificates, and what it says about them.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { drop, file, incidents, open, outcome, pick, rows, screenshot, shell } from "./browser.mjs";

const GOOD = shell("echo '0-2 1-3' | atcert prove | tee good.yaml");
const BAD = GOOD.replace("1-3: [2-0]", "1-3: [0-2]");
writeFileSync(file("bad.yaml"), BAD);
writeFileSync(file("many.yaml"), GOOD.repeat(10_000));

test("a checkout gives the same page with CMake alone", () => {
  shell('cmake -P "$SOURCE/web/page/assemble.cmake" && cmp atcert-verify.html bare.html');
});

test("a module that the page cannot hold stops the assembly", () => {
  shell('mkdir source && cp -r "$SOURCE"/web/{core,page,vendor} source');
  /** @type {[string, RegExp][]} */
  const cases = [
    ["export let count = 0;", /cannot\s+hold/],
    ['import fs from "node:fs";', /cannot\s+hold/],
    ["// </SCRIPT>", /cannot\s+hold/],
    ['import { View } from "./view.mjs";', /imports\s+itself/],
  ];
  for (const [text, pattern] of cases) {
    writeFileSync(file("source/page/dom.mjs"), `${text}\n`);
    assert.throws(() => shell("cmake -P source/page/assemble.cmake"), pattern);
  }
});

test("files are picked, and a rejection names its rule and line", async () => {
  const page = await open("bare.html");
  assert.match(await outcome(page), /^idle: Nothing has been checked/);
  await screenshot(page, "bare");
  assert.match(await pick(page, "good.yaml"), /^valid: The certificate is valid/);
  assert.ok((await page.textContent("#files"))?.includes(shell("sha256sum good.yaml").slice(0, 64)));
  assert.match(await pick(page, "good.yaml", "bad.yaml"), /^failed: .* Rejected: 1\. Valid: 1\./);
  const [, line] = (await rows(page))[0].match(/^Rejected .*Rule D5, line (1[12]): /) ?? assert.fail();
  await page.locator("#verdicts summary").first().click();
  assert.equal(await page.textContent("mark"), `${line}  ${BAD.split("\n")[Number(line) - 1]}\n`);
  await screenshot(page, "rejected");
});

test("files and folders are dropped", async () => {
  shell("mkdir -p loose/deep void && for i in $(seq 120); do cp good.yaml loose/deep/$i.yaml; done");
  const page = await open("bare.html");
  assert.match(await drop(page, "bad.yaml"), /^failed: /);
  assert.match(await drop(page, "loose", "good.yaml"), /^valid: All 121 /);
  assert.match(await drop(page, "void"), /^open: Nothing was checked/);
  shell("cp bad.yaml loose/good.yaml");
  assert.match(await drop(page, "good.yaml", "loose/good.yaml"), /^failed: .* Rejected: 1\. Valid: 1\./);
});

test("text is pasted with the keyboard alone", async () => {
  const page = await open("bare.html");
  for (const key of ["Tab", "Tab", "Tab", "Enter"]) await page.keyboard.press(key);
  await page.keyboard.insertText(GOOD);
  for (const key of ["Control+a", "Control+c", "Tab", "Enter"]) await page.keyboard.press(key);
  assert.match(await outcome(page), /^valid: /);
  await page.fill("#text", BAD);
  assert.match(await outcome(page), /^idle: /);
  assert.deepEqual(await rows(page), []);
  await page.focus("#pick-files");
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), page.keyboard.press("Enter")]);
  await chooser.setFiles(file("bad.yaml"));
  assert.match(await outcome(page), /^failed: /);
  await page.keyboard.press("Control+v");
  assert.match(await outcome(page), /^valid: .* the pasted text/);
});

/** A command that writes a certificate, and what the page must say of it. */
const CLAIMS = [
  [
    "atcert generate twisted 6 | atcert prove",
    /^Some simple drawing of the complete graph on 6 vertices has exactly .* 15 crossings\.$/,
  ],
  [
    "atcert catalogue o5-03-01",
    /^No simple drawing of the complete graph on 5 vertices has as its crossings exactly the 3 given pairs/,
  ],
  ["echo '[[1,2,3],[0,2,3],[0,1,3],[0,2,1]]' | atcert prove", /^No simple drawing .* has the given rotations\.$/],
  ["echo Bg | atcert prove", /graph \(3 vertices, 2 edges\) with no crossings: it is planar\.$/],
  ["echo IheA@GUAo | atcert prove", /^Every drawing .* it is not planar\.$/],
  [
    "atcert prove --z2 good.yaml",
    /^There is a drawing .* odd number of times exactly if they are the one given pair\.$/,
  ],
  ["atcert catalogue o5-00-01 | atcert prove --z2", /^There is no drawing .* even number of times\.$/],
  ["echo IheA@GUAo | atcert crossing-number", /^The crossing number of .*10 vertices, 15 edges\) is exactly 2\.$/],
  [
    "echo 'D~{' | atcert crossing-number --independent-odd",
    /^The independent odd crossing number of the complete graph on 5 vertices is exactly 1\.$/,
  ],
  [
    "echo '{format: atcert/2, claim: independent-odd-crossing-number," +
      " instance: {vertices: 4}, bounds: {lower: 0, upper: 1}, solution: {}}'",
    /at least 0 and at most 1\. The certificate does not settle it\.$/,
  ],
  [
    "echo 'points: [[0,0],[2,0],[2,2],[0,3]]' | atcert prove --straight",
    /straight edges on the given points, exactly 1 pair of edges crosses\.$/,
  ],
  [
    "atcert enumerate 6 --max-crossings 4 --class convex --certify",
    /^The last list has 2 rotation systems, .* is convex and has at most 4 crossings\./,
  ],
  [
    "atcert enumerate 6 --max-crossings 2 --certify",
    /^No simple drawing of the complete graph on 6 vertices has at most 2 crossings\.$/,
  ],
  ["atcert generate convex 6 | atcert prove --class monotone", /^Some simple drawing .* is monotone\.$/],
  ["atcert generate twisted 6 | atcert prove --class convex", /^No simple drawing .* is convex\.$/],
];

test("each claim is put into words", async () => {
  const names = CLAIMS.map(([command], index) => shell(`${command} >claim${index}.yaml; printf claim${index}.yaml`));
  const page = await open("bare.html");
  assert.match(await pick(page, ...names), /^valid: All 15 /);
  const meanings = await page.locator(".meaning").allTextContents();
  for (const [index, [, pattern]] of CLAIMS.entries()) assert.match(meanings[index], new RegExp(pattern));
  assert.deepEqual(
    await page.locator("#verdicts code").allTextContents(),
    shell(`atcert-verify ${names.join(" ")}`)
      .trim()
      .split("\n"),
  );
});

test("gzip is unpacked, member after member", async () => {
  // The stored name looks like the start of a member.
  shell("cp good.yaml $'\\x1f\\x8b\\x08\\x01' && gzip -c $'\\x1f\\x8b\\x08\\x01' good.yaml >two.gz");
  writeFileSync(
    file("split.gz"),
    Buffer.concat([GOOD.slice(0, 50), "", GOOD.slice(50), BAD].map((text) => gzipSync(text))),
  );
  const page = await open("bare.html");
  assert.match(await pick(page, "two.gz"), /^valid: All 2 /);
  assert.match(await pick(page, "split.gz"), /^failed: .* Rejected: 1\. Valid: 1\./);
  await page.locator("#verdicts summary").first().click();
  assert.match((await page.textContent("mark")) ?? "", /^2[34] +(0-2|1-3): /);
});

test("nothing that is empty, damaged or past a limit looks like success", async () => {
  const packed = gzipSync(GOOD + GOOD);
  const checksum = packed.map((byte, at) => (at === packed.length - 8 ? byte ^ 1 : byte));
  /** @type {[string | Uint8Array, RegExp][]} */
  const cases = [
    ["", /^failed: .* Malformed: 1/],
    ["# nothing\n", /^failed: .* Malformed: 1/],
    [gzipSync(""), /^failed: .* Malformed: 1/],
    [`${GOOD}---\n[\n`, /^failed: .* Malformed: 1/],
    [GOOD.replace("vertices: 4", "vertices: 4000"), /^open: .* Not examined: 1/],
    [packed.subarray(0, -1), /^open: .* Unreadable: 1/],
    [checksum, /^open: .* Unreadable: 1/],
    [Buffer.concat([checksum, packed]), /^open: .* Unreadable: 1/],
    [Buffer.concat([packed, Buffer.from(BAD)]), /^open: .* Unreadable: 1/],
    [Buffer.concat([packed, packed.subarray(0, 2)]), /^open: .* Unreadable: 1/],
  ];
  const page = await open("bare.html");
  for (const [content, pattern] of cases) {
    writeFileSync(file("case"), content);
    assert.match(await pick(page, "case", "good.yaml"), pattern);
  }
  shell("truncate -s 1025M huge");
  assert.match(await pick(page, "huge"), /^open: /);
  assert.match((await rows(page))[0], /limit of 1 GiB/);
});

test("among 10,000 certificates, the rejected one comes first", async () => {
  const page = await open("bare.html");
  assert.match(await pick(page, "many.yaml"), /^valid: All 10,000 /);
  assert.equal((await rows(page)).length, 50);
  await page.locator("#verdicts nav button").last().press("Enter");
  assert.match((await rows(page))[0], /^Valid No\. 51\D/);
  await page.fill("#search", "9999");
  assert.match((await rows(page)).join("\n"), /^Valid No\. 9999\D.*$/);
  writeFileSync(file("last.gz"), gzipSync(readFileSync(file("many.yaml"), "utf8") + BAD));
  assert.match(await pick(page, "last.gz"), /^failed: .* Rejected: 1\. Valid: 10,000\./);
  assert.match((await rows(page))[0], /^Rejected No\. 10001\D/);
});

test("a long check shows progress, and can be stopped", async () => {
  writeFileSync(file("long.gz"), Buffer.concat(Array(1000).fill(gzipSync(readFileSync(file("many.yaml"))))));
  const page = await open("bare.html");
  await page.setInputFiles("#file-input", file("long.gz"));
  await page.locator("#progress[value]").waitFor();
  await page.locator("#verdicts li").first().waitFor();
  assert.match((await page.textContent("#position")) ?? "", /^long\.gz, certificate \d+/);
  await screenshot(page, "running");
  const [worker] = page.workers();
  const closed = new Promise((done) => worker.once("close", done));
  await page.press("#stop", "Enter");
  await closed;
  assert.match(await outcome(page), /^open: Stopped before the end\. The rest was not checked/);
  assert.match(await pick(page, "good.yaml"), /^valid: The certificate is valid/);
});

test("a worker that fails is no success", async () => {
  writeFileSync(
    file("broken.html"),
    readFileSync(file("bare.html"), "utf8").replace("reporter.finish();", "reporter.absent();"),
  );
  assert.match(await pick(await open("broken.html"), "good.yaml"), /^open: The check broke off/);
  assert.ok(incidents.splice(0).every((text) => text.includes("absent")));
});

test("the policy forbids requests and foreign scripts", async () => {
  const page = await open("bare.html");
  const violated = await page.evaluate(
    () =>
      new Promise((done) => {
        /** @type {string[]} */
        const seen = [];
        addEventListener(
          "securitypolicyviolation",
          (event) => seen.push(event.effectiveDirective) === 3 && done(seen.sort()),
        );
        fetch("good.yaml").catch(() => {});
        document.body.append(Object.assign(new Image(), { src: "good.yaml" }));
        document.body.append(Object.assign(document.createElement("script"), { text: "document.title = 'ran'" }));
      }),
  );
  assert.deepEqual(violated, ["connect-src", "img-src", "script-src-elem"]);
  await page.close();
  assert.ok(incidents.splice(0).length >= 3);
});
