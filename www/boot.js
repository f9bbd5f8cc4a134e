// Loads the page's WebAssembly, and starts workers for it.
(() => {
  "use strict";

  const folder = /** @type {HTMLScriptElement} */ (document.currentScript).src;
  const NEEDS_WASM =
    "This page needs WebAssembly, because it does all its computing in your browser. Turn WebAssembly on, or use another browser.";
  const NOT_LOADED = "The page did not load completely. Check the connection, and reload.";
  // The worker holds a lock for as long as it lives, where the browser grants one.
  const START_WORKER = `
    onmessage = async ({ data: { wasm, lock } }) => {
      await new Promise((held) => (navigator.locks?.request(lock, () => new Promise(() => held())) ?? Promise.reject()).catch(held));
      wasm_bindgen({ module_or_path: wasm }).catch(reportError);
    };`;

  /**
   * Bytes rather than a stream, so that the server's media types do not matter.
   * @param {string} name
   * @returns {Promise<ArrayBuffer>}
   */
  async function load(name) {
    const inline = document.getElementById(name)?.textContent;
    if (inline) return Uint8Array.from(atob(inline), (byte) => byte.charCodeAt(0)).buffer;
    const response = await fetch(new URL(name, folder));
    if (!response.ok) throw new Error(`${name}: ${response.status}`);
    return response.arrayBuffer();
  }

  // The one choice of a worker by the link. A wrong one only costs time, since the small worker declines what it
  // cannot do. The single file holds only the full worker.
  const startsFull =
    !folder ||
    !/^#?(solve|$)/.test(location.hash) ||
    /[?&](practice=|view=|check=|method=(?!textbook))/.test(location.hash);

  /** @typedef {{ url: string, wasm: ArrayBuffer }} WorkerCode */
  /** @type {Map<string, Promise<WorkerCode>>} */
  const workers = new Map();

  /** @param {boolean} full @returns {string} */
  const workerName = (full) => (full || startsFull ? "worker_full" : "worker");

  /**
   * Kept once it has loaded, so that a restart needs no network.
   * @param {boolean} full
   * @returns {Promise<WorkerCode>}
   */
  function loadWorker(full) {
    const name = workerName(full);
    const code =
      workers.get(name) ??
      Promise.all([load(`${name}.js`), load(`${name}_bg.wasm`)]).then(([script, wasm]) => ({
        url: URL.createObjectURL(new Blob([script, START_WORKER], { type: "text/javascript" })),
        wasm,
      }));
    workers.set(name, code);
    code.catch(() => workers.delete(name));
    return code;
  }

  /**
   * A classic worker from a Blob is the only kind that also starts in a sandboxed frame.
   * @param {boolean} full
   * @returns {Promise<Worker>}
   */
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

  /**
   * Waits until the first result is drawn, which should not share the network with the offline copy.
   * @param {Promise<WorkerCode>} firstWorker
   * @returns {Promise<void>}
   */
  async function keepForOffline(firstWorker) {
    await firstWorker;
    await new Promise((later) => setTimeout(later, 1000));
    await navigator.serviceWorker.register("service-worker.js");
  }

  /** @returns {Promise<Run>} */
  async function start() {
    const message = /** @type {HTMLElement} */ (document.getElementById("splash-message"));
    message.textContent = "Loading…";
    try {
      const firstWorker = loadWorker(false);
      await wasm_bindgen({ module_or_path: await load("app_bg.wasm") });
      const run = wasm_bindgen.mount(spawnWorker);
      document.getElementById("splash")?.remove();
      // The single file and the development server have no manifest, and want no offline copy. On plain http none is to be had.
      if (document.querySelector("link[rel=manifest]")) keepForOffline(firstWorker).catch(() => {});
      return run;
    } catch (error) {
      const text = typeof WebAssembly === "object" ? NOT_LOADED : NEEDS_WASM;
      Object.assign(message, { textContent: text, className: "fault" });
      console.warn(error);
      return async () => ({ error: { message: text, field: "", start: 0, end: 0 } });
    }
  }

  // From a file or a sandboxed frame nothing can be fetched, and the single file needs nothing.
  if (folder && (window.origin === "null" || location.protocol === "file:")) {
    location.replace(`hensel-explorer.html${location.hash}`);
    return;
  }
  const started = start();
  window.hensel = Object.freeze({ run: async (/** @type {string} */ link) => (await started)(String(link)) });
})();
