import { execFileSync } from "node:child_process";
import { chromium } from "playwright-core";

/**
 * The system's Chromium: the one that CHROMIUM names, or else the one on the PATH.
 * @returns {Promise<import("playwright-core").Browser>}
 */
export function launchChromium() {
  const find = "command -v chromium || command -v chromium-browser || command -v google-chrome";
  return chromium.launch({ executablePath: process.env.CHROMIUM ?? execFileSync("sh", ["-c", find], { encoding: "utf8" }).trim() });
}
