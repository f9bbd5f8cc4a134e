type Run = (link: string) => Promise<object>;

/** What wasm-bindgen generates for src/bin/app.rs. */
declare const wasm_bindgen: {
  (options: { module_or_path: ArrayBuffer }): Promise<unknown>;
  mount(spawnWorker: (full: boolean) => Promise<Worker>): Run;
};

interface Window {
  hensel: { run: Run };
}
