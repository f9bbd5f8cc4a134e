import assert from "node:assert/strict";
import { chooseTool, hash, open, pageTest, press, shows } from "./site.mjs";

const addressIs = (page, link) =>
  page.waitForFunction((wanted) => decodeURIComponent(location.hash) === `#${wanted}`, link);

pageTest("a held key stays within Safari's 100 writes in ten seconds, and the address catches up", async (page) => {
  await page.addInitScript(() => {
    window.writes = [];
    for (const name of ["pushState", "replaceState"]) {
      const write = history[name].bind(history);
      history[name] = (...args) => (window.writes.push(Date.now()), write(...args));
    }
  });
  await open(page, `solve?f=x-1${"0".repeat(300)}&mod=7`);
  await page.press("#field-f", "Control+End");
  for (let count = 0; count < 300; count++) await page.keyboard.press("Backspace");
  await addressIs(page, "solve?f=x-1&mod=7");
  const writes = await page.evaluate(() => window.writes);
  assert.deepEqual(
    writes.filter((time, index) => writes[index + 100] - time < 10_000),
    [],
  );
});

for (const [manner, throws] of [
  ["with an error", true],
  ["silently", false],
]) {
  pageTest(`the address catches up after the browser has refused ${manner}, and Back still works`, async (page) => {
    await open(page, "solve?f=x-1&mod=7");
    await page.evaluate((loudly) => {
      history.pushState = history.replaceState = () => {
        if (loudly) throw new DOMException("Too many", "SecurityError");
      };
    }, throws);
    await page.locator("#field-mod").pressSequentially("11");
    await shows(page, ".lead", await page.inputValue("#field-mod"));
    assert.equal(hash(page), "solve?f=x-1&mod=7");
    await page.evaluate(() => delete history.pushState && delete history.replaceState);
    await addressIs(page, `solve?f=x-1&mod=${await page.inputValue("#field-mod")}`);
    await page.goBack();
    await addressIs(page, "solve?f=x-1&mod=7");
  });
}

pageTest(
  "a problem too long for a link says so, survives a reload and Back, and is not shared in part",
  async (page) => {
    const padded = (entry) => `${entry}${" ".repeat(400_000)}1; 0 1`;
    await open(page, "matrix?a=1&op=sum&b=1");
    await page.fill("#field-a", padded(2));
    await page.fill("#field-b", padded(3));
    await shows(page, "#status", "too long for a link, which holds at most 1,000,000 characters");
    await page.waitForFunction(() => typeof history.state === "string");
    await page.reload();
    await shows(page, ".result:not(.stale) .lead", "5 2 0 2");
    assert.ok((await page.inputValue("#field-b")) === padded(3));
    await press(page, "Share");
    await shows(page, ".drawer", "too long for a link");
    assert.equal(await page.locator(".drawer input").count(), 0);

    const copied = hash(page);
    await chooseTool(page, "Congruences");
    await page.waitForSelector("[data-node]");
    await page.goBack();
    await shows(page, ".result:not(.stale) .lead", "5 2 0 2");
    await open(page, copied);
    await shows(page, "#status", "holds none of it");
  },
);
