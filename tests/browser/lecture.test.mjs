import assert from "node:assert/strict";
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { after } from "node:test";
import jsQR from "jsqr";
import { PNG } from "pngjs";
import { serve } from "../../scripts/static-server.mjs";
import { TOOLS, hash, open, pageTest, press, shows, site } from "./site.mjs";

// A course site on an origin of its own.
const folder = mkdtempSync(join(tmpdir(), "hensel-course-"));
cpSync("examples/deck", join(folder, "examples/deck"), { recursive: true });
symlinkSync(resolve("node_modules"), join(folder, "node_modules"));
const course = await serve(folder);
after(() => {
  course.close();
  rmSync(folder, { recursive: true });
});
const stepIs = (frame, step) =>
  frame.waitForFunction((wanted) => new RegExp(`step=${wanted}(&|$)`).test(location.hash), step);

for (const viewport of [
  { width: 1280, height: 720 },
  { width: 1024, height: 768 },
]) {
  pageTest(
    `every tool's slide fits ${viewport.width} × ${viewport.height} in large type`,
    async (page) => {
      for (const link of TOOLS.flatMap((tool) => [`${tool}?view=present`, `${tool}?view=present&step=2`])) {
        await open(page, link);
        await page.evaluate(() =>
          document.fonts.ready.then(
            () => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))),
          ),
        );
        const { spilling, size } = await page.evaluate(() => {
          const outside = (part) =>
            part.getBoundingClientRect().right > innerWidth + 1 ||
            part.getBoundingClientRect().bottom > innerHeight + 1;
          const scrolls = (part) =>
            part.scrollWidth > part.clientWidth + 1 || part.scrollHeight > part.clientHeight + 1;
          const parts = [...document.querySelectorAll(".result, .steps, .table, .frame, .stepper")];
          return {
            spilling: parts.filter((part) => outside(part) || scrolls(part)).map((part) => part.className),
            size: parseFloat(getComputedStyle(document.body).fontSize),
          };
        });
        assert.deepEqual(spilling, [], link);
        assert.ok(size >= 18, `${link}: ${size}px`);
      }
    },
    { viewport },
  );
}

pageTest("Present steps by arrows, space and a clicker, and the link holds the step", async (page) => {
  await open(page, "solve?f=x^2+1&mod=5^4&method=digits");
  await press(page, "Present");
  await shows(page, ".present .stepper span", "mod 1");
  for (const [key, step] of [
    ["ArrowRight", 1],
    ["Space", 2],
    ["PageDown", 3],
    ["PageUp", 2],
    ["ArrowLeft", 1],
  ]) {
    await page.keyboard.press(key);
    await page.waitForFunction((count) => document.querySelectorAll("[data-node]").length === count, 1 + 2 * step);
    assert.equal(hash(page), `solve?f=x^2+1&mod=5^4&method=digits&view=present&step=${step}`);
  }
  await page.keyboard.press("Escape");
  await page.waitForSelector("#field-f");
});

pageTest(
  "in a sandboxed frame of a deck on another origin, steps come first and then the deck moves on",
  async (page) => {
    const deck = readFileSync("examples/deck/index.html", "utf8").replaceAll("../../dist/", site.url);
    writeFileSync(join(folder, "examples/deck/index.html"), deck);
    await page.goto(`${course.url}examples/deck/index.html`);
    const slideIs = (index) =>
      page.waitForFunction((wanted) => window.Reveal.isReady() && window.Reveal.getIndices().h === wanted, index);
    const [tree, table] = await Promise.all((await page.$$("iframe")).map((frame) => frame.contentFrame()));
    await slideIs(0);
    await page.keyboard.press("ArrowRight");
    await slideIs(1);
    await tree.waitForSelector('[data-node="0,0,0"]');
    assert.deepEqual(await page.evaluate(() => [document.activeElement.tagName, scrollY]), ["BODY", 0]);
    assert.deepEqual(await tree.$$eval("section[data-panel]", (all) => all.map((section) => section.dataset.panel)), [
      "tree",
    ]);
    for (const node of ["2,1,1", "7,2,2", "57,3,3"]) {
      await page.keyboard.press("PageDown");
      await tree.waitForSelector(`[data-node="${node}"]`);
    }
    await page.keyboard.press("PageDown");
    await slideIs(2);
    await table.click("h1");
    for (const row of [2, 3]) {
      await page.keyboard.press("ArrowRight");
      await table.waitForSelector(`tr[data-key="${row}"]`);
    }
    await page.keyboard.press("ArrowRight");
    await slideIs(3);
  },
);

