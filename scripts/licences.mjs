// licences.html: our own licence, and the notice of everything else that the site ships.
// It reads Cargo's metadata, since compiling cargo-about would add minutes to every first build.
import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";

/** @typedef {{ name: string, text: string }} Notice */
/**
 * @typedef {object} Crate
 * @property {string} id
 * @property {string} name
 * @property {string} version
 * @property {string | null} license
 * @property {string | null} source null for our own
 * @property {string[]} authors
 * @property {string} manifest_path
 * @property {{ kind: string[] }[]} targets
 */
/** @typedef {{ id: string, deps: { pkg: string, dep_kinds: { kind: string | null }[] }[] }} Node */

const OURS = readFileSync("LICENSE", "utf8");

/** @param {string} holders @returns {string} */
const mitLicence = (holders) => OURS.replace(/^Copyright.*/m, () => `Copyright (c) ${holders}`);

/** @param {string} text @returns {string} */
const escaped = (text) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** @returns {Crate[]} those that can end up in the WebAssembly, which macros and the tools of tests cannot */
function shippedCrates() {
  const command =
    "metadata --format-version 1 --locked --offline --all-features --filter-platform wasm32-unknown-unknown";
  /** @type {{ packages: Crate[], resolve: { root: string, nodes: Node[] } }} */
  const { packages, resolve } = JSON.parse(
    execFileSync("cargo", command.split(" "), { encoding: "utf8", maxBuffer: Infinity }),
  );
  const macros = packages.filter(({ targets }) => targets.some(({ kind }) => kind.includes("proc-macro")));
  const reached = new Set([resolve.root]);
  for (const id of reached)
    for (const { pkg, dep_kinds } of resolve.nodes.find((node) => node.id === id)?.deps ?? [])
      if (dep_kinds.some(({ kind }) => kind === null) && !macros.some((crate) => crate.id === pkg)) reached.add(pkg);
  return packages.filter(({ id, source }) => source && reached.has(id));
}

/** Where there is a choice of licences we take MIT. @param {Crate} crate @returns {Notice} */
function noticeOf({ name, version, license, authors, manifest_path }) {
  const folder = dirname(manifest_path);
  const entries = readdirSync(folder, { withFileTypes: true });
  const all = entries.filter((entry) => entry.isFile()).map((entry) => entry.name);
  const files = all.filter((file) => /^(licen[cs]e|copying|copyright|notice)/i.test(file)).sort();
  const chosen = files.some((file) => /mit/i.test(file)) ? files.filter((file) => !/apache/i.test(file)) : files;
  const texts = chosen.map((file) => readFileSync(join(folder, file), "utf8").trim());
  if (!texts.length) {
    if (!/^(\S+ OR )*MIT( OR \S+)*$/.test(license ?? ""))
      throw new Error(`${name} has no text for its licence, ${license}.`);
    const holders = authors.map((author) => author.replace(/ *<.*/, "")).filter(Boolean);
    texts.push(mitLicence(holders.join(", ") || `the authors of ${name}`).trim());
  }
  return { name: `${name} ${version}`, text: texts.join("\n\n") };
}

/** @param {Notice[]} notices @returns {string} with each text once, under the names that share it */
function sections(notices) {
  /** @type {Map<string, string[]>} */
  const names = new Map();
  for (const { name, text } of notices) names.set(text, [...(names.get(text) ?? []), name]);
  const section = (/** @type {[string, string[]]} */ [text, sharing]) =>
    `<h2>${escaped(sharing.join(", "))}</h2>\n<div><p>${escaped(text).replace(/\s*\n\s*\n\s*/g, "</p>\n<p>")}</p></div>\n`;
  return [...names].map(section).join("");
}

/**
 * It names its files under assets/.
 * @returns {import("./lessons/pages.mjs").Lesson}
 */
export function licencesPage() {
  const title = "Licences · Hensel Explorer";
  const notices = [
    { name: "Hensel Explorer", text: OURS.trim() },
    { name: "STIX Two, from which the fonts are cut", text: readFileSync("www/fonts/OFL.txt", "utf8").trim() },
    { name: "The Rust standard library", text: mitLicence("The Rust Project Developers").trim() },
    ...shippedCrates().map(noticeOf),
  ];
  /** @param {string} explorer its address @returns {string} */
  const content = (
    explorer,
  ) => `<header class="masthead"><a class="brand" href="${explorer}">Hensel Explorer</a></header>
<main class="lesson licences">
<h1>Licences</h1>
<p>Our own licence comes first. The others are those of the fonts and the libraries that this site is built from.</p>
${sections(notices)}</main>`;
  const html = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'self'; font-src 'self'; img-src 'self'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${title}</title>
<link rel="icon" href="assets/icon.svg">
<link rel="stylesheet" href="assets/style.css">
<link rel="stylesheet" href="assets/lesson.css">
</head>
<body>
${content("index.html#solve")}
</body>
</html>
`;
  // The single file shows it as it shows a lesson.
  return { file: "learn/licences.html", title, content: content("../index.html#solve"), html };
}
