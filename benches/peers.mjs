// PARI/GP and SymPy, run natively. Each times its own work, so starting it costs nothing.
import { execFileSync } from "node:child_process";

/** gp's clock counts milliseconds, so short work is repeated until it fills this many. */
const LEAST_MS = 100;

/**
 * @param {import("./works.mjs").Work} work
 * @param {number} runs
 * @returns {{ times: number[], texts: string[] }} times in milliseconds
 */
export function runPeer({ peer, setup, code }, runs) {
  const gp = `${setup};
{for(run = 1, ${runs}, my(start = getwalltime(), count = 0);
  until(getwalltime() - start >= ${LEAST_MS}, texts = ${code}; count++); printf("%.3f\\n", (getwalltime() - start) / count))}
foreach(texts, text, print(text))`;
  const python = `from time import perf_counter
from sympy import expand, symbols
from sympy.core.cache import clear_cache
from sympy.ntheory.residue_ntheory import polynomial_congruence
x = symbols("x")
${setup}
for run in range(${runs}):
    clear_cache()
    start = perf_counter()
    texts = ${code}
    print(1000 * (perf_counter() - start))
print(*texts, sep="\\n")`;
  const [command, args, input] = peer === "gp" ? ["gp", ["-q", "-f", "-s", "1G"], gp] : ["python3", ["-"], python];
  const lines = execFileSync(command, args, { input, encoding: "utf8", maxBuffer: 2 ** 28 })
    .trim()
    .split("\n");
  return { times: lines.slice(0, runs).map(Number), texts: lines.slice(runs) };
}