pageTest("in a sandboxed frame the hosted page hands over to the single file", async (page) => {
  writeFileSync(
    join(folder, "sandbox.html"),
    `<iframe sandbox="allow-scripts" width="900" height="600" src="${site.url}#padic?view=embed&panel=answer"></iframe>`,
  );
  await page.goto(`${course.url}sandbox.html`);
  assert.match(await page.frameLocator("iframe").locator(".result .lead").textContent(), /313132/);
});

pageTest("Share gives the link, a QR code that scans, and a snippet that works", async (page) => {
  await open(page, "solve?step=2&mod=5^4&f=(x^2+1)");
  await press(page, "Share");
  const link = await page.getByLabel("Link", { exact: true }).inputValue();
  assert.equal(link, `${site.url}#solve?step=2&mod=5%5E4&f=(x%5E2+1%29`);
  const { data, width, height } = PNG.sync.read(await page.locator(".qr svg").screenshot());
  assert.equal(jsQR(data, width, height).data, link);
  await page.getByLabel("To embed").selectOption("table");
  const snippet = await page.getByLabel("HTML").inputValue();
  assert.doesNotMatch(snippet, /\^/);
  writeFileSync(join(folder, "notes.html"), `<p style="height: 50vh">Notes</p>${snippet}<p style="height: 200vh"></p>`);
  await page.goto(`${course.url}notes.html`);
  const panel = page.frames()[1];
  await shows(panel, "[data-panel=table]", "We follow 2");
  await stepIs(panel, 2);
  assert.equal(await page.evaluate(() => scrollY), 0);
  await page.mouse.move(300, 600);
  await page.mouse.wheel(0, 150);
  await page.waitForFunction(() => scrollY === 150);
});

pageTest("practice hides the next step, diagnoses slips and goes on", async (page) => {
  await open(page, "solve?f=x^2+1&mod=25&method=digits");
  await press(page, "Practise");
  const answer = async (text, verdict) => {
    await page.getByLabel("Answer", { exact: true }).fill(text);
    await page.keyboard.press("Enter");
    await shows(page, "[data-panel=practice]", verdict);
  };
  await answer("2", "a branch is missing");
  assert.deepEqual(
    [await page.locator("[data-node]").count(), await page.locator("[data-panel=answer]").count()],
    [1, 0],
  );
  await answer("2, -2", "Right.");
  await press(page, "Continue");
  await press(page, "Type A");
  await press(page, "Continue");
  await shows(page, "[data-panel=practice]", "How many children");
  await answer("1", "Right.");
  await press(page, "Continue");
  await shows(page, "[data-panel=practice]", "For which digits");
  await answer("4", "Check the sign");
  await answer("1", "Right.");
  await press(page, "Continue");
  await shows(page, "[data-panel=practice]", "the next x");
  await answer("7", "Right.");
  await press(page, "Continue");
  await press(page, "Show the next step");
  await shows(page, "[data-panel=table]", "We follow 3");
  await press(page, "Forward");
  await shows(page, "[data-panel=practice]", "all the solutions");
  await answer("±7", "Right.");
  await press(page, "Continue");
  await shows(page, "[data-panel=practice]", "Of 9 questions: 4 right at once, 2 right after a hint and 3 skipped");
  await shows(page, "[data-panel=answer]", "7, 18");
});
