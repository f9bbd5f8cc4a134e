// The whole site as one HTML file, for a memory stick, a course platform or a sandboxed frame.
import { inSingleFile } from "../www/lesson/addresses.js";
import { allowed, frameSizes } from "./policy.mjs";

/**
 * @param {string} page index.html, naming its files under assets/
 * @param {Map<string, Buffer>} assets
 * @param {import("./lessons/pages.mjs").Lesson[]} lessons
 * @returns {string}
 */
export function singleFile(page, assets, lessons) {
  /** @param {string} name @param {BufferEncoding} encoding @returns {string} */
  const read = (name, encoding) => /** @type {Buffer} */ (assets.get(name)).toString(encoding);
  const templates = lessons
    .map(
      ({ file, title, content }) =>
        `<template id="${file}" title="${title}">${inSingleFile(content, file)}</template>\n`,
    )
    .join("");
  const style = (read("style.css", "utf8") + read("lesson.css", "utf8") + frameSizes(templates)).replace(
    /url\("?([\w.-]+\.woff2)"?\)/g,
    (_, name) => `url(data:font/woff2;base64,${read(name, "base64")})`,
  );
  // The lessons come first, since they must hear of a new address before the explorer does.
  const script = ["lesson.js", "app.js", "boot.js"].map((name) => read(name, "utf8")).join("\n");
  const policy = [
    `default-src 'none'; script-src ${allowed(script)} 'wasm-unsafe-eval'; worker-src blob:`,
    `style-src ${allowed(style)}; font-src data:; img-src data: blob:; base-uri 'none'; form-action 'none'`,
  ].join("; ");
  const data = ["app_bg.wasm", "worker_full.js", "worker_full_bg.wasm"].map(
    (name) => `<script type="text/plain" id="${name}">${read(name, "base64")}</script>\n`,
  );
  return page
    .replace(/default-src [^"]*/, () => policy)
    .replace(/ *<(link rel="manifest"|script|!--|div id="first-page").*\n/g, "")
    .replace(/ The <a href="learn[^]*?below\./, "")
    .replace("assets/icon.svg", () => `data:image/svg+xml;base64,${read("icon.svg", "base64")}`)
    .replace(/<link rel="stylesheet".*/, () => `<style>${style}</style>`)
    .replace("</body>", () => `${templates}${data.join("")}<script>${script}</script>\n</body>`);
}
