// Trunk's last step. It gathers the page's files into one folder named by their content, so that a cache
// can never pair the page of one release with the worker of another. It also writes the lessons, the
// service worker and the single file.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync, transformSync } from "esbuild";
import { OLDEST } from "../www/browsers.js";
import { withLikeFunctionsTogether } from "./function-order.mjs";
import { startCore } from "./lessons/core.mjs";
import { lessonPages } from "./lessons/pages.mjs";
import { licencesPage } from "./licences.mjs";
import { frameSizes } from "./policy.mjs";
import { singleFile } from "./single-file.mjs";

const site = process.env.TRUNK_STAGING_DIR ?? "dist";
const developing = process.env.HENSEL_DEVELOPING === "1";

/** For these esbuild adds the prefixes to a style sheet, and takes its nesting apart. */
const target = Object.entries({ ...OLDEST, iOS: OLDEST.Safari }).map(([name, version]) => name.toLowerCase() + version);

/** @param {string} source @param {"js" | "css"} loader @returns {Buffer} */
const minified = (source, loader) =>
  Buffer.from(transformSync(source, { loader, target, minify: true, charset: "utf8" }).code);

/**
 * @param {string} entry
 * @param {Record<string, string>} [define] constants, as JSON
 * @returns {Buffer} with what it imports, as a classic script
 */
function bundled(entry, define) {
  // A browser that is too old for the page must still be able to say so.
  const built = buildSync({
    entryPoints: [entry],
    define,
    target: "es2017",
    bundle: true,
    minify: true,
    charset: "utf8",
    write: false,
  });
  return Buffer.from(built.outputFiles[0].contents);
}

/** @param {string} name @returns {Buffer} */
function takeBuilt(name) {
  const content = readFileSync(join(site, name));
  rmSync(join(site, name));
  if (name.endsWith(".js")) return minified(content.toString(), "js");
  return developing ? content : withLikeFunctionsTogether(content);
}

const styles = readdirSync("www/styles")
  .sort()
  .map((name) => readFileSync(join("www/styles", name), "utf8"));

/** @type {Map<string, Buffer>} */
const assets = new Map([
  ["lesson.css", minified(readFileSync("www/lesson/lesson.css", "utf8"), "css")],
  ["lesson.js", bundled("www/lesson/main.js")],
]);
for (const name of readdirSync(site).sort())
  if (/^(app|worker)\w*\.(js|wasm)$/.test(name)) assets.set(name, takeBuilt(name));
for (const name of ["icon.svg", "icon.png"]) assets.set(name, readFileSync(join("www", name)));
for (const name of readdirSync("www/fonts")) assets.set(name, readFileSync(join("www/fonts", name)));

const core = startCore(String(assets.get("worker_full.js")), /** @type {Buffer} */ (assets.get("worker_full_bg.wasm")));
const [lessons, firstPage] = [lessonPages(core), core.first_page("", "")];
const workerOfTool = core.loaders_table();
const unbuilt = Object.values(JSON.parse(workerOfTool)).find((name) => !assets.has(`${name}.js`));
if (unbuilt && !developing)
  throw new Error(`The catalogue has a group whose worker, ${unbuilt}, is not in index.html.`);
assets.set("boot.js", bundled("www/boot.js", { WORKER_OF_TOOL: workerOfTool }));
const licences = licencesPage();
assets.set("style.css", minified([...styles, frameSizes(firstPage)].join("\n"), "css"));
const page = readFileSync(join(site, "index.html"), "utf8").replace(/ *<link\s+data-trunk[^>]*>\n/g, "");
/** The files that keep their address from one release to the next. @type {Map<string, string>} */
const fixed = new Map([
  ["index.html", page.replace('id="first-page">', (start) => start + firstPage)],
  ["licences.html", licences.html],
  ["manifest.webmanifest", readFileSync("www/manifest.webmanifest", "utf8")],
  ...lessons.map(({ file, html }) => /** @type {[string, string]} */ ([file, html])),
]);
const hash = createHash("sha256");
for (const content of [...fixed.values(), ...assets.values()]) hash.update(content);
const folder = `assets-${hash.digest("hex").slice(0, 12)}`;
// The workers of single groups only shorten a first visit, so the offline copy leaves them out.
const stored = [...assets.keys()].filter((name) => !/^worker_(?!full)/.test(name));
const files = [...fixed.keys(), ...stored.map((name) => `${folder}/${name}`)];

for (const name of [folder, "learn"]) mkdirSync(join(site, name));
for (const [name, content] of assets) writeFileSync(join(site, folder, name), content);
for (const [name, content] of fixed) {
  // A page with no manifest registers no service worker.
  const kept = developing ? content.replace(/ *<link rel="manifest".*\n/, "") : content;
  writeFileSync(join(site, name), kept.replace(/("|"\.\.\/)assets\//g, `$1${folder}/`));
}
const serviceWorker = readFileSync(developing ? "www/retiring-service-worker.js" : "www/service-worker.js", "utf8");
writeFileSync(
  join(site, "service-worker.js"),
  serviceWorker.replace("%FOLDER%", folder).replace("%FILES%", files.join(" ")),
);
writeFileSync(join(site, "hensel-explorer.html"), singleFile(page, assets, [...lessons, licences]));
