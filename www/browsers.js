// What the site needs of a browser. The build lowers the style sheets to these versions.

/** Chrome for MathML, Firefox for `:has()`, and Safari for WebAssembly's SIMD. */
export const OLDEST = { Chrome: "109", Firefox: "121", Safari: "16.4" };

/** A module that only declares a function type with a 128-bit vector as its result. */
const SIMD_PROBE = [0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123];

/** @returns {string | undefined} why this browser cannot compute anything, if it cannot */
export function obstacle() {
  const advice = `It works in Chrome ${OLDEST.Chrome}, Firefox ${OLDEST.Firefox} and Safari ${OLDEST.Safari}, and in later versions.`;
  if (typeof WebAssembly !== "object")
    return `This page needs WebAssembly, because it does all its computing in your browser. Turn WebAssembly on, or use another browser. ${advice}`;
  if (!WebAssembly.validate(Uint8Array.from(SIMD_PROBE)))
    return `This page needs WebAssembly with SIMD, which this browser lacks: the browser or its processor is too old. ${advice}`;
}
