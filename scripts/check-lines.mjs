// rustfmt leaves a long line alone if it is in a macro, a comment or a string. This names those.
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";

const WIDEST = 120;

for (const folder of ["src", "checker/src", "kernels/src", "templates/src", "tests"]) {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".rs"));
  for (const file of names.map((name) => join(folder, name))) {
    for (const [index, line] of readFileSync(file, "utf8").split("\n").entries()) {
      if ([...line].length > WIDEST) {
        console.error(`${file}:${index + 1}: longer than ${WIDEST} characters`);
        process.exitCode = 1;
      }
    }
  }
}
