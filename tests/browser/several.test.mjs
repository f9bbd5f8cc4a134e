// Several unknowns, and matrices mod n.
import assert from "node:assert/strict";
import { PHONE, clashes, hash, open, overflow, pageTest, press, shows, violations } from "./site.mjs";

const PICTURED = [
  "several?f=x^2+y^2=1&mod=27",
  "several?f=y^2=x^3&mod=125",
  "several?f=x^2+y=3,xy=2&mod=7^3",
  "several?f=y^2=x^3+x+1&mod=23",
  "several?f=2x+4y=2,6x+3y=9&mod=12",
  "several?f=84x+66y=18",
  "several?f=3x+5y=47,x>0,y>0",
  "several?f=gcd(252,198)",
  "matrix",
  "matrix?a=6 24 1;13 16 10;20 17 15&mod=26&method=rows",
];

pageTest("a point and its row choose each other", async (page) => {
  await open(page, "several?f=x^2+y^2=1&mod=27");
  await page.locator("[data-panel=grid] [data-group]", { hasText: "(1, 0) mod 3" }).click();
  await shows(page, "tr[aria-current]", "(1, 0)");
  await page.locator("tr.chooses", { hasText: "(0, 2)" }).click();
  await page.locator("[data-panel=tree] g:has(.current)", { hasText: "(0, 2) mod 3" }).waitFor();
  await page.locator("[data-panel=grid] [data-group]", { hasText: "(3, 8) mod 9" }).waitFor();
});

pageTest("a second letter in Congruences is refused, and one tap solves for both", async (page) => {
  await open(page, "solve?f=x^2+y&mod=5");
  await shows(page, "#status", "two unknowns");
  await press(page, "Solve x^2+y (mod 5) in several unknowns");
  await shows(page, ".result:not(.stale) .lead", "5 solutions");
  assert.match(hash(page), /^several\?/);
});

pageTest("the switch keeps the positive solutions", async (page) => {
  await open(page, "several?f=3x+5y=47");
  await press(page, "Positive");
  await shows(page, ".result:not(.stale) .lead", "(4, 7), (9, 4), (14, 1)");
});

pageTest("the prime of Matrices is there only while the modulus is blank", async (page) => {
  await open(page, "matrix");
  assert.equal(await page.isVisible("#field-p"), false);
  await page.fill("#field-a", "2 4; 1 3");
  await shows(page, "#status", "determinant is 2");
  await page.fill("#field-mod", "");
  await page.waitForSelector("#field-p");
  await shows(page, ".result:not(.stale) .lead", "3 2");
});

for (const [size, options] of [
  ["a desk", {}],
  ["a phone", PHONE],
]) {
  pageTest(
    `on ${size} each kind of page fits, has clear labels and is accessible`,
    async (page) => {
      for (const link of PICTURED) {
        await open(page, link);
        assert.deepEqual([await overflow(page), await clashes(page), await violations(page)], [0, [], []], link);
      }
    },
    options,
  );
}
