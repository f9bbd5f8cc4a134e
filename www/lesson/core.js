// The full worker, as the lessons use it: one call at a time.
import { obstacle } from "../browsers.js";
import { workerCode } from "../files.js";

const START_WORKER = `
  onmessage = ({ data: wasm }) => {
    const ready = wasm_bindgen({ module_or_path: wasm });
    ready.then(() => postMessage(""), reportError);
    onmessage = ({ data: [name, ...values] }) => postMessage(wasm_bindgen[name](...values));
  };`;
/** A call that has run this long gives way to the next. */
const PATIENCE_MS = 300;
const NOT_LOADED = "The part of the page that computes did not load. Check the connection, and try again.";
const CRASHED = "The computation crashed, perhaps for lack of memory. Try something smaller.";
const STOPPED = "This was stopped before the answer was found.";

/** @type {Promise<import("../files.js").WorkerCode> | undefined} */
let code;
/** @type {Worker | undefined} */
let worker;
/** @type {Promise<unknown>} */
let queue = Promise.resolve();
let waiting = 0;

/** @param {Worker} to @param {unknown} message @param {boolean} givesWay @returns {Promise<string>} */
const exchange = (to, message, givesWay) =>
  new Promise((resolve, reject) => {
    const watch = setInterval(() => givesWay && waiting > 0 && fail(STOPPED), PATIENCE_MS);
    /** @param {string} cause @returns {void} */
    function fail(cause) {
      clearInterval(watch);
      to.terminate();
      worker = undefined;
      reject(new Error(cause));
    }
    to.onerror = (event) => (event.preventDefault(), fail(CRASHED));
    to.onmessage = ({ data }) => (clearInterval(watch), resolve(data));
    to.postMessage(message);
  });

/** @returns {Promise<Worker>} */
async function start() {
  const unfit = obstacle();
  if (unfit) throw new Error(unfit);
  try {
    const { url, wasm } = await (code ??= workerCode("worker_full", START_WORKER));
    const fresh = new Worker(url);
    await exchange(fresh, wasm, false);
    return fresh;
  } catch (cause) {
    code = undefined;
    throw new Error(NOT_LOADED, { cause });
  }
}

/**
 * @template {"figure" | "check" | "find_number"} Name
 * @param {Name} name
 * @param {() => Parameters<Core[Name]> | undefined} values read when the call's turn comes; `undefined` drops it
 * @returns {Promise<any>} the answer, or `{ error }`
 */
export function call(name, values) {
  waiting++;
  const answer = queue.then(async () => {
    try {
      worker ??= await start();
    } finally {
      waiting--;
    }
    const given = values();
    return given && JSON.parse(await exchange(worker, [name, ...given], true));
  });
  return (queue = answer.catch(({ message }) => ({ error: message })));
}

/** Has the worker ready before the reader needs it. @returns {Promise<unknown>} */
export const warmUp = () => call("figure", () => undefined);
