import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import {
  PHONE,
  chooseTool,
  hash,
  live,
  open,
  overflow,
  pageTest,
  press,
  saved,
  shows,
  site,
  violations,
} from "./site.mjs";

const SAMPLE = readFileSync("tests/cases/progress-1.json");
const PRACTICE = "[data-panel=practice]";

async function openRevision(page, query = "") {
  await page.goto("about:blank");
  await page.goto(`${site.url}#revise${query}`);
  await page.waitForSelector(".revision li");
}

const standing = (page, skill) => page.textContent(`[data-skill="${skill}"] .note`);
const stored = (page) => page.evaluate(() => ({ ...localStorage }));
const parameter = (page, name) => new URLSearchParams(hash(page).split("?")[1]).get(name);

async function answer(page, text) {
  await page.getByLabel("Answer", { exact: true }).fill(text);
  await page.keyboard.press("Enter");
}

// Gives the final answer to the congruence that is asked.
async function solve(page) {
  await shows(page, PRACTICE, "What are all the solutions");
  const { classes } = await page.evaluate(() => window.hensel.run(location.hash));
  await answer(page, classes.map(({ residue, modulus }) => `${residue} mod ${modulus}`).join(", ") || "none");
  await press(page, "Continue");
  await shows(page, PRACTICE, "Finished");
}

async function load(page, content) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, "Load a file")]);
  await chooser.setFiles({ name: "progress.json", mimeType: "application/json", buffer: Buffer.from(content) });
}

pageTest("a student revises, reloads and goes on, and what was missed comes back", async (page) => {
  await open(page);
  await chooseTool(page, "Revise");
  await page.getByRole("checkbox", { name: "Ask only for the final answer" }).click();
  await press(page, "Mix these: Hensel’s lemma");
  await shows(page, PRACTICE, "What are all the solutions");
  const missed = parameter(page, "kind");
  await answer(page, "1, 2, 3, 4, 5, 6, 7");
  await press(page, "Go to the step that went wrong");
  await page.waitForSelector("[data-panel=table]");

  const problem = await page.textContent(".statement");
  await page.reload();
  await live(page);
  assert.equal(await page.textContent(".statement"), problem);
  for (let round = 0; round < 2; round++) {
    await press(page, "Next problem");
    await solve(page);
    assert.notEqual(parameter(page, "kind"), missed);
  }
  await press(page, "All skills");
  await page.reload();
  await shows(page, ".revision", "You have done 3 problems, 2 with no slip. One skill is due again.");
  assert.equal(await standing(page, `solve.${missed.slice(0, -2)}`), "Level 1 of 3 · due now");
  assert.deepEqual(await violations(page), []);
  await press(page, "Next problem");
  await solve(page);
  assert.equal(parameter(page, "kind"), missed);
  assert.notEqual(await page.textContent(".statement"), problem);
});

pageTest("a link with a seed is the same for everyone, and somebody else's result does not count", async (page) => {
  await open(page, "revise?next=solve.singular&final=1");
  const [problem, seed] = [await page.inputValue("#field-f"), parameter(page, "seed")];
  await solve(page);
  const finished = page.url();
  await page.evaluate(() => localStorage.clear());
  await open(page, `solve?kind=singular-1&seed=${seed}&practice=1`);
  assert.deepEqual([await page.inputValue("#field-f"), await page.textContent("#status")], [problem, ""]);
  await open(page, new URL(finished).hash.slice(1));
  await shows(page, PRACTICE, "Finished");
  assert.deepEqual(await stored(page), {});
  await openRevision(page, "?next=nothing");
  await shows(page, "#status", "a skill “nothing” that does not exist");
});

pageTest("looking at the answer counts as a miss, and passing a problem by counts as nothing", async (page) => {
  await open(page, "revise?next=solve.linear");
  const passed = await page.textContent(".statement");
  await press(page, "Next problem");
  await page.waitForFunction((old) => document.querySelector(".statement").textContent !== old, passed);
  await press(page, "Practise");
  await page.waitForSelector("[data-panel=answer]");
  await openRevision(page);
  await shows(page, ".revision", "1 problem, 0 with no slip");
});

