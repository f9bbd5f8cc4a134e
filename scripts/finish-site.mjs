// Trunk's last step: gathers everything but index.html into one folder named by its content.
// A cache can then never pair the page of one release with the worker of another.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";

const site = process.env.TRUNK_STAGING_DIR ?? "dist";

/** @param {string} source @param {"js" | "css"} loader @returns {Buffer} */
const minified = (source, loader) => Buffer.from(transformSync(source, { loader, minify: true, charset: "utf8" }).code);

/** @param {string} name @returns {Buffer} */
function takeBuilt(name) {
  const content = readFileSync(join(site, name));
  rmSync(join(site, name));
  return name.endsWith(".js") ? minified(content.toString(), "js") : content;
}

const styles = readdirSync("www/styles").sort().map((name) => readFileSync(join("www/styles", name), "utf8"));

/** @type {Map<string, Buffer>} */
const assets = new Map([
  ["style.css", minified(styles.join("\n"), "css")],
  ["boot.js", minified(readFileSync("www/boot.js", "utf8"), "js")],
  ["icon.svg", readFileSync("www/icon.svg")],
]);
for (const name of ["app.js", "app_bg.wasm", "worker.js", "worker_bg.wasm"]) assets.set(name, takeBuilt(name));
for (const name of readdirSync("www/fonts")) assets.set(name, readFileSync(join("www/fonts", name)));

const page = readFileSync(join(site, "index.html"), "utf8");
const hash = createHash("sha256").update(page);
for (const content of assets.values()) hash.update(content);
const folder = `assets-${hash.digest("hex").slice(0, 12)}`;

mkdirSync(join(site, folder));
for (const [name, content] of assets) writeFileSync(join(site, folder, name), content);
writeFileSync(join(site, "index.html"), page.replaceAll('"assets/', `"${folder}/`));
