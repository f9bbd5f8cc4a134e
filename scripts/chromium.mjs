import { chromium } from "playwright-core";
import { locate } from "./programs.mjs";

/**
 * The system's Chromium, or the one that CHROMIUM names.
 * @param {import("playwright-core").LaunchOptions} [options]
 * @returns {Promise<import("playwright-core").Browser>}
 */
export function launchChromium(options) {
  return chromium.launch({ executablePath: locate("chromium"), ...options });
}
