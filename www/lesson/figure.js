// A live figure: what is typed or chosen goes to the core, which draws it again.
import { folder } from "../files.js";
import { sizeFrames } from "../frames.js";
import { fromLesson } from "./addresses.js";
import { call } from "./core.js";

/** Work shorter than this says nothing of itself, which would only flicker. */
const QUIET_MS = 400;

/** @param {Element} drawn @param {string} html @returns {void} */
function redraw(drawn, html) {
  const controls = () => [...drawn.querySelectorAll("button")];
  const focused = controls().findIndex((control) => control === document.activeElement);
  drawn.innerHTML = folder ? fromLesson(html) : html;
  sizeFrames(drawn);
  controls()[focused]?.focus();
}

/** @param {HTMLElement} figure @returns {void} */
export function enlivenFigure(figure) {
  const [fault, drawn, open] = [".fault", ".drawn", ".open"].map(
    (part) => /** @type {HTMLElement} */ (figure.querySelector(part)),
  );
  const inputs = [...figure.querySelectorAll("input")];
  let latest = 0;

  /** @param {string} change @returns {Promise<void>} */
  async function follow(change) {
    const request = ++latest;
    const slow = setTimeout(() => request === latest && (fault.textContent = "Working…"), QUIET_MS);
    /** @type {DrawnFigure} */
    const answer = await call("figure", () =>
      request === latest ? [figure.dataset.link ?? "", change, figure.dataset.show ?? ""] : undefined,
    );
    clearTimeout(slow);
    if (request !== latest) return;
    fault.textContent = answer.error ?? "";
    drawn.classList.toggle("stale", Boolean(answer.error));
    if (answer.link) open.setAttribute("href", `${folder ? "../index.html" : ""}#${answer.link}`);
    if (answer.error) return;
    figure.dataset.link = answer.link;
    redraw(drawn, answer.html);
  }

  /** @returns {Promise<void>} */
  const retype = () => follow(`?${inputs.map(({ name, value }) => `${name}=${encodeURIComponent(value)}`).join("&")}`);
  for (const input of inputs) input.readOnly = false;
  figure.addEventListener("input", retype);
  drawn.addEventListener("click", ({ target }) => {
    const chosen = /** @type {Element} */ (target).closest("a, [data-go], [data-copy]");
    const { go, copy } = /** @type {HTMLElement | null} */ (chosen)?.dataset ?? {};
    if (go && !drawn.classList.contains("stale")) follow(go);
    if (copy) navigator.clipboard?.writeText(String(BigInt(copy)));
  });
  // Going back, a browser puts what was typed into the fields again.
  addEventListener("pageshow", () => inputs.some((input) => input.value !== input.defaultValue) && retype());
}
