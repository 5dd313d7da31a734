// The index.html of an archive, and the folders that it is given.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { drop, file, open, outcome, pick, rows, screenshot, shell } from "./browser.mjs";

/** @import { Page } from "playwright-core" */

const PHONE = { viewport: { width: 320, height: 640 }, isMobile: true, hasTouch: true };
const REHASH = "find * -type f ! -name SHA256SUMS | LC_ALL=C sort | xargs sha256sum >SHA256SUMS";

shell(`atcert generate twisted 7 | atcert prove >twisted.yaml
  atcert catalogue d5-03-01 o5-03-01 >small.yaml
  echo IheA@GUAo | atcert crossing-number >petersen.yaml
  atcert enumerate 5 --certify >list.yaml
  atcert archive --keep-proofs good twisted.yaml small.yaml petersen.yaml list.yaml`);

/**
 * @param {Page} page
 * @param {string} name
 */
async function pickFolder(page, name) {
  await page.setInputFiles("#folder-input", file(name));
  return outcome(page);
}

/**
 * Writes the page of `good` with one of its copies changed.
 * @param {string} path
 * @param {(text: string) => string} edit
 */
function tamperWithCopy(path, edit) {
  const original = readFileSync(file(`good/${path}`));
  const page = readFileSync(file("good/index.html"), "utf8");
  writeFileSync(file("tampered.html"), page.replace(original.toString("base64"), btoa(edit(original.toString()))));
}

/** @param {Page} page */
async function assertPicturesLoad(page) {
  const widths = await page
    .locator("figure img")
    .evaluateAll((/** @type {HTMLImageElement[]} */ images) =>
      Promise.all(images.map((image) => image.decode().then(() => image.naturalWidth))),
    );
  assert.ok(widths.length > 0 && widths.every((width) => width > 0));
}

test("the page rechecks its copies when opened, and shows illustrations", async () => {
  const page = await open("good/index.html");
  assert.match(
    await outcome(page),
    /^valid: All 5 certificates inside this page are valid.* cannot read the files beside it/,
  );
  assert.deepEqual(await page.locator("figcaption").allTextContents(), Array(4).fill("Illustration only: not checked"));
  await assertPicturesLoad(page);
  const hashes = await page.locator("#files code").allTextContents();
  assert.deepEqual(
    hashes.sort(),
    shell("cd good; sha256sum MANIFEST instances/* certificates/* | cut -c-64 | sort").trim().split("\n"),
  );
  await screenshot(page, "archive");
  await page.locator("#verdicts summary").nth(1).click();
  await page.locator("pre span").first().waitFor();
  assert.match((await page.locator("pre").nth(1).textContent()) ?? "", /^(?!.*o5-03-01).*d5-03-01.*orders:/s);
});

test("the folder is picked or dropped, and gives its fingerprint", async () => {
  const fingerprint = shell("sha256sum good/SHA256SUMS").slice(0, 64);
  const page = await open("good/index.html");
  assert.match(
    await pickFolder(page, "good"),
    /^valid: All 5 certificates in the folder .* that this page was written for/,
  );
  assert.equal(await page.textContent("#fingerprint code"), fingerprint);
  const bare = await open("bare.html");
  assert.match(await drop(bare, "good"), /^valid: All 5 certificates in the folder/);
  assert.equal(await bare.textContent("#fingerprint code"), fingerprint);
  shell(
    `cp -r "$SOURCE/tests/archive/first-format" first && cd first && ${REHASH} && touch notes certificates/.DS_Store`,
  );
  assert.match(await pickFolder(bare, "first"), /^valid: All 2 /);
});

test("a tampered folder fails", async () => {
  /** @type {[string, RegExp][]} */
  const cases = [
    [
      "sed -i s/k5-odd/k5-even/ certificates/2.yaml",
      /Changed certificates\/2.yaml.*Rejected No\. 2\.2.*Rule O5, line \d+/s,
    ],
    ["atcert catalogue d5-03-02 o5-03-01 >certificates/2.yaml", /Rejected No\. 2\.1.*Rule R1/],
    ["atcert catalogue d5-03-01 >certificates/2.yaml", /Rule R2/],
    ["atcert enumerate 4 --certify >certificates/4.yaml", /Not the claim No\. 4\.1/],
    ["cat certificates/4.yaml ../list.yaml >x && mv x certificates/4.yaml", /No\. 4\.2.*MANIFEST has no row/],
    ["rm certificates/3.yaml", /^Missing certificates\/3.yaml/],
    ["rm instances/1.yaml", /^Missing instances\/1.yaml/],
    ["rm SHA256SUMS", /^Missing SHA256SUMS/],
    [": >SHA256SUMS", /^Added /],
    [": >MANIFEST", /^Malformed MANIFEST/],
    ["echo >>index.html", /^Changed index.html/],
    ["echo >>inputs/2/small.yaml", /^Changed inputs\/2\/small.yaml/],
    ["cp ../small.yaml certificates/5.yaml", /^Added certificates\/5.yaml/],
    [`cp ../small.yaml certificates/5.yaml && ${REHASH}`, /^Added certificates\/5.yaml/],
    [
      `sed -i 's/lower=2/lower=1/g' MANIFEST && ${REHASH}`,
      /^Changed MANIFEST.*this page gives.*Not the claim No\. 3\.1/s,
    ],
    [`sed -i '/^claim\\t4/{p;s/4[.]1/4.2/}' MANIFEST && ${REHASH}`, /only 1 of its 2 rows/],
  ];
  const page = await open("good/index.html");
  for (const [index, [damage, pattern]] of cases.entries()) {
    shell(`rm -rf copy && cp -r good copy && cd copy && ${damage}`);
    assert.match(await pickFolder(page, "copy"), /^failed: /, damage);
    assert.match((await rows(page)).join("\n"), pattern);
    assert.ok(await page.isHidden("#fingerprint"));
    if (index > 0) continue;
    assert.equal(await page.locator("figure").count(), 2, "the changed file has no pictures");
    await screenshot(page, "tampered");
  }
  assert.match(await pickFolder(page, "good/certificates"), /^failed: .* Missing: 1/);
});

