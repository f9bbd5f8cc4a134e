import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { PNG } from "pngjs";
import { TEX, compiled, pagesOf, work } from "./documents.mjs";
import { TOOLS, open, pageTest, press, saved } from "./site.mjs";

async function openExport(page, link, panel = "") {
  await open(page, link);
  await press(page, "Export");
  await page.getByLabel("Save").selectOption(panel);
}

pageTest(
  "every tool's page and worksheet compile with pdflatex",
  async (page) => {
    for (const link of [
      ...TOOLS,
      "solve?f=x^2+x+7&mod=189",
      "solve?f=x^2-1&mod=30!",
      "solve?f=\\alpha^3-2&mod=(2^127-1)^3*35",
      "solve?f=x^3&mod=1000003^30",
    ]) {
      await openExport(page, link);
      assert.match(compiled(await saved(page, "LaTeX")).join(""), /Working for|The working/, link);
      if (TOOLS.includes(link)) {
        const [problems, key] = compiled(await saved(page, "Worksheet in LaTeX"));
        assert.deepEqual(
          [/8\./.test(problems), /Answer key/.test(problems), /Answer key/.test(key)],
          [true, false, true],
          link,
        );
      }
    }
  },
  TEX,
);

pageTest(
  "a system and a sentence in another script compile too",
  async (page) => {
    await openExport(page, "solve?f=Решите это 同余: x^2=1 (mod 24), 5x=17 (mod 18), x^65537=2 (mod 5)");
    assert.match(compiled(await saved(page, "LaTeX")).join(""), /Joining them/);
    assert.ok(compiled(await saved(page, "Beamer")).length > 5);
    assert.match(await saved(page, "Save"), /solve_mod/);
  },
  TEX,
);

pageTest(
  "a deck of each tool compiles to at most 25 pages, with overlays, and has its answer last",
  async (page) => {
    const exercises = ["solve?f=x^2+x+7&mod=189", "solve?f=35x=14&mod=126", "solve?kind=system&seed=1"];
    for (const link of [...exercises, ...TOOLS.map((tool) => `${tool}?seed=1`)]) {
      await openExport(page, link);
      const source = await saved(page, "Beamer");
      const pages = compiled(source);
      assert.ok(pages.length <= 25, `${link}: ${pages.length} pages`);
      assert.ok(pages.length > source.split("\\begin{frame}").length - 1, `${link} has no overlay`);
      assert.equal(
        pages.findIndex((text) => text.trimStart().startsWith("Answer")),
        pages.length - 1,
        link,
      );
    }
  },
  TEX,
);

pageTest(
  "a figure is saved as TikZ, as SVG that stands alone, and as PNG",
  async (page) => {
    await openExport(page, "solve", "tree");
    assert.match(compiled(await saved(page, "TikZ"))[0], /\(234, 8, 8\)/);
    const [svg, png] = [await saved(page, "SVG"), PNG.sync.read(await saved(page, "PNG", null))];
    assert.doesNotMatch(svg, /foreignObject|class=|var\(|href/);
    assert.ok(png.width > 900 && png.data.some((value, index) => index % 4 === 0 && value === 0x17));
    await page.goto(`data:image/svg+xml;base64,${Buffer.from(svg).toString("base64")}`);
    assert.equal(await page.locator("text", { hasText: "*" }).count(), 12);
  },
  TEX,
);

pageTest("CSV and Markdown keep long and negative numbers whole, and no cell is a formula", async (page) => {
  await openExport(page, "solve?f=x-3^60&mod=2^70&method=newton", "table");
  const csv = await saved(page, "CSV");
  assert.ok(csv.includes(`"\u2060${1n - 3n ** 60n}"`));
  assert.doesNotMatch(csv, /(^|,)"?([=+@]|-(?!\d{1,15}(,|\r)))/m);
  assert.ok((await saved(page, "Markdown")).includes(`| $${1n - 3n ** 60n}$ |`));
});

pageTest(
  "printing gives the whole working of every part, with no controls",
  async (page) => {
    await page.addInitScript(() => (window.print = () => (window.printed = true)));
    await open(page, "solve?f=(a) Solve x^2 + 1 = 0 mod 5^3. (b) Expand 1/3 in Q_5.&upto=1");
    await press(page, "Print");
    await page.waitForFunction(() => window.printed);
    await page.pdf({ path: join(work, "print.pdf"), format: "A4" });
    const text = pagesOf(join(work, "print.pdf")).join("");
    assert.match(text, /There are 2 solutions[^]*The tree of solutions[^]*The division/);
    assert.equal(text.match(/The one lift is/g).length, 4);
    assert.doesNotMatch(text, /Forward|Step through|Share|Examples|Modulus|Every residue/);

    // The browser's own command finds the working ready.
    await open(page, "solve?f=x^2+1&mod=5^3");
    await page.waitForFunction(() => (dispatchEvent(new Event("beforeprint")), document.querySelector("#paper")));
    await page.emulateMedia({ media: "print" });
    assert.equal(await page.locator(".working:visible").count(), 4);
    assert.equal(await page.locator(":is(button, summary, textarea):visible").count(), 0);
  },
  { needs: ["pdftotext"] },
);

pageTest(
  "GitHub's Markdown leaves every formula of every example as it was written",
  async (page) => {
    const formulas = (text) => text.match(/\$[^$\n]+\$/g);
    const entities = { "&amp;": "&", "&lt;": "<", "&gt;": ">", "&quot;": '"' };
    for (const tool of TOOLS) {
      await open(page, tool);
      for (const link of await page.$$eval(".gallery a", (all) => all.map((a) => a.hash.slice(1)))) {
        await openExport(page, link);
        const input = await saved(page, "Markdown");
        const html = execFileSync("cmark-gfm", ["-e", "table", "-e", "strikethrough", "-e", "autolink"], {
          input,
          encoding: "utf8",
          maxBuffer: Infinity,
        });
        assert.deepEqual(formulas(html.replace(/&\w+;/g, (entity) => entities[entity])), formulas(input), link);
      }
    }
    await openExport(page, "matrix?a=1 2; 3 4");
    assert.ok((await saved(page, "Markdown")).includes(String.raw`\begin{pmatrix}1 & 2 \cr 3 & 4\end{pmatrix}`));
  },
  { needs: ["cmark-gfm"] },
);
