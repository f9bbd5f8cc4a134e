// The keys come from the window system. One that a driver injects reaches the page even where a real one would not.
import { execFileSync } from "node:child_process";
import { launchChromium } from "../../scripts/chromium.mjs";
import { withScreen } from "./display.mjs";
import { open, press, testWith } from "./site.mjs";

for (const [name, leave] of [
  ["Escape", (key) => key("Escape")],
  ["Back", (key) => key("alt+Left")],
]) {
  testWith(
    ["chromium", "xvfb", "xdotool"],
    `one press of ${name} leaves both the slide and full screen`,
    async (test) => {
      const env = await withScreen(test);
      const browser = await launchChromium({
        headless: false,
        env,
        args: ["--window-position=0,0", "--window-size=1280,720"],
      });
      try {
        const page = await browser.newPage({ viewport: null, serviceWorkers: "block" });
        // There is no window manager to give the focus.
        const focus = ["search", "--onlyvisible", "--name", "Hensel Explorer", "windowfocus", "--sync"];
        const key = (keys) => [focus, ["key", keys]].forEach((order) => execFileSync("xdotool", order, { env }));
        page.setDefaultTimeout(10_000);
        await open(page, "solve?f=x^2+1&mod=25");
        await press(page, "Present");
        await page.waitForSelector(":root.present:fullscreen");
        await page.waitForSelector("[data-panel=answer]", { state: "detached" });
        key("Right");
        await page.waitForFunction(() => location.hash.includes("upto=1"));
        leave(key);
        await page.waitForSelector(":root:not(.present, :fullscreen) #field-f");
      } finally {
        await browser.close();
      }
    },
  );
}
