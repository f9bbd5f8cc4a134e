// Loads the page's WebAssembly, and starts workers for it.
(() => {
  "use strict";

  const folder = /** @type {HTMLScriptElement} */ (document.currentScript).src;
  const NEEDS_WASM = "This page needs WebAssembly, because it does all its computing in your browser. Turn WebAssembly on, or use another browser.";
  const NOT_LOADED = "The page did not load completely. Check the connection, and reload.";
  const START_WORKER = "\nonmessage = ({ data }) => wasm_bindgen({ module_or_path: data }).catch(reportError);";

  /**
   * Bytes rather than a stream, so that the server's media types do not matter.
   * @param {string} name
   * @returns {Promise<ArrayBuffer>}
   */
  async function load(name) {
    const response = await fetch(new URL(name, folder));
    if (!response.ok) throw new Error(`${name}: ${response.status}`);
    return response.arrayBuffer();
  }

  /** @type {Promise<{ url: string, wasm: ArrayBuffer }> | undefined} */
  let core;

  /** Kept once it has loaded, so that a restart needs no network. */
  function loadCore() {
    core ??= Promise.all([load("worker.js"), load("worker_bg.wasm")]).then(([script, wasm]) => {
      if (!WebAssembly.validate(wasm)) throw new Error("worker_bg.wasm is damaged");
      return { url: URL.createObjectURL(new Blob([script, START_WORKER], { type: "text/javascript" })), wasm };
    });
    core.catch(() => (core = undefined));
    return core;
  }

  /**
   * A classic worker from a Blob is the only kind that also starts in a sandboxed frame.
   * @returns {Promise<Worker>}
   */
  async function spawnWorker() {
    const { url, wasm } = await loadCore();
    const worker = new Worker(url);
    worker.postMessage(wasm);
    return worker;
  }

  /** @returns {Promise<Run>} */
  async function start() {
    const message = /** @type {HTMLElement} */ (document.getElementById("splash-message"));
    message.textContent = "Loading…";
    try {
      loadCore();
      await wasm_bindgen({ module_or_path: await load("app_bg.wasm") });
      const run = wasm_bindgen.mount(spawnWorker);
      document.getElementById("splash")?.remove();
      return run;
    } catch (error) {
      const text = typeof WebAssembly === "object" ? NOT_LOADED : NEEDS_WASM;
      Object.assign(message, { textContent: text, className: "fault" });
      console.warn(error);
      return async () => ({ error: { message: text, field: "", start: 0, end: 0 } });
    }
  }

  const started = start();
  window.hensel = Object.freeze({ run: async (/** @type {string} */ link) => (await started)(String(link)) });
})();
