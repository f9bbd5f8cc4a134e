import assert from "node:assert/strict";
import { PHONE, TOOLS, clashes, open, overflow, pageTest, press, shows, violations } from "./site.mjs";

// What scrolls sideways, but neither takes the focus nor holds anything that does.
const outOfReach = (page) =>
  page.$$eval(".result *", (all) =>
    all
      .filter((part) => part.scrollWidth > part.clientWidth + 1 && /auto|scroll/.test(getComputedStyle(part).overflowX))
      .filter((part) => !part.matches("[tabindex='0']") && !part.querySelector("a, button, input"))
      .map((part) => part.outerHTML.slice(0, 120)),
  );

for (const colorScheme of ["light", "dark"]) {
  pageTest(
    `axe finds no violation, ${colorScheme}`,
    async (page) => {
      const states = [
        "solve?f=x^3-2&mod=(2^127-1)*45&list=0",
        "solve?practice=1",
        "solve?f=x^2+x+7&mod=189&check=4&open=1.2.1",
        "solve?view=present",
        "solve?view=embed",
        "matrix?op=sum&a=1&b=2",
        "sheet?kinds=mixed:2,simple,lifting-1&own=Prove it&versions=2",
        "sheet?part=key",
      ];
      for (const link of [...TOOLS.map((tool) => `${tool}?row=1`), ...states]) {
        await open(page, link);
        assert.deepEqual(await violations(page), [], link);
      }
      await open(page);
      for (const drawer of ["Share", "Export"]) {
        await press(page, drawer);
        assert.deepEqual(await violations(page), [], drawer);
      }
      await page.fill("#field-f", "x2");
      await page.waitForSelector(".stale");
      assert.deepEqual(await violations(page), []);
    },
    { colorScheme, reducedMotion: "reduce" },
  );

  pageTest(
    `axe finds no violation on any tool at 360 px, ${colorScheme}`,
    async (page) => {
      for (const tool of TOOLS) {
        await open(page, tool);
        assert.deepEqual(await violations(page), [], tool);
        await page.$$eval(".fold", (folds) => folds.forEach((fold) => (fold.open = true)));
        await page.focus("textarea");
        assert.deepEqual([await violations(page), await overflow(page)], [[], 0], `${tool}, unfolded`);
      }
    },
    { ...PHONE, viewport: { width: 360, height: 740 }, colorScheme, reducedMotion: "reduce" },
  );
}

pageTest(
  "every example of every tool is tidy and fits 360 px",
  async (page) => {
    for (const tool of TOOLS) {
      await open(page, tool);
      for (const link of await page.$$eval(".gallery a", (all) => all.map((a) => a.hash.slice(1)))) {
        await open(page, link);
        assert.deepEqual(
          [await page.textContent("#status"), await overflow(page), await clashes(page), await outOfReach(page)],
          ["", 0, [], []],
          link,
        );
      }
    }
    for (const drawer of ["Share", "Export"]) {
      await press(page, drawer);
      assert.equal(await overflow(page), 0, drawer);
    }
  },
  { viewport: { width: 360, height: 740 } },
);

pageTest("a drawer or a menu that closes gives the focus back", async (page) => {
  await open(page);
  const focused = async () => (
    await page.waitForSelector(".drawer, .menu[open]", { state: "detached" }),
    page.innerText(":focus")
  );
  await press(page, "Share");
  await page.getByLabel("Link", { exact: true }).press("Escape");
  assert.equal(await focused(), "Share");
  await press(page, "Export");
  await press(page, "Close");
  assert.equal(await focused(), "More");
  for (const key of ["Enter", "Tab", "Escape"]) await page.keyboard.press(key);
  assert.equal(await focused(), "More");
  await press(page, "Newton");
  await shows(page, "summary", "Method: Newton");
  assert.equal(await focused(), "Method: Newton");
  await press(page, "Step through");
  await shows(page, ":focus", "Forward");
  await press(page, "All");
  await shows(page, ":focus", "Step through");
});

pageTest("a screen reader can walk the tree and hears new results", async (page) => {
  await open(page, "solve?f=x^2+1&mod=25");
  const active = () =>
    page
      .getByRole("tree")
      .evaluate((tree) => document.getElementById(tree.getAttribute("aria-activedescendant")).textContent);
  assert.equal(await page.getByRole("treeitem", { name: "type A", level: 3 }).count(), 2);
  const before = await page.getByRole("tree").getAttribute("aria-activedescendant");
  await page.getByRole("tree").press("ArrowRight");
  await page.waitForSelector('[data-node="18,2,2"][aria-selected=true]');
  assert.notEqual(await page.getByRole("tree").getAttribute("aria-activedescendant"), before);
  assert.match(await active(), /^x = 18, b = 2, level 2, type A/);
  assert.equal(await page.locator("[aria-live=polite] .lead").count(), 1);
});

for (const [reducedMotion, animation] of [
  ["no-preference", "appear"],
  ["reduce", "none"],
]) {
  pageTest(
    `with ${reducedMotion} for motion, a new node's animation is ${animation}`,
    async (page) => {
      await open(page, "solve?step=2");
      assert.equal(await page.$eval(".fresh", (node) => getComputedStyle(node).animationName), animation);
    },
    { reducedMotion },
  );
}
