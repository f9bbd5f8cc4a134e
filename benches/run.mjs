// Times the built site in Chromium against its peers, and prints the tables of docs/performance.md.
import assert from "node:assert/strict";
import { cpus } from "node:os";
import { launchChromium } from "../scripts/chromium.mjs";
import { serve } from "../scripts/static-server.mjs";
import { runPeer } from "./peers.mjs";
import { WORKS } from "./works.mjs";

/** @typedef {import("playwright-core").Page} Page */

const RUNS = 7;
const [site, browser] = [await serve("dist"), await launchChromium()];

/** @param {number[]} values @returns {number} */
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
/** @param {number} value @returns {string} */
const round = (value) => String(Number(value.toPrecision(3)));
/** @param {(string | number)[]} cells @returns {void} */
const printRow = (...cells) => console.log(`| ${cells.join(" | ")} |`);
/** @param {string[]} titles @returns {void} */
const printHead = (...titles) => console.log(`\n| ${titles.join(" | ")} |\n|${"---|".repeat(titles.length)}`);

/** @template T @param {(page: Page) => Promise<T>} measure @returns {Promise<T>} */
async function onFreshPage(measure) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, serviceWorkers: "block" });
  await page.goto(site.url);
  await page.waitForSelector("[data-node]");
  return measure(page).finally(() => page.close());
}

/**
 * `hensel.run` keeps nothing from one call to the next. WebAssembly memory never shrinks, so its size is the peak.
 * @param {string} link @param {number} runs
 * @returns {Promise<{ time: number, megabytes: number, answer: any }>}
 */
const ours = (link, runs) =>
  onFreshPage(async (page) => {
    const { times, answer } = await page.evaluate(
      async ({ link, runs }) => {
        await window.hensel.run(link.replace(/\?.*/s, ""));
        const [times, answers] = [/** @type {number[]} */ ([]), /** @type {object[]} */ ([])];
        while (times.length < runs) {
          const start = performance.now();
          answers[0] = await window.hensel.run(link);
          times.push(performance.now() - start);
        }
        return { times, answer: JSON.stringify(answers[0]) };
      },
      { link, runs },
    );
    assert.doesNotMatch(answer, /^\{"error"/);
    const bytes = await page.workers().at(-1)?.evaluate("wasm_bindgen().then((wasm) => wasm.memory.buffer.byteLength)");
    return { time: median(times), megabytes: Number(bytes) / 2 ** 20, answer: JSON.parse(answer) };
  });

/**
 * @param {string} link
 * @returns {Promise<number>} the longest main-thread task while the page shows the work, or 0 if all are under 50 ms
 */
const longestTask = (link) =>
  onFreshPage((page) =>
    page.evaluate(async (link) => {
      let longest = 0;
      new PerformanceObserver((tasks) =>
        tasks.getEntries().forEach((task) => (longest = Math.max(longest, task.duration))),
      ).observe({ type: "longtask" });
      const statement = () => document.querySelector(".statement")?.textContent;
      const before = statement();
      location.hash = link;
      while (!statement() || statement() === before) await new Promise((later) => setTimeout(later, 20));
      await window.hensel.run(link);
      await new Promise((later) => setTimeout(later, 300));
      return longest;
    }, link),
  );

/**
 * @param {Page} page
 * @param {string} link
 * @returns {Promise<number>} from the last key of the polynomial to the end of the frame that shows it
 */
const keystroke = (page, link) =>
  page.evaluate(async (link) => {
    location.hash = link;
    await new Promise((later) => setTimeout(later, 200));
    const [field, table] = [
      /** @type {HTMLTextAreaElement} */ (document.querySelector("#field-f")),
      /** @type {Element} */ (document.querySelector(".result")),
    ];
    /** @param {string} text @returns {Promise<number>} */
    const type = (text) =>
      new Promise((painted) => {
        const start = performance.now();
        const observer = new MutationObserver(() => {
          observer.disconnect();
          requestAnimationFrame(() => setTimeout(() => painted(performance.now() - start)));
        });
        observer.observe(table, { childList: true, subtree: true });
        field.value = text;
        field.dispatchEvent(new Event("input", { bubbles: true }));
      });
    const wanted = field.value;
    // With its own modulus, since a system leaves that field empty.
    await type("x mod 7");
    await new Promise((later) => setTimeout(later, 50));
    return type(wanted);
  }, link);

console.log(`${cpus()[0].model}, ${cpus().length} cores, Chromium ${browser.version()}. Medians of ${RUNS} runs.`);
printHead("work", "ours, ms", "peer, ms", "ratio", "target", "memory, MB", "longest task, ms");
for (const work of WORKS) {
  const [{ time, megabytes, answer }, peer] = [await ours(work.link, RUNS), runPeer(work, RUNS)];
  const arranged = (/** @type {string[]} */ texts) => (work.ordered ? texts : texts.toSorted()).join("\n");
  assert.ok(arranged(work.texts(answer)) === arranged(peer.texts), `${work.name}: the answers differ`);
  const task = await longestTask(work.link);
  printRow(
    work.name,
    round(time),
    round(median(peer.times)),
    round(time / median(peer.times)),
    work.target,
    round(megabytes),
    task || "under 50",
  );
}

printHead("larger work", "ours, ms", "memory, MB");
for (const [name, link] of [
  ...WORKS.map((work) => work.larger),
  ["perfect codes, r ≤ 20, n < 2^70", "perfect?r=2..20&bits=70"],
  ["perfect codes, r ≤ 100, n < 2^256", "perfect?r=2..100&bits=256"],
]) {
  const { time, megabytes } = await ours(link, 3);
  printRow(name, round(time), round(megabytes));
}

printHead("keystroke to painted tree and table", "ms");
await onFreshPage(async (page) => {
  for (const link of await page.$$eval(".gallery a", (all) =>
    all.map((a) => /** @type {HTMLAnchorElement} */ (a).hash),
  )) {
    const times = [];
    while (times.length < RUNS) times.push(await keystroke(page, link));
    printRow(decodeURIComponent(link).replace("#solve?", ""), round(median(times)));
  }
});
await browser.close();
site.close();
