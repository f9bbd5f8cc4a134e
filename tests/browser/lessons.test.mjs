import assert from "node:assert/strict";
import { cpSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { serve } from "../../scripts/static-server.mjs";
import { TOOLS, clashes, open, overflow, pageTest, shows, site, violations } from "./site.mjs";

const SOURCES = readdirSync("learn").filter((name) => name.endsWith(".md"));
const PAGES = SOURCES.map((name) => name.replace(/md$/, "html"));
const LESSONS = PAGES.filter((name) => /^\d/.test(name));
const visit = (page, file) => page.goto(`${site.url}learn/${file}`);

for (const colorScheme of ["light", "dark"]) {
  pageTest(
    `every page of the lessons passes axe and fits 360 px, ${colorScheme}`,
    async (page) => {
      for (const file of PAGES) {
        await visit(page, file);
        await page.$$eval("details", (all) => all.forEach((details) => (details.open = true)));
        await page.evaluate(() => document.fonts.ready);
        const cut = await page.$$eval(".display", (all) =>
          all.filter((formula) => formula.scrollWidth > formula.clientWidth + 1).map((formula) => formula.textContent),
        );
        assert.deepEqual(
          [await violations(page), await overflow(page), cut, await clashes(page)],
          [[], 0, [], []],
          file,
        );
      }
    },
    { colorScheme, viewport: { width: 360, height: 740 } },
  );
}

pageTest("every link of the lessons, and every link to them, leads somewhere", async (page) => {
  const [addresses, anchors] = [new Set(), new Set()];
  const collect = async (selector) =>
    (await page.$$eval(selector, (all) => all.map((link) => link.href))).forEach((address) => addresses.add(address));
  for (const file of PAGES) {
    await visit(page, file);
    await collect("a");
    if (LESSONS.includes(file))
      assert.match(await page.locator("main p a").last().getAttribute("href"), /#revise\?next=/, file);
    for (const id of await page.$$eval("[id]", (all) => all.map(({ id }) => `#${id}`))) anchors.add(page.url() + id);
    anchors.add(page.url());
  }
  for (const tool of TOOLS) {
    await open(page, tool);
    assert.ok((await page.locator("a.term").count()) >= 2, `${tool} links its terms`);
    assert.match(await page.getAttribute(".guide a", "href"), /^learn\/\d/);
    await collect('a[href^="learn/"]');
  }
  for (const address of addresses) {
    if (address.startsWith(`${site.url}learn/`)) {
      assert.ok(anchors.has(address), address);
    } else {
      assert.ok(address.startsWith(`${site.url}index.html#`), address);
      await page.goto("about:blank");
      await page.goto(address);
      await page.waitForSelector("body > main :is(.result:not([hidden]), #status .fault, .chapters)");
      assert.equal(await page.textContent("#status"), "", address);
    }
  }
});

pageTest("every exercise takes its own solution, and has a word for each slip", async (page) => {
  for (const file of LESSONS) {
    await visit(page, file);
    const exercises = await page.locator(".exercise").all();
    assert.ok([2, 3].includes(exercises.length), file);
    for (const exercise of exercises) {
      const answer = async (typed) => {
        await exercise.locator("input").fill(typed);
        await exercise.getByRole("button").click();
        return [
          await exercise.locator(".verdict p").first().textContent(),
          await exercise.locator(".verdict").getAttribute("data-look"),
        ];
      };
      const [, solution] = (await exercise.locator("details").last().textContent()).match(/ (?:is|are) (.*?)\. /);
      assert.equal((await answer(solution))[1], "right", `${file}: ${solution}`);
      assert.equal((await answer("1236"))[1], "wrong", file);
      for (const slip of await exercise.locator("template").all()) {
        const advice = await slip.evaluate(({ content }) => content.textContent);
        assert.deepEqual(await answer(await slip.getAttribute("data-slip")), [`Not yet. ${advice}`, "wrong"]);
      }
    }
  }
});

pageTest("a figure follows typing and clicks, explains a refusal, and gives up a slow problem", async (page) => {
  await visit(page, "2-hensels-lemma.html");
  const [first, second] = await page.locator("figure").all();
  await first.getByLabel("Modulus").fill("625");
  await shows(page, "figure .lead", "182, 443");
  assert.match(await first.locator(".open").getAttribute("href"), /mod=625/);
  await first.getByLabel("Modulus").fill("5^<b>");
  await first.locator(".stale").waitFor();
  assert.equal(await first.locator(".fault *").count(), 0);
  await second.locator("tr.chooses").first().click();
  await shows(page, "figure .working", "Taylor’s formula");
  await first.getByLabel("Modulus").fill("(2^89-1)(2^107-1)-0");
  await shows(page, "figure .fault", "Working");
  await first.getByLabel("Modulus").fill("13");
  await shows(page, "figure .lead", "5, 8");
  await visit(page, "4-solution-sets.html");
  await page.locator('[data-node="7,3,6"]').click();
  await shows(page, "[data-panel=node]", "two children");
});

pageTest(
  "a lesson reads and prints without JavaScript",
  async (page) => {
    await visit(page, "4-solution-sets.html");
    const node = await page.locator('[data-node="23,5,8"]').boundingBox();
    assert.ok(node.width > 40 && node.width < 140, JSON.stringify(node));
    assert.equal(await page.getByRole("button", { name: "Check" }).count(), 0);
    await page.getByText("Solution", { exact: true }).first().click();
    assert.ok(await page.getByText("The answer is 4.").isVisible());
    await page.emulateMedia({ media: "print" });
    assert.deepEqual(
      [await page.isVisible(".masthead"), await page.locator("figure svg").first().isVisible()],
      [false, true],
    );
  },
  { javaScriptEnabled: false },
);

pageTest(
  "after a visit to one lesson, the others and the explorer work offline",
  async (page) => {
    const server = await serve("dist");
    try {
      await page.goto(`${server.url}learn/`);
      await page.waitForFunction(() => navigator.serviceWorker.controller);
    } finally {
      server.close();
    }
    await page.getByRole("link", { name: "Singular roots" }).click();
    await page.locator("figure input:not([readonly])").first().fill("81");
    await shows(page, "figure .lead", "no solution");
    await page.getByRole("link", { name: "Open in the explorer" }).first().click();
    await shows(page, ".result .lead", "no solution");
  },
  { serviceWorkers: "allow" },
);

pageTest("the single file holds the lessons, and a lesson opened from a disk goes there", async (page) => {
  const folder = mkdtempSync(join(tmpdir(), "hensel-lessons-"));
  cpSync("dist/hensel-explorer.html", join(folder, "alone.html"));
  try {
    await page.goto(pathToFileURL(join(folder, "alone.html")).href + "#solve?f=x^2+1&mod=25");
    await page.locator("a.term", { hasText: "Taylor" }).click();
    assert.ok((await page.locator("#taylors-formula").boundingBox()).y < 720);
    await page.locator("#taylors-formula + p a").click();
    await page.locator("figure input").first().fill("125");
    await shows(page, "figure .lead", "57, 68");
    assert.match(await page.title(), /^Hensel’s lemma/);
    await page.getByRole("link", { name: "Open in the explorer" }).first().click();
    await shows(page, ".result .lead", "57, 68");
    await page.goBack();
    assert.equal(await page.locator("figure input").first().inputValue(), "125");
  } finally {
    rmSync(folder, { recursive: true });
  }
  await page.goto(pathToFileURL(resolve("dist/learn/1-prime-powers.html")).href, { waitUntil: "commit" });
  await page.locator("#learning .exercise input").first().fill("23");
  await page.keyboard.press("Enter");
  await shows(page, ".verdict", "Right");
});
