import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { TEX, compiled, pagesOf, work } from "./documents.mjs";
import { PHONE, chooseTool, live, open, overflow, pageTest, press, saved, shows } from "./site.mjs";

const TRICKY = "Week <3> & ]]> 5% \\relax $x";
const SHEET = `sheet?kinds=lifting-1,legendre.euler-1&versions=3&title=${encodeURIComponent(TRICKY)}&own=${encodeURIComponent(
  `Solve x^2 ≡ 2 (mod 49).\n${TRICKY}`,
)}`;
const PASTED = String.raw`\item Solve each of these. % Not too hard.
\begin{enumerate}
\item $x^2 \equiv 2 \pmod{49}$
\item $3x \equiv 1 \quad (\text{mod } 7)$
\end{enumerate}
\item Invert $\begin{bmatrix} 3 & 3 \\ 2 & 5 \end{bmatrix}$ modulo $26$.`;
// One of each tool, and the widest workings.
const KINDS = [
  "mixed:16,newton-3,sets-3,several.elimination-3,several.jacobian-1,matrix.modular-3,matrix.dixon-3,order.pohlig-3",
  "padic.expansion-3,rational.recovery-3,arithmetic.columns-3,sqrt.digits-3,roots.valuations-3,roots.counts-3",
  "roots.everywhere-2,factor.factors-3,perfect.lengths-2,legendre.gauss-3,order.generators-3,power.wilson-3",
].join(",");

const problems = (page) => page.locator("[data-panel=sheet] .lead").allTextContents();

pageTest("a lecturer puts a sheet together, and its link holds all of it", async (page) => {
  await open(page);
  await chooseTool(page, "Problem sheets");
  await shows(page, ".answer", "A sheet of 6 problems.");
  await press(page, "Orders");
  await shows(page, "[data-panel=sheet]", "7. Find the");
  const before = await problems(page);
  await page.getByRole("button", { name: "Replace" }).nth(1).click();
  await page.waitForFunction(
    (old) => document.querySelectorAll("[data-panel=sheet] .lead")[1].textContent !== old,
    before[1],
  );
  await page.fill("#field-title", "Week 4");
  await page.fill("#field-versions", "2");
  await page.fill("#field-own", "Is 5 a square mod 11?\nProve that <b>it</b> is.");
  await shows(page, ".answer", "Not solved: problem 9 is on the sheet");
  await shows(page, "[data-panel=sheet]", "9. Prove that <b>it</b> is.");
  const after = await problems(page);
  assert.deepEqual(
    after.slice(0, 7).map((text, index) => text === before[index]),
    [true, false, true, true, true, true, true],
  );
  await page.waitForFunction(() => location.hash.includes("Prove"));
  await page.reload();
  await live(page);
  await shows(page, "[data-panel=sheet]", "9. Prove");
  assert.deepEqual(await problems(page), after);
  await press(page, "Short answers");
  await shows(page, "[data-panel=sheet]", "This problem is not solved here");
});

pageTest(
  "the sheet, the answers and the key compile, and are printed apart",
  async (page) => {
    await open(page, `sheet?kinds=${KINDS}`);
    for (const part of ["Sheet", "Answers", "Key"])
      assert.match(compiled(await saved(page, `${part} in LaTeX`)).join(""), /35\./);

    await open(page, `sheet?own=${encodeURIComponent(PASTED)}`);
    const [pasted] = compiled(await saved(page, "Sheet in LaTeX"));
    assert.match(pasted, /these\.\n\s*\(1\) x.*\n\s*\(2\) 3x/);
    assert.doesNotMatch(pasted, /hard|begin|\$/);

    await open(page, SHEET);
    const sheets = compiled(await saved(page, "Sheet in LaTeX"));
    assert.deepEqual(
      sheets.map((text) => text.match(/Version (\d)/)[1]),
      ["1", "2", "3"],
    );
    assert.ok(
      sheets.every((text) => text.split(/Week <3> & \]\]> 5% \\relax \$x/).length === 3 && !text.includes("10, 39")),
      sheets[0],
    );
    assert.equal(
      compiled(await saved(page, "Answers in LaTeX"))
        .join("")
        .match(/10, 39/g).length,
      3,
    );

    const printed = async (button) => {
      await page.evaluate(() => (window.print = () => (window.isPrinted = true)));
      await press(page, button);
      await page.waitForFunction(() => window.isPrinted && !(window.isPrinted = false));
      await page.pdf({ path: join(work, "print.pdf") });
      return pagesOf(join(work, "print.pdf"));
    };
    const papers = await printed("Print the sheet");
    assert.ok(papers.length === 3 && papers.every((text) => /Name:/.test(text) && !/Replace|39/.test(text)), papers[0]);
    await press(page, "Worked key");
    await shows(page, ".answer", "Print the key");
    assert.equal((await printed("Print the key")).filter((text) => /Worked key · Version/.test(text)).length, 3);
  },
  TEX,
);

