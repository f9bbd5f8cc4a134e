import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist", "target", "fuzz", "**/target"] },
  js.configs.recommended,
  {
    files: ["www/**"],
    languageOptions: { globals: { ...globals.browser, wasm_bindgen: "readonly", WORKER_OF_TOOL: "readonly" } },
  },
  { files: ["examples/**"], languageOptions: { sourceType: "script", globals: globals.browser } },
  {
    files: ["scripts/**", "tests/**", "benches/**"],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
];