test("a tampered page fails, and one that is cut short checks nothing", async () => {
  tamperWithCopy("certificates/2.yaml", (text) => text.replace("k5-odd", "k5-even"));
  assert.match(await outcome(await open("tampered.html")), /^failed: .* Changed: 1\. Rejected: 1\. Valid: 4\./);
  tamperWithCopy("certificates/3.yaml", () => "");
  assert.match(await outcome(await open("tampered.html")), /^failed: .* Missing: 1\. Valid: 4\./);
  tamperWithCopy("MANIFEST", (text) => text.slice(0, text.lastIndexOf("\ninput\t") + 1));
  assert.match(await outcome(await open("tampered.html")), /^failed: .* Changed: 1\. Valid: 4\./);
  shell("sed '/data-path=\"MANIFEST\"/,$d' good/index.html >cut.html");
  assert.match(await outcome(await open("cut.html")), /^idle: Nothing has been checked/);
});

test("loose files never pass for the archive", async () => {
  const page = await open("good/index.html");
  shell("atcert catalogue d5-03-02 >other.yaml");
  assert.match(await pick(page, "good/certificates/1.yaml", "other.yaml"), /^open: The archive is not checked/);
  assert.match(
    (await page.textContent("#files")) ?? "",
    /same bytes as the archive's certificates\/1.yaml.*other.yaml.*not a file of this archive/,
  );
  assert.equal(await page.locator("figure").count(), 0);
  await page.click("#check-copies");
  assert.match(await outcome(page), /^valid: All 5 /);
});

test("names and labels stay text, on a phone too", async () => {
  const name = `</script><!-- <script>alert(1)</script><img src=x onerror=alert(2)> &amp; $' ${"w".repeat(100)}`;
  const meta = JSON.stringify({ name, labels: ["</script>", "<!--", "</svg><script>alert(3)</script>", "]]>"] });
  const input = "<img src=y>\"'<!--.yaml";
  writeFileSync(
    file(input),
    shell("echo '0-2 1-3' | atcert prove").replace("instance:", () => `meta: ${meta}\ninstance:`),
  );
  shell("atcert archive --keep-proofs hostile *img*.yaml && sh hostile/verify.sh --verifier atcert-verify");
  const page = await open("hostile/index.html", PHONE);
  assert.match(await outcome(page), /^valid: /);
  assert.equal(await page.textContent(".name bdi"), name);
  await assertPicturesLoad(page);
  assert.match(await pick(page, input), /^open: /);
  assert.equal(await page.textContent(".name bdi"), name);
  assert.equal(await page.textContent(".place bdi"), input);
  for (const summary of await page.locator("summary").all()) await summary.tap();
  await page.locator("pre span", { hasText: "</svg><script>" }).waitFor();
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.viewport.width);
});

test("the page fits a phone", async () => {
  const page = await open("good/index.html", { ...PHONE, colorScheme: "dark" });
  await outcome(page);
  await page.locator("figure button").first().press("Enter");
  assert.equal(await page.locator("figure.large").count(), 1);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.viewport.width);
  await screenshot(page, "phone");
});

test("an archive of 10,000 claims is checked when opened", async () => {
  writeFileSync(file("many.json"), "[[1,2,3],[0,2,3],[0,1,3],[0,1,2]]\n".repeat(10_000));
  shell("atcert archive many many.json");
  const page = await open("many/index.html");
  assert.match(await outcome(page), /^valid: All 10,000 /);
  assert.equal((await rows(page)).length, 50);
});

test("past 16 MiB, the page asks for the folder", async () => {
  const padding = `# ${"x".repeat(1021)}\n`.repeat(4 * 1024);
  writeFileSync(file("large.yaml"), (readFileSync(file("list.yaml"), "utf8") + padding).repeat(4));
  shell("atcert archive --keep-proofs large small.yaml large.yaml && test $(wc -c <large/index.html) -lt 1000000");
  const page = await open("large/index.html");
  assert.match(await outcome(page), /^open: Nothing has been checked: pick the files.* 16\.0 MiB/);
  await screenshot(page, "large");
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), page.press("#check-folder", "Enter")]);
  await chooser.setFiles(file("large"));
  assert.match(await outcome(page), /^valid: All 6 certificates in the folder/);
  await assertPicturesLoad(page);
  assert.match(await pickFolder(page, "good"), /^failed: .* Changed: 1/);
});
