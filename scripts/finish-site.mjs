// Trunk's last step. It gathers the page's files into one folder named by their content, so that a cache
// can never pair the page of one release with the worker of another. It also writes the service worker
// and the single file.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { singleFile } from "./single-file.mjs";

const site = process.env.TRUNK_STAGING_DIR ?? "dist";
const developing = process.env.HENSEL_DEVELOPING === "1";

/** @param {string} source @param {"js" | "css"} loader @returns {Buffer} */
const minified = (source, loader) => Buffer.from(transformSync(source, { loader, minify: true, charset: "utf8" }).code);

/** @param {string} name @returns {Buffer} */
function takeBuilt(name) {
  const content = readFileSync(join(site, name));
  rmSync(join(site, name));
  return name.endsWith(".js") ? minified(content.toString(), "js") : content;
}

const styles = readdirSync("www/styles")
  .sort()
  .map((name) => readFileSync(join("www/styles", name), "utf8"));

/** @type {Map<string, Buffer>} */
const assets = new Map([
  ["style.css", minified(styles.join("\n"), "css")],
  ["boot.js", minified(readFileSync("www/boot.js", "utf8"), "js")],
]);
for (const name of ["app", "worker", "worker_full"].flatMap((bin) => [`${bin}.js`, `${bin}_bg.wasm`]))
  assets.set(name, takeBuilt(name));
for (const name of ["icon.svg", "icon.png"]) assets.set(name, readFileSync(join("www", name)));
for (const name of readdirSync("www/fonts")) assets.set(name, readFileSync(join("www/fonts", name)));

const built = readFileSync(join(site, "index.html"), "utf8").replace(/ *<link\s+data-trunk[^>]*>\n/g, "");
// A page with no manifest registers no service worker.
const page = developing ? built.replace(/ *<link rel="manifest".*\n/, "") : built;
const serviceWorker = readFileSync(developing ? "www/retiring-service-worker.js" : "www/service-worker.js", "utf8");
const manifest = readFileSync("www/manifest.webmanifest", "utf8");
const hash = createHash("sha256").update(page).update(manifest);
for (const content of assets.values()) hash.update(content);
const folder = `assets-${hash.digest("hex").slice(0, 12)}`;
const files = ["manifest.webmanifest", ...[...assets.keys()].map((name) => `${folder}/${name}`)];

mkdirSync(join(site, folder));
for (const [name, content] of assets) writeFileSync(join(site, folder, name), content);
writeFileSync(join(site, "index.html"), page.replaceAll('"assets/', `"${folder}/`));
writeFileSync(join(site, "manifest.webmanifest"), manifest.replaceAll('"assets/', `"${folder}/`));
writeFileSync(
  join(site, "service-worker.js"),
  serviceWorker.replace("%FOLDER%", folder).replace("%FILES%", files.join(" ")),
);
writeFileSync(join(site, "hensel-explorer.html"), singleFile(page, assets));
