// Questions as they are asked: sentences, text from a PDF, systems and high powers.
import assert from "node:assert/strict";
import { PHONE, open, overflow, pageTest, shows } from "./site.mjs";

pageTest("a pasted exercise is answered, and its words are quoted", async (page) => {
  await open(page);
  await page.fill("#field-f", "4. (b) Use Hensel's lemma to solve x^3 + x + 4 ≡ 0 (mod 343). [5 marks]");
  await shows(page, ".lead", "16");
  await shows(page, "[data-panel=answer]", "“4. (b) Use Hensel's lemma to solve”");
});

pageTest("each reading of a flattened modulus is a button", async (page) => {
  await open(page);
  await page.fill("#field-mod", "53");
  await page.fill("#field-f", "x3 + x2 - 2");
  await page.click("#status button:has-text('5^3')");
  await shows(page, ".lead", "mod 125");
  assert.equal(await page.inputValue("#field-f"), "x^3 + x^2 - 2");
  assert.equal(await page.inputValue("#field-mod"), "5^3");
});

pageTest("each congruence of a system keeps its tree", async (page) => {
  await open(page, "solve?f=x^2=2 (mod 7), x^2=1 (mod 8)");
  await page.waitForSelector('[data-node="3,1,1"]');
  await page.click("[data-panel=tree] :is(button, label):has-text('(2)')");
  await page.waitForSelector('[data-node="3,2,3"]');
  await shows(page, "[data-panel=part]", "Congruence (2) alone");
});

pageTest(
  "on a phone, systems and high powers fit the screen",
  async (page) => {
    const long = Array.from({ length: 120 }, (_, index) => `x=${10 ** 6 % (index + 2)} mod ${index + 2}`).join(",");
    for (const f of [long, "x^65537=2790 mod 61^2*53", "1234567x=1 mod 98765431", "x^2=1 mod 24, 5x=17 mod 18"]) {
      await open(page, `solve?f=${f}`);
      await shows(page, "[data-panel=table]", "The working");
      assert.equal(await overflow(page), 0, f.slice(0, 40));
    }
  },
  PHONE,
);