pageTest("Moodle XML has a category for each place, with answers, feedback and the lecturer's text", async (page) => {
  await open(page, SHEET);
  const questions = await page.evaluate(
    (xml) => {
      const parse = (text, type) => new DOMParser().parseFromString(text, type);
      const shown = (question, part) =>
        parse(question.querySelector(`${part} > text`)?.textContent ?? "", "text/html").body.textContent;
      return [...parse(xml, "text/xml").querySelectorAll("quiz > question")].map((question) => ({
        type: question.getAttribute("type"),
        text: shown(question, "questiontext") || shown(question, "info"),
        feedback: shown(question, "generalfeedback"),
        answers: [...question.querySelectorAll("answer[fraction='100'] > text")].map((answer) => answer.textContent),
      }));
    },
    await saved(page, "Moodle XML"),
  );
  assert.equal(questions.map(({ type }) => type[0]).join(""), "cssscssscsce");
  assert.deepEqual([questions[0].text, questions[11].text], [TRICKY, TRICKY]);
  assert.match(questions[9].text, /^Solve \\\(x\^\{2\}\\equiv 2.*from \\\(0\\\) to \\\(48\\\), in increasing order/);
  assert.deepEqual(questions[9].answers, ["10, 39", "10,39", "10 39"]);
  assert.match(questions[9].feedback, /Working for/);
});

pageTest(
  "qti2latex reads the QTI package",
  async (page) => {
    await open(page, SHEET);
    writeFileSync(join(work, "quiz.zip"), await saved(page, "QTI for Canvas", null));
    execFileSync("qti2latex", ["quiz.zip", "--answer-key", "-o", "quiz.tex"], { cwd: work });
    const exam = readFileSync(join(work, "quiz-answerkey.tex"), "utf8").replace(/\s+/g, " ");
    assert.equal(exam.match(/\\question\b/g).length, 8, exam);
    for (const part of [
      "10, 39",
      "Solve \\(x^{2} \\equiv 2",
      "in increasing order",
      "Week \\textless3\\textgreater{} \\&",
      "5\\% ",
    ])
      assert.ok(exam.includes(part), `${part} in ${exam}`);
  },
  { needs: ["qti2latex", "pandoc"] },
);

pageTest("a long key shows its progress, and can be stopped", async (page) => {
  await open(page, "sheet?kinds=mixed:60&versions=200");
  await press(page, "Key in LaTeX");
  await page.waitForSelector("#status progress[value]");
  await press(page, "Stop");
  await shows(page, "#status", "Stopped");
});

pageTest(
  "on a phone nothing of a sheet sticks out",
  async (page) => {
    for (const part of ["problems", "answers", "key"]) {
      await open(
        page,
        `sheet?kinds=mixed:3,matrix.dixon-3,several.elimination-3,roots.valuations-2&versions=2&part=${part}`,
      );
      await page.locator("[data-panel=kinds] summary").last().click();
      assert.equal(await overflow(page), 0, part);
    }
  },
  PHONE,
);

pageTest("the last kind of a menu can be scrolled to under a long list", async (page) => {
  await open(page, `sheet?kinds=${KINDS}`);
  await page.locator("[data-panel=kinds] summary", { hasText: "p-adic numbers" }).click();
  const last = page.locator("[data-panel=kinds] details[open] button").last();
  await page.evaluate(() => window.scrollTo(0, document.documentElement.scrollHeight));
  const { y, height } = await last.boundingBox();
  assert.ok(y + height <= 720, `${y}`);
});
