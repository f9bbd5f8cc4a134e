import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { open, pageTest, site } from "./site.mjs";

pageTest("the first tree takes at most 450 KB gzipped, with its fonts and its worker", async (page) => {
  const fetched = [];
  page.on(
    "response",
    (response) =>
      response.url().startsWith("http") &&
      fetched.push(response.body().then((body) => [response.url(), gzipSync(body).length])),
  );
  await open(page);
  await page.waitForSelector("[data-node]");
  await page.evaluate(() => document.fonts.ready);
  const sizes = await Promise.all(fetched);
  const total = sizes.reduce((sum, [, size]) => sum + size, 0);
  console.log(`first visit: ${total} bytes gzipped`);
  assert.deepEqual(
    ["worker_bg.wasm", "math.woff2"].filter((name) => !sizes.some(([url]) => url.endsWith(name))),
    [],
  );
  assert.ok(total <= 450_000, JSON.stringify(sizes));
});

pageTest("something meaningful is painted before the WebAssembly arrives", async (page) => {
  await page.route("**/*.wasm", () => {});
  await page.goto(site.url);
  assert.match(await page.getByRole("heading").innerText(), /polynomial congruences/);
});
