import assert from "node:assert/strict";
import { chooseTool, open, pageTest, press, reach, saved, shows } from "./site.mjs";

pageTest("square roots: typing, the table of primes and a b-file", async (page) => {
  await open(page);
  await chooseTool(page, "Square roots");
  await shows(page, ".lead", "…3032431212");
  assert.equal(await page.locator("[data-panel=lang], [data-panel=sequences]").count(), 0);
  await press(page, "Recurrences and OEIS files");
  assert.match(await saved(page, /A048898/), /^#.*\n0 0\n1 2\n2 7\n3 57\n4 182\n/);
  await page.getByLabel("Primes").fill("29..31");
  await page.keyboard.press("Enter");
  await shows(page, "[data-panel=lang] tbody tr:first-child", "29 1 −28 12 17 6 23");
  await page.click("[data-panel=lang] tbody tr:nth-child(2)");
  await shows(page, "[data-panel=recurrences] tbody tr:first-child", "1 5 1 26");
  await page.fill("#field-p", "21");
  await shows(page, "#status", "21 is not a prime");
});

pageTest("fractions: both orders, the way back, and arithmetic", async (page) => {
  await open(page, "padic?x=1/3&p=5");
  await shows(page, ".lead", "…313132");
  await press(page, "Lowest digit first");
  await shows(page, ".lead .period", "31");
  await chooseTool(page, "Digits");
  await shows(page, ".lead mfrac", "22 7");
  await page.fill("#field-digits", ".01");
  await shows(page, ".lead", "Too few digits");
  await open(page, "arithmetic?x=1/24&y=1/24&p=5");
  await page.selectOption("#field-op", "multiply");
  await shows(page, "[data-panel=answer]", "The result has period 48");
  await page.selectOption("#field-op", "divide");
  await page.fill("#field-y", "0");
  await shows(page, "#status", "divides by zero");
});

pageTest("matrices: a pasted sheet, an unlucky prime, a system and a singular matrix", async (page) => {
  await open(page, "matrix");
  await page.fill("#field-mod", "");
  await page.fill("#field-a", "1\t2\n3\t11\n");
  await page.fill("#field-p", "5");
  await shows(page, "#status", "divides the determinant");
  await press(page, "Change to 7");
  await shows(page, ".result:not(.stale) .lead", "11 5 − 2 5");
  await page.selectOption("#field-op", "solve");
  await page.fill("#field-b", "3 14");
  await shows(page, ".result:not(.stale) .lead", "(1 1)");
  await page.fill("#field-a", "1 2; 2 4");
  await shows(page, "#status", "v = (-2, 1)");
});

pageTest("factors: levels, ticks, and encoding", async (page) => {
  await open(page, "factor?f=x^7-1&mod=4");
  await page.click('[data-panel=table] tr[data-key="2"]');
  await shows(page, ".working", "Bézout coefficients");
  await press(page, "Extended");
  await shows(page, "[data-panel=code]", "Nordstrom–Robinson");
  await page.getByLabel("Message").fill("1100");
  await press(page, "Encode");
  await shows(page, "[data-panel=try]", "30331002");
  await page.getByLabel("Word").fill("30331002");
  await press(page, "Check");
  await shows(page, "[data-panel=try]", "This is a codeword");
  await page.getByRole("checkbox").first().click();
  await shows(page, "[data-panel=code] .lead", "[8, 3, 4]");
});

pageTest("perfect codes: the hits, a radius and its tree", async (page) => {
  await open(page, "perfect");
  await shows(page, ".lead", "= 90 for");
  await (await reach(page.locator("[data-panel=radii] tbody tr:nth-child(2)"))).click();
  await shows(page, "[data-panel=table] .marked", "23");
  await page.getByRole("link", { name: "its tree" }).click();
  await page.waitForSelector('[data-node="23,8,11"]');
});
