// Gzip looks only 32 KB back, so a WebAssembly module compresses better with like functions side by side.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const CODE_SECTION = 10;
/** Functions are alike if they share runs of so many bytes. */
const RUN = 6;
/** A run that more functions have is always within reach, and says nothing. */
const MOST_HOLDERS = 200;
/** Over so many bytes the pull of an earlier function falls by a factor e. */
const REACH = 10_000;

/** @param {Buffer} module @returns {Buffer[]} */
function functionBodies(module) {
  let place = 8;
  const number = () => {
    let value = 0;
    for (let scale = 1; ; scale *= 128) {
      value += (module[place] % 128) * scale;
      if (module[place++] < 128) return value;
    }
  };
  const sized = () => {
    const length = number();
    return module.subarray(place, (place += length));
  };
  while (module[place++] !== CODE_SECTION) sized();
  number();
  return Array.from({ length: number() }, sized);
}

/** @param {Buffer} body @returns {number[]} each once */
const runsOf = (body) => [
  ...new Set(Array.from({ length: body.length - RUN + 1 }, (_, start) => body.readUIntLE(start, RUN))),
];

/**
 * Next comes the function with the largest share of its rare runs among the latest ones.
 * @param {Buffer[]} bodies
 * @returns {number[]} the new place of each
 */
function ranks(bodies) {
  const runs = bodies.map(runsOf);
  /** @type {Map<number, number[]>} */
  const holders = new Map();
  runs.forEach((own, index) => own.forEach((run) => holders.get(run)?.push(index) ?? holders.set(run, [index])));
  const pull = new Float64Array(bodies.length);
  const waiting = new Set(bodies.keys());
  const rank = new Array(bodies.length);
  for (let place = 0; place < bodies.length; place++) {
    let next = -1;
    for (const index of waiting) if (next < 0 || pull[index] > pull[next]) next = index;
    waiting.delete(next);
    rank[next] = place;
    const fading = Math.exp(-bodies[next].length / REACH);
    for (const index of waiting) pull[index] *= fading;
    for (const run of runs[next]) {
      const sharing = holders.get(run) ?? [];
      if (sharing.length > MOST_HOLDERS) continue;
      for (const index of sharing) pull[index] += 1 / sharing.length / runs[index].length;
    }
  }
  return rank;
}

/** @param {number} value @returns {number[]} as LEB128 */
const encoded = (value) => (value < 128 ? [value] : [(value % 128) + 128, ...encoded(Math.floor(value / 128))]);

/** @param {Iterable<number>} bytes @returns {number[]} */
const withLength = ([...bytes]) => encoded(bytes.length).concat(bytes);

/** @param {string[]} names @param {number} first the index of the first function @returns {Buffer} */
function nameSection(names, first) {
  const entries = names.flatMap((name, index) => [...encoded(first + index), ...withLength(Buffer.from(name))]);
  const ofFunctions = [1].concat(withLength(encoded(names.length).concat(entries)));
  return Buffer.from([0].concat(withLength(withLength(Buffer.from("name")).concat(ofFunctions))));
}

/**
 * Each function is named by its new place. wasm-opt then sorts them, renumbers the calls, and drops the names.
 * @param {Buffer} module with no names of its own
 * @returns {Buffer}
 */
export function withLikeFunctionsTogether(module) {
  const imports = WebAssembly.Module.imports(new WebAssembly.Module(new Uint8Array(module)));
  const names = ranks(functionBodies(module)).map((rank) => `f${String(rank).padStart(6, "0")}`);
  const section = nameSection(names, imports.filter(({ kind }) => kind === "function").length);
  const folder = mkdtempSync(join(tmpdir(), "hensel-order-"));
  const file = join(folder, "module.wasm");
  try {
    writeFileSync(file, Buffer.concat([module, section]));
    // The levels run no pass. Without them the code is written back at greater length.
    const flags = ["--optimize-level=2", "--shrink-level=2", "--reorder-functions-by-name"];
    execFileSync("wasm-opt", [...flags, file, "--output", file]);
    return readFileSync(file);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
