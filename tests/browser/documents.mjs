import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";

export const work = mkdtempSync(join(tmpdir(), "hensel-export-"));
after(() => rmSync(work, { recursive: true }));
export const TEX = { needs: ["pdflatex", "pdftotext"] };

// The text of each page that pdflatex makes of a source. Nothing may stick far out of its page.
export function compiled(source) {
  writeFileSync(join(work, "file.tex"), source);
  try {
    execFileSync("pdflatex", ["-halt-on-error", "-interaction=batchmode", "-no-shell-escape", "file.tex"], {
      cwd: work,
    });
  } catch {
    assert.fail(readFileSync(join(work, "file.log"), "utf8").slice(-1200));
  }
  assert.doesNotMatch(readFileSync(join(work, "file.log"), "utf8"), /Overfull \\[hv]box \(\d\d+\./);
  return pagesOf(join(work, "file.pdf"));
}
export const pagesOf = (pdf) =>
  execFileSync("pdftotext", ["-layout", pdf, "-"], { encoding: "utf8" }).split("\f").slice(0, -1);
