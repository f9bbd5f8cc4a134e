import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { locate } from "../../scripts/programs.mjs";
import { open, pageTest, press } from "./site.mjs";

const PROBLEMS = [
  ["x^3+x=4", "13"],
  ["x^2+x+7", "189"],
  ["-x^2+1", "840"],
  ["x^2=1/2", "49"],
  ["35x=14", "126"],
  ["6", "9"],
  ["0", "8"],
  ["7x^2+7", "7"],
  ["7x^2+3", "7"],
  ["x", "1"],
  ["x^65537=2790", "61*53"],
  ["x^2=1 (mod 24), 5x=17 (mod 18)", ""],
  ["0=0 (mod 3), x^100000=1 (mod 7)", ""],
  ["6", "3^30"],
  ["0", "3^30"],
  [String(3 ** 30), "3^20*1000003"],
  ["x^2+1", "5^20000"],
  ["x^2+7", "2^100"],
  ["x^2-1", "30!"],
  ["x^2-1", "200!"],
  ["(x+1)(x^2-x+6)", "2^40*7^9"],
  ["(x-1)^2(x+1)", "3^60"],
  ["9x^2-81", "3^12*5"],
  ["x^3", "1000003^9"],
  ["x^3-2", "(2^127-1)^3*35"],
  ["x^2-4", "2^127-1"],
  ["x-3^20000", "2^70"],
  ["x^1000000+x+1", "37^5*3^4"],
  ["x^99999999999-x", "7^9"],
  ["x^65537=2790", "(2^61-1)*(2^89-1)"],
  ["7x^30000=7", "1000003^2"],
  ["x^30000=2", "1000003"],
  ["x^1000005+x-2", "1000003^2"],
  ["1009x^99999", "1009*11"],
  ["x^2=2 (mod 7^20), x=3 (mod 7), 5x=17 (mod 2^64)", ""],
  ["x=1 (mod 2^40), x=2 (mod 6^20)", ""],
  ["x^65537=2 (mod 1000003), x^2=4 (mod 1009^2)", ""],
];

const PROGRAMS = {
  "PARI/GP": (input) => spawnSync(locate("gp"), ["-q", "-f"], { input, encoding: "utf8", timeout: 120_000 }),
  SymPy: (input) => spawnSync(locate("sympy"), ["-"], { input, encoding: "utf8", timeout: 120_000 }),
};

// A line prints every solution, or the classes (r, m) for each prime power, as one list for each.
function compare(printed, answer, label) {
  const n = answer.primes?.reduce((n, { p, k }) => n * BigInt(p) ** BigInt(k), 1n) ?? BigInt(answer.modulus);
  const isWithin = (classes, r, m) =>
    classes.some(({ residue, modulus }) => m % BigInt(modulus) === 0n && r % BigInt(modulus) === BigInt(residue));
  if (!printed.startsWith("[[")) {
    const solutions = (printed.replace(/Mod\((\d+), \d+\)/g, "$1").match(/\d+/g) ?? []).map(BigInt);
    assert.equal(String(new Set(solutions).size), answer.count, label);
    return assert.ok(
      solutions.every((x) => x < n && isWithin(answer.classes, x, n)),
      label,
    );
  }
  const lists = printed.slice(1).match(/\[[^\]]*\]/g);
  assert.equal(lists.length, answer.primes.length, label);
  for (const [index, { p, k, count, classes }] of answer.primes.entries()) {
    const found = [...lists[index].matchAll(/(\d+), (\d+)/g)].map(([, r, m]) => [BigInt(r), BigInt(m)]);
    assert.equal(String(found.reduce((sum, [, m]) => sum + BigInt(p) ** BigInt(k) / m, 0n)), count, label);
    assert.ok(
      found.every(([r, m]) => isWithin(classes, r, m)),
      label,
    );
  }
}

async function lineFor(page, program) {
  const field = page.getByLabel(program, { exact: true });
  await page.waitForFunction((input) => input.value, await field.elementHandle());
  return field.inputValue();
}

pageTest(
  "PARI/GP and SymPy run their lines, and find what we find",
  async (page) => {
    for (const [f, modulus] of PROBLEMS) {
      const link = `solve?f=${encodeURIComponent(f)}&mod=${modulus}`;
      await open(page, link);
      await press(page, "Export");
      const answer = await page.evaluate((link) => window.hensel.run(link), link);
      for (const [program, run] of Object.entries(PROGRAMS)) {
        const label = `${program}: ${f} mod ${modulus}`;
        const { stdout, stderr, status } = run(`${await lineFor(page, program)}\n`);
        assert.deepEqual([status, stderr, stdout[0]], [0, "", "["], label);
        compare(stdout, answer, label);
      }
    }
  },
  { needs: ["gp", "sympy"] },
);

pageTest(
  "each line has a button that copies it, and follows the problem",
  async (page) => {
    await open(page, "solve?f=x^2+1&mod=13");
    await press(page, "Export");
    assert.match(await lineFor(page, "PARI/GP"), /, 13\)/);
    await page.fill("#field-mod", "17");
    await page.waitForFunction(() =>
      [...document.querySelectorAll(".programs input")].every((it) => /17/.test(it.value)),
    );
    for (const [index, program] of ["Sage", "PARI/GP", "SymPy"].entries()) {
      const button = page.getByRole("button", { name: "Copy" }).nth(index);
      await button.click();
      await page.waitForFunction((it) => it.matches(".copied"), await button.elementHandle());
      assert.equal((await page.evaluate(() => navigator.clipboard.readText())).trim(), await lineFor(page, program));
    }
  },
  { permissions: ["clipboard-read", "clipboard-write"] },
);
