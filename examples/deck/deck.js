// On a slide with an embedded panel, the deck's keys step the panel. Past its last step the panel moves the deck on.
(() => {
  /** @type {{ initialize(options: object): void, getCurrentSlide(): Element, next(): void, prev(): void }} */
  const deck = /** @type {any} */ (window).Reveal;

  /** @param {"next" | "previous"} direction @returns {() => void} */
  const move = (direction) => () => {
    const panel = /** @type {HTMLIFrameElement | null} */ (deck.getCurrentSlide().querySelector("iframe[data-hensel]"));
    if (panel) panel.contentWindow?.postMessage(`hensel:${direction}`, "*");
    else deck[direction === "next" ? "next" : "prev"]();
  };
  // Space, PageDown and the right arrow; PageUp and the left arrow.
  const keyboard = { 32: move("next"), 34: move("next"), 39: move("next"), 33: move("previous"), 37: move("previous") };
  deck.initialize({ keyboard, transition: "none" });
  // A panel that was clicked has the focus. The deck takes it back with the next slide.
  document.addEventListener(
    "slidechanged",
    () => /** @type {HTMLElement | null} */ (document.activeElement)?.blur(),
    true,
  );
})();