pageTest("two tabs lose nothing of each other's", async (page) => {
  const [other, list] = [await page.context().newPage(), await page.context().newPage()];
  await openRevision(list);
  await open(page, "revise?next=solve.linear&final=1");
  await open(other, "revise?next=solve.lifting&final=1");
  await Promise.all([solve(page), solve(other)]);
  await shows(list, ".revision", "2 problems, 2 with no slip");
});

pageTest("progress is saved, erased and loaded, and a bad file changes nothing", async (page) => {
  await openRevision(page);
  await load(page, SAMPLE);
  await shows(page, ".keeping", "6 problems from the file were added");
  assert.match(await standing(page, "solve.lifting"), /^Level 2 of 3/);
  const [file, before] = [await saved(page, "Save to a file"), await stored(page)];
  assert.deepEqual(JSON.parse(file), JSON.parse(SAMPLE));
  for (const [content, message] of [
    [file.replace('"version":1', '"version":2'), "from a later release"],
    [file.slice(0, -20), "not a file of progress"],
    [file, "here already"],
  ]) {
    await load(page, content);
    await shows(page, ".keeping", message);
    assert.deepEqual(await stored(page), before);
  }
  await page.evaluate(() => localStorage.setItem("another-page", "kept"));
  await press(page, "Erase");
  assert.equal(Object.keys(await stored(page)).length, 7);
  await press(page, "Erase it all");
  await shows(page, '[data-skill="solve.lifting"]', "Not begun");
  assert.deepEqual(await stored(page), { "another-page": "kept" });
});

pageTest("what is damaged or from a later release is reported, and never overwritten", async (page) => {
  const foreign = {
    "hensel-progress/1798200000000/solve.lifting-1/48213": '{"format":"hensel-explorer-pro',
    "hensel-progress/later": '{"format":"hensel-explorer-progress","version":2,"skills":{}}',
  };
  await openRevision(page);
  await page.evaluate((entries) => Object.assign(localStorage, entries), foreign);
  await page.reload();
  await shows(
    page,
    "#status",
    "a later release of this site. It is kept, but not counted here. Some of your stored progress is damaged",
  );
  await load(page, SAMPLE);
  await shows(page, ".keeping", "6 problems");
  await open(page, "revise?next=solve.linear&final=1");
  await solve(page);
  const after = await stored(page);
  assert.deepEqual([{ ...after, ...foreign }, Object.keys(after).length], [after, 9]);
});

const SPOILERS = {
  blocked: () =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("Denied", "SecurityError");
      },
    }),
  full: () => {
    for (let size = 1 << 22, index = 0; size >= 1; index++) {
      try {
        localStorage.setItem(`filler${index}-${size}`, " ".repeat(size));
      } catch {
        size /= 2;
      }
    }
  },
};
for (const [cause, spoil] of Object.entries(SPOILERS)) {
  pageTest(`with a storage that is ${cause}, practice works and says that it cannot remember`, async (page) => {
    await page.addInitScript(`if (location.protocol === "http:") (${spoil})();`);
    await open(page, "revise?next=solve.linear&final=1");
    await shows(page, "#status", "cannot remember");
    await solve(page);
    await press(page, "All skills");
    await shows(page, ".revision", "1 problem, 1 with no slip");
    await shows(page, "#status", "cannot remember");
    assert.equal(JSON.parse(await saved(page, "Save to a file")).attempts.length, 1);
  });
}

pageTest(
  "on a phone the button that confirms erasing comes into view",
  async (page) => {
    await openRevision(page);
    const erase = page.getByRole("button", { name: "Erase", exact: true });
    await erase.evaluate((button) => button.scrollIntoView({ block: "end" }));
    await erase.evaluate((button) => button.click());
    await page.waitForFunction(() => {
      const { height, bottom } = document.querySelector(".keeping .fault button").getBoundingClientRect();
      return height > 0 && bottom <= innerHeight + 1;
    });
  },
  PHONE,
);

pageTest(
  "on a phone the next problem is on the first screen",
  async (page) => {
    await openRevision(page);
    const { y, height } = await page.locator("button.primary").boundingBox();
    assert.deepEqual([y + height < 500, await overflow(page)], [true, 0]);
  },
  PHONE,
);
