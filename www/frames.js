// A style attribute would break the security policy, so plain HTML gives the sizes of its drawings as data.

/** @param {ParentNode} within @returns {void} */
export function sizeFrames(within) {
  for (const frame of /** @type {NodeListOf<HTMLElement>} */ (within.querySelectorAll("[data-size]"))) {
    const lengths = (frame.dataset.size ?? "").split(" ");
    ["--axis", "--width", "--height"].forEach((name, index) => frame.style.setProperty(name, lengths[index]));
  }
}
