// What is in view, and where, before anybody scrolls.
import assert from "node:assert/strict";
import { PHONE, TOOLS, hash, open, overflow, pageTest, press, shows } from "./site.mjs";

const EXERCISE = "solve?f=x^2+x+7&mod=27";

async function settled(page, link) {
  await open(page, link);
  await page.evaluate(() => document.fonts.ready);
}

const area = (page, selector) => page.$eval(selector, (element) => element.getBoundingClientRect().toJSON());

// Neither the nodes of a tree nor the rows of a working count.
const controls = (page) =>
  page.$$eval("a[href], button, input, select, textarea, summary", (all) =>
    all
      .filter((control) => control.checkVisibility({ visibilityProperty: true }) && !control.closest("tbody"))
      .filter((control) => control.getBoundingClientRect().top < innerHeight)
      .map((control) => ({ name: control.textContent, isTerm: control.matches(".term") })),
  );

pageTest("the first screen has the name, the box, the answer, all of Figure 1 and the first rows", async (page) => {
  await settled(page, "");
  for (const part of [".brand", ".purpose", "#field-f", ".exercises", ".lead", ".frame", "[data-lift]"]) {
    const { top, bottom, height } = await area(page, part);
    assert.ok(top >= 0 && bottom <= 720 && height > 0, `${part} ends at ${bottom}`);
  }
  const sizes = await page.$$eval("[data-node] text", (labels) =>
    labels.map((label) => label.getScreenCTM().a * label.getAttribute("font-size")),
  );
  assert.ok(Math.min(...sizes) >= 13, String(sizes));
  const names = (await controls(page)).map(({ name }) => name);
  assert.ok(names.length <= 16 && names.includes("Share"), names.join(", "));
});

pageTest("on every tool's page the picture and the working begin in the upper half", async (page) => {
  for (const tool of TOOLS) {
    await settled(page, tool);
    for (const title of [".figures h2", ".steps h2"]) assert.ok((await area(page, title)).bottom <= 365, tool);
    assert.ok((await controls(page)).filter(({ isTerm }) => !isTerm).length <= 16, tool);
  }
});

pageTest("every tool is one menu away, and each exercise under the box is answered", async (page) => {
  await open(page);
  await page.click("nav summary");
  const tools = await page.$$eval("nav a[href^='#']", (links) => links.map((link) => link.hash.slice(1)));
  assert.deepEqual(tools.sort(), [...TOOLS, "revise", "sheet"].sort());
  await page.getByRole("link", { name: "Fractions" }).click();
  await shows(page, ".statement", "5-adic expansion");
  assert.equal(await page.locator(".menu[open]").count(), 0);
  await page.click(".exercises a");
  await shows(page, ".lead", "−29");
  await press(page, "Examples");
  assert.ok(await page.isVisible(".gallery a"));
});

pageTest("further reading is folded, unless the link is about it", async (page) => {
  for (const [link, panel, isOpen] of [
    [EXERCISE, "discs", false],
    [`${EXERCISE}&method=digits`, "discs", true],
    ["factor", "code", false],
    ["factor?f=x^7-1&mod=4&g=1", "code", true],
    ["sqrt?a=2&p=7&n=5&more=newton", "newton", true],
  ]) {
    await open(page, link);
    assert.equal(await page.$eval(`[data-panel=${panel}] details`, (fold) => fold.open), isOpen, link);
  }
});

for (const [size, options] of [
  ["a desk", {}],
  ["a phone", PHONE],
]) {
  pageTest(
    `on ${size} a refusal moves nothing while one types`,
    async (page) => {
      await settled(page, EXERCISE);
      const places = () =>
        Promise.all(["#field-f", ".statement", ".explorer"].map(async (part) => (await area(page, part)).top));
      const before = await places();
      await page.focus("#field-f");
      await page.keyboard.press("End");
      await page.keyboard.type("+");
      await page.waitForSelector(".stale-mark:visible");
      assert.deepEqual(await places(), before);
      await page.keyboard.type("27");
      await shows(page, ".result:not(.stale) .statement", "+27");
      assert.deepEqual(await places(), before);
    },
    options,
  );
}

pageTest(
  "a phone shows the answer and the first lift at once, with every column, in at most three screens",
  async (page) => {
    await settled(page, EXERCISE);
    assert.ok((await area(page, "[data-lift]")).bottom <= 844);
    const titles = page.locator("table:has([data-lift]) th");
    assert.match((await titles.allInnerTexts()).join(" "), /solve mod\s+3/);
    const edges = await titles.evaluateAll((all) => all.map((title) => title.getBoundingClientRect().right));
    assert.ok(edges.length === 7 && edges.every((edge) => edge > 0 && edge <= 390), String(edges));
    assert.ok((await page.evaluate(() => document.documentElement.scrollHeight)) <= 3 * 844);
    assert.equal(await overflow(page), 0);
    await press(page, "Go to the picture");
    assert.ok((await area(page, ".frame")).bottom <= 844);
  },
  PHONE,
);

pageTest(
  "a phone has keys for the signs, and a button that clears the box",
  async (page) => {
    await settled(page, EXERCISE);
    assert.equal(await page.isVisible(".keys"), false);
    await page.getByRole("button", { name: "Clear" }).tap();
    assert.equal(await page.inputValue("#field-f"), "");
    for (const key of ["x", "^", "2", "≡", "2", "(", "mod", "7", ")"]) {
      if (/\d/.test(key)) await page.keyboard.type(key);
      else await page.locator(".keys").getByRole("button", { name: key, exact: true }).tap();
    }
    await shows(page, ".result:not(.stale) .lead", "3, 4");
    assert.equal((await area(page, ".keys")).bottom, 844);
    while (hash(page) !== EXERCISE) await page.goBack();
    await shows(page, ".lead", "4, 13, 22");
  },
  PHONE,
);

pageTest(
  "on a phone no field cuts off its label or its choice",
  async (page) => {
    for (const tool of TOOLS) {
      await settled(page, tool);
      const cut = await page.$$eval(".field label, .field select", (all) =>
        all.flatMap((part) => {
          const width = part.offsetWidth;
          Object.assign(part.style, { width: "max-content", maxWidth: "none" });
          return part.offsetWidth > width + 1 ? [part.textContent] : [];
        }),
      );
      assert.deepEqual(cut, [], tool);
    }
  },
  PHONE,
);
