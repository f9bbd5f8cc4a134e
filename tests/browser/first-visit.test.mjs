import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { PHONE, TOOLS, hash, live, open, pageTest, shows, site, violations } from "./site.mjs";

// At these sizes the benchmark's first visits take the times of docs/performance.md.
const MOST_BYTES = { worker: 550_000, worker_congruences: 690_000, other: 600_000 };

// Holds back the WebAssembly until the function that it returns is called.
async function openSlowly(page, link = "") {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route("**/*.wasm", (route) => released.then(() => route.continue()));
  await page.goto(`${site.url}${link}`, { waitUntil: "domcontentloaded" });
  return () => (release(), live(page));
}

pageTest("each example loads one worker, and no more bytes than its time allows", async (page) => {
  const links = [];
  for (const tool of TOOLS) {
    await open(page, tool);
    const examples = await page.$$eval(".gallery a", (all) => all.map((a) => a.hash.slice(1)));
    links.push(...(tool === "solve" ? examples : examples.slice(0, 1)));
  }
  let fetched;
  page.on("response", (response) => response.url().startsWith("http") && fetched.push(response));
  for (const link of ["", ...links, "solve?practice=1", "solve?f=Solve x^2 = 2 modulo 7"]) {
    fetched = [];
    await open(page, link);
    await page.evaluate(() => document.fonts.ready);
    const workers = fetched.flatMap((response) => response.url().match(/(worker\w*)_bg/)?.[1] ?? []);
    const sizes = await Promise.all(fetched.map(async (response) => gzipSync(await response.body()).length));
    const total = sizes.reduce((sum, size) => sum + size);
    assert.equal(workers.length, 1, `${link}: ${workers}`);
    assert.ok(total <= (MOST_BYTES[workers[0]] ?? MOST_BYTES.other), `${link}: ${total} bytes with ${workers}`);
  }
});

for (const [screen, options] of [
  ["laptop", {}],
  ["phone", PHONE],
]) {
  pageTest(
    `on a ${screen} the first example shows with no WebAssembly, and nothing moves when that takes over`,
    async (page) => {
      const finish = await openSlowly(page);
      const layout = async () => {
        await page.evaluate(() => document.fonts.ready);
        return page.$$eval("a, button, textarea, input, h1, h2, td, p, [data-node]", (all) =>
          all
            .filter((element) => element.checkVisibility())
            .map((element) => {
              const { x, y, width } = element.getBoundingClientRect();
              return `${element.value || element.textContent} ${[x, y, width].map(Math.round)}`;
            }),
        );
      };
      await shows(page, ".result .lead", "17 solutions");
      assert.deepEqual(await violations(page), []);
      await page.evaluate(() => scrollTo(0, 300));
      const before = await layout();
      await finish();
      assert.deepEqual(await layout(), before);
    },
    options,
  );
}

pageTest("what is typed while it loads is kept, with the focus and the caret", async (page) => {
  const finish = await openSlowly(page);
  await page.getByLabel("Check my answer").fill("7, 18");
  await page.fill("#field-mod", "25");
  await page.fill("#field-f", "x^2+");
  await shows(page, "#status", "not your answer");
  await finish();
  await page.keyboard.type("1");
  await shows(page, ".result:not(.stale) .lead", "7,18");
  assert.equal(hash(page), "solve?f=x^2+1&mod=25");
  assert.equal(await page.getByLabel("Check my answer").inputValue(), "7, 18");
});

pageTest("a click while it loads is followed afterwards", async (page) => {
  const finish = await openSlowly(page);
  await page.click('[data-node="7,3,6"]');
  await finish();
  await shows(page, "[data-panel=node]", "two children");
});

pageTest("a link to another problem never shows the first example", async (page) => {
  await page.addInitScript(() => {
    const look = () => {
      window.wasSeen ||= document.querySelector('[data-node="234,8,8"]')?.checkVisibility();
      requestAnimationFrame(look);
    };
    look();
  });
  const finish = await openSlowly(page, "#solve?f=x^2+1&mod=25");
  await shows(page, "#splash-message", "Loading");
  assert.equal(await page.locator(".result").count(), 0);
  await finish();
  assert.ok(!(await page.evaluate(() => window.wasSeen)));
});

pageTest("choosing another tool while it loads puts the first example away", async (page) => {
  const finish = await openSlowly(page);
  await page.getByRole("link", { name: "Codes" }).click();
  await page.locator(".result").waitFor({ state: "hidden" });
  await finish();
  await shows(page, ".lead", "3 monic parts");
});
