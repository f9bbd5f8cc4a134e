// Loads the page's WebAssembly, and starts workers for it.
import { obstacle } from "./browsers.js";
import { folder, isWholeSite, keepForOffline, load, needsSingleFile, workerCode } from "./files.js";
import { guardFirstPage, standIn, takeOver } from "./first-page.js";
import { firstWorker } from "./first-worker.js";

/** @typedef {import("./files.js").WorkerCode} WorkerCode */

const OBSTACLE = obstacle();
const NOT_LOADED = "The page did not load completely. Check the connection, and reload.";
// The worker holds a lock for as long as it lives, where the browser grants one.
const START_WORKER = `
  onmessage = async ({ data: { wasm, lock } }) => {
    await new Promise((held) => (navigator.locks?.request(lock, () => new Promise(() => held())) ?? Promise.reject()).catch(held));
    wasm_bindgen({ module_or_path: wasm }).then(() => wasm_bindgen.serve()).catch(reportError);
  };`;

const FIRST_WORKER =
  isWholeSite && !needsSingleFile && !OBSTACLE
    ? firstWorker(location.hash, Boolean(navigator.serviceWorker?.controller))
    : "worker_full";

/** @type {Map<string, Promise<WorkerCode>>} */
const workers = new Map();

/** @param {boolean} full @returns {string} */
const workerName = (full) => (full ? "worker_full" : FIRST_WORKER);

/**
 * Kept once it has loaded, so that a restart needs no network.
 * @param {boolean} full
 * @returns {Promise<WorkerCode>}
 */
function loadWorker(full) {
  const name = workerName(full);
  const code = workers.get(name) ?? workerCode(name, START_WORKER);
  workers.set(name, code);
  code.catch(() => workers.delete(name));
  return code;
}

/** @param {boolean} full @returns {Promise<Worker>} */
async function spawnWorker(full) {
  const { url, wasm } = await loadWorker(full);
  const worker = new Worker(url);
  const lock = `hensel-worker-${Math.random()}`;
  // The fault may lie in a download that was cut short, so the code is fetched anew.
  worker.addEventListener("error", (event) => event.isTrusted && workers.delete(workerName(full)));
  // A worker that is killed sends no event of its own, but its lock comes free.
  /** @returns {Promise<unknown> | undefined} */
  const mourn = () => navigator.locks?.request(lock, () => worker.dispatchEvent(new Event("error"))).catch(() => {});
  worker.addEventListener("message", mourn, { once: true });
  worker.postMessage({ wasm, lock });
  return worker;
}

/** Shows why nothing can be computed. @param {string} text @returns {Run} which refuses every link with that */
function giveUp(text) {
  standIn();
  Object.assign(/** @type {HTMLElement} */ (document.getElementById("splash-message")), {
    textContent: text,
    className: "fault",
  });
  return async () => ({ error: { message: text, field: "", start: 0, end: 0 } });
}

/** @returns {Promise<Run>} */
async function start() {
  const parsed = new Promise((done) => (folder ? addEventListener("DOMContentLoaded", done) : done(null)));
  if (OBSTACLE) return parsed.then(() => giveUp(OBSTACLE));
  const [code, wasm] = [loadWorker(false), load("app_bg.wasm")];
  wasm.catch(() => {});
  await parsed;
  const message = /** @type {HTMLElement} */ (document.getElementById("splash-message"));
  message.textContent = "Loading…";
  standIn();
  try {
    await wasm_bindgen({ module_or_path: await wasm });
    const [old, live] = [standIn(), document.createElement("div")];
    if (old) takeOver(old, live);
    else document.getElementById("splash")?.remove();
    code.then(keepForOffline, () => {});
    return wasm_bindgen.mount(old ? live : document.body, spawnWorker);
  } catch (error) {
    console.warn(error);
    return giveUp(NOT_LOADED);
  }
}

if (needsSingleFile) {
  document.documentElement.toggleAttribute("data-elsewhere");
  location.replace(`hensel-explorer.html${location.hash}`);
} else {
  if (folder) guardFirstPage();
  /** @type {Promise<Run> | undefined} */
  let started;
  /** @returns {Promise<Run>} */
  const explorer = () => (started ??= start());
  // The single file may open on a lesson. It keeps the changes between lessons to itself.
  if (folder || !location.hash.startsWith("#learn/")) explorer();
  addEventListener("hashchange", explorer);
  window.hensel = Object.freeze({ run: async (/** @type {string} */ link) => (await explorer())(String(link)) });
}
