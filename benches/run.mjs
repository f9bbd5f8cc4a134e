// Times the built site in Chromium against its peers, and prints the tables of docs/performance.md.
// Arguments choose among the tables: peers, larger, keys, visits.
// With the folder of another build in BASELINE, the keys are timed in that too.
import assert from "node:assert/strict";
import { cpus } from "node:os";
import { serve } from "../scripts/static-server.mjs";
import { browser, onFreshPage, site } from "./browser.mjs";
import { firstVisit, keystroke, longestTask } from "./page.mjs";
import { runPeer } from "./peers.mjs";
import { OTHERS, WORKS } from "./works.mjs";

const [RUNS, FEW_RUNS] = [7, 3];
/** Each kind of first visit: its name and its link. */
const VISITS = [
  ["the front page", ""],
  ["a congruence", "solve?f=x^2+x+7&mod=189"],
  ["a system", "solve?f=x=2 mod 3, x=3 mod 5"],
  ["a sentence", "solve?f=Find all solutions of x^2 = 2 modulo 49"],
  ["Newton's method", "solve?f=x^2-2&mod=7^8&method=newton"],
  ["practice", "solve?kind=dying&seed=7&practice=1"],
  ["a lesson's practice", "revise?next=solve.lifting"],
  ["a slide", "solve?f=x^2+x+7&mod=189&view=present&upto=1.2.2"],
  ["an embedded panel", "solve?view=embed&panel=tree"],
  ["Several unknowns", "several"],
  ["Roots", "roots"],
  ["p-adic numbers", "sqrt"],
  ["Codes", "factor"],
  ["a problem sheet", "sheet"],
  ["two groups", "solve?f=Is 2 a square in Q_7"],
];

/** @param {number[]} values @returns {number} */
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
/** @param {number} value @returns {string} */
const round = (value) => String(Number(value.toPrecision(3)));
/** @param {(string | number)[]} cells @returns {void} */
const printRow = (...cells) => console.log(`| ${cells.join(" | ")} |`);
/** @param {string[]} titles @returns {void} */
const printHead = (...titles) => console.log(`\n| ${titles.join(" | ")} |\n|${"---|".repeat(titles.length)}`);

/** @template T @param {number} runs @param {() => Promise<T>} measure @returns {Promise<T[]>} one after another */
async function repeated(runs, measure) {
  const results = [];
  while (results.length < runs) results.push(await measure());
  return results;
}

/**
 * `hensel.run` keeps no answer from one call to the next.
 * @param {import("playwright-core").Page} page @param {string} link
 * @returns {Promise<{ time: number, answer: string }>}
 */
async function ours(page, link) {
  const timed = await page.evaluate(async (link) => {
    await window.hensel.run("?");
    const start = performance.now();
    const answer = await window.hensel.run(link);
    return { time: performance.now() - start, answer: JSON.stringify(answer) };
  }, link);
  assert.doesNotMatch(timed.answer, /^\{"error"/);
  return timed;
}

/**
 * WebAssembly memory never shrinks, so its size is the peak.
 * @param {import("playwright-core").Page} page
 * @returns {Promise<string>}
 */
async function megabytes(page) {
  const bytes = await page.workers().at(-1)?.evaluate("wasm_bindgen().then((wasm) => wasm.memory.buffer.byteLength)");
  return round(Number(bytes) / 2 ** 20);
}

/** @type {Record<string, () => Promise<void>>} */
const TABLES = {
  async peers() {
    printHead("work", "ours, ms", "peer, ms", "ratio", "target", "memory, MB", "longest task, ms");
    for (const { name, target, draw } of WORKS) {
      const cells = await onFreshPage(async (page) => {
        const runs = await repeated(RUNS, async () => {
          const problem = draw();
          const [{ time, answer }, peer] = [await ours(page, problem.link), runPeer(problem)];
          const arranged = (/** @type {string[]} */ texts) => (problem.ordered ? texts : texts.toSorted()).join("\n");
          const agree = arranged(problem.texts(JSON.parse(answer))) === arranged(peer.texts);
          assert.ok(agree, `The answers differ for ${problem.link}`);
          return [time, peer.time];
        });
        const [time, peer] = [0, 1].map((side) => median(runs.map((run) => run[side])));
        return [round(time), round(peer), round(time / peer), target, await megabytes(page)];
      });
      printRow(name, ...cells, (await longestTask(draw().link)) || "under 50");
    }
  },

  async larger() {
    printHead("larger work", "ours, ms", "memory, MB");
    const larger = WORKS.map(({ name, larger: [change, draw] }) => ({ name: `${name}: ${change}`, draw }));
    for (const { name, draw } of [...larger, ...OTHERS.map(([name, link]) => ({ name, draw: () => ({ link }) }))]) {
      await onFreshPage(async (page) => {
        const times = await repeated(FEW_RUNS, async () => (await ours(page, draw().link)).time);
        printRow(name, round(median(times)), await megabytes(page));
      });
    }
  },

  async keys() {
    // Another release's site takes turns with ours, so that both meet the same load on the machine.
    const sites = [site, ...(process.env.BASELINE ? [await serve(process.env.BASELINE)] : [])];
    printHead("keystroke to painted tree and table", ...["ms", "baseline, ms"].slice(0, sites.length));
    const links = await onFreshPage((page) =>
      page.$$eval(".gallery a", (all) => all.map((a) => a.getAttribute("href") ?? "")),
    );
    /** @type {number[][]} */
    const medians = sites.map(() => []);
    for (const link of links) {
      for (const [index, { url }] of sites.entries()) {
        const times = await onFreshPage((page) => repeated(RUNS, () => keystroke(page, link)), url);
        medians[index].push(median(times));
      }
      printRow(decodeURIComponent(link).replace("#solve?", ""), ...medians.map((times) => round(times.at(-1) ?? 0)));
    }
    printRow("median", ...medians.map((times) => round(median(times))));
    sites.slice(1).forEach((other) => other.close());
  },

  async visits() {
    printHead("first visit", "answer shown, ms", "live, ms");
    for (const [name, link] of VISITS) {
      const visits = await repeated(FEW_RUNS, () => firstVisit(link));
      const [shown, live] = [visits.map(({ shown }) => shown), visits.map(({ live }) => live)].map(median);
      printRow(name, round(shown), round(live));
    }
  },
};

console.log(`${cpus()[0].model}, ${cpus().length} cores, Chromium ${browser.version()}.`);
const chosen = process.argv.slice(2);
for (const [name, print] of Object.entries(TABLES)) if (!chosen.length || chosen.includes(name)) await print();
await browser.close();
site.close();
