// Runs in a clone whose README's serve command is serving. It edits that clone.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { appendFileSync, readFileSync } from "node:fs";
import { after, test } from "node:test";
import { launchChromium } from "../../scripts/chromium.mjs";

const [address] = readFileSync("README.md", "utf8").match(/http:\/\/127\.0\.0\.1:\d+/);
const browser = await launchChromium();
after(() => browser.close());
const page = await browser.newPage();

test("the README's address shows Figure 1, and solves a typed congruence", async () => {
  await page.goto(address);
  await page.waitForSelector('[data-node="234,8,8"]');
  assert.equal(await page.locator("[data-node]").count(), 19);
  await page.fill("#field-f", "x^3 + x + 4 = 0 (mod 343)");
  await page.waitForSelector('[data-node="16,3,3"]');
  assert.match(await page.textContent(".lead"), /16/);
});

test("a reload shows a change to the code, and no service worker was installed", async () => {
  appendFileSync("www/styles/1-base.css", ":root { --changed: yes; }\n");
  await page.waitForTimeout(2000);
  await page.reload({ timeout: 600_000 });
  assert.equal(
    await page.evaluate(() => getComputedStyle(document.documentElement).getPropertyValue("--changed").trim()),
    "yes",
  );
  assert.equal(await page.evaluate(async () => (await navigator.serviceWorker.getRegistrations()).length), 0);
});

test("a build that fails is not served, and as a first build it ends the command", async () => {
  appendFileSync("src/lib.rs", "not Rust\n");
  await page.waitForTimeout(2000);
  assert.equal((await page.goto(`${address}/index.html`, { timeout: 600_000 })).status(), 500);
  const { status, stderr } = spawnSync("scripts/serve", ["--port", "0"], { encoding: "utf8", timeout: 600_000 });
  assert.equal(status, 1);
  assert.match(stderr, /The build failed/);
});
