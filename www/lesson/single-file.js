// In the single file each lesson is a template, which takes the explorer's place while the address names it.
import { route } from "./addresses.js";

/** @param {(page: HTMLElement) => void} enliven @returns {void} */
export function routeLessons(enliven) {
  /** Kept once shown, with what was typed in them. @type {Map<string, HTMLElement>} */
  const pages = new Map();
  let explorerTitle = document.title;

  /** @param {HTMLTemplateElement} template @returns {HTMLElement} */
  function pageOf(template) {
    const page = pages.get(template.id) ?? Object.assign(document.createElement("div"), { id: "learning" });
    if (!pages.has(template.id)) {
      page.append(template.content.cloneNode(true));
      pages.set(template.id, page);
      enliven(page);
    }
    return page;
  }

  /** @param {Event} [event] @returns {void} */
  function show(event) {
    const before = document.getElementById("learning");
    if (before) document.title = explorerTitle;
    else explorerTitle = document.title;
    before?.remove();
    if (!location.hash.startsWith("#learn/")) return void (before && scrollTo(0, 0));
    event?.stopImmediatePropagation();
    const [, file, anchor] = location.hash.split("/");
    const template = /** @type {HTMLTemplateElement} */ (
      document.getElementById(`learn/${file}`) ?? document.getElementById("learn/index.html")
    );
    document.body.prepend(pageOf(template));
    document.title = template.title;
    scrollTo(0, 0);
    document.getElementById(anchor)?.scrollIntoView();
  }

  /** @param {Event} event @returns {void} */
  function reroute({ target }) {
    const link = /** @type {Element} */ (target).closest?.('a[href^="learn/"], a[href="licences.html"]');
    link?.setAttribute("href", route(`learn/${link.getAttribute("href")?.replace("learn/", "")}`));
  }

  for (const use of ["click", "auxclick", "contextmenu"]) addEventListener(use, reroute, { capture: true });
  addEventListener("hashchange", show);
  show();
}
