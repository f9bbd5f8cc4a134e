// Finds the programs that the tests drive. `node scripts/programs.mjs NAME` prints the path of one, or fails.
import { spawnSync } from "node:child_process";
import { existsSync, realpathSync } from "node:fs";
import { delimiter, resolve } from "node:path";
import { fileURLToPath } from "node:url";

/** @param {string} name @returns {string} */
const macApplication = (name) => `/Applications/${name}.app/Contents/MacOS/${name}`;

/** Commands or paths, in order of preference. */
const CANDIDATES = {
  chromium: [
    process.env.CHROMIUM,
    "chromium",
    "chromium-browser",
    "google-chrome",
    macApplication("Chromium"),
    macApplication("Google Chrome"),
  ],
  chromedriver: [process.env.CHROMEDRIVER, "chromedriver"],
  firefox: [process.env.FIREFOX, "firefox-esr", "firefox", macApplication("Firefox")],
  webkit: ["WebKitWebDriver"],
  xvfb: ["Xvfb"],
  xdotool: ["xdotool"],
  pdflatex: ["pdflatex"],
  pdftotext: ["pdftotext"],
  "cmark-gfm": ["cmark-gfm"],
  gp: ["gp"],
  pandoc: ["pandoc"],
  qti2latex: ["qti2latex"],
  sympy: ["python3"],
};

/** @typedef {keyof typeof CANDIDATES} Program */

/** @param {Program} program @returns {string | undefined} */
export function locate(program) {
  if (program === "pdflatex" && spawnSync("kpsewhich", ["beamer.cls", "tikz.sty"]).status !== 0) return undefined;
  const folders = (process.env.PATH ?? "").split(delimiter);
  const path = CANDIDATES[program]
    .flatMap((name) => (name ? folders.map((folder) => resolve(folder, name)) : []))
    .find(existsSync);
  return program === "sympy" && path && spawnSync(path, ["-c", "import sympy"]).status !== 0 ? undefined : path;
}

if (process.argv[1] && realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) {
  const path = locate(/** @type {Program} */ (process.argv[2]));
  if (path) console.log(path);
  else process.exitCode = 1;
}
