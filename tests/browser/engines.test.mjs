// The other two browser engines.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { setTimeout as pause } from "node:timers/promises";
import puppeteer from "puppeteer-core";
import { locate } from "../../scripts/programs.mjs";
import { serve } from "../../scripts/static-server.mjs";
import { withScreen } from "./display.mjs";
import { site, testWith } from "./site.mjs";

async function mainFlow({ visit, find, click, type, reload, run }) {
  await visit(`${site.url}#solve?f=x^2+1&mod=5&method=digits`);
  await find('body > main [data-node="2,1,1"]');
  await type("#field-mod", "^4");
  await click('[data-node="443,4,4"]');
  await find('[data-node="443,4,4"][aria-selected=true]');
  await click(".stepper .onward");
  await find('[data-node="0,0,0"][aria-selected=true]');
  await click(".stepper .onward");
  await find('[data-node="3,1,1"][aria-selected=true]');
  await reload();
  await find('[data-node="3,1,1"][aria-selected=true]');
  assert.deepEqual((await run("padic?x=1/3&p=5")).period, ["3", "1"]);
}

async function firefoxPage(test) {
  const firefox = await puppeteer.launch({ browser: "firefox", executablePath: locate("firefox") });
  test.after(() => firefox.close());
  return firefox.newPage();
}

testWith(["firefox"], "the main flow runs in Firefox", async (test) => {
  const page = await firefoxPage(test);
  const click = async (selector) => (await page.waitForSelector(selector)).click();
  await mainFlow({
    visit: (url) => page.goto(url),
    find: (selector) => page.waitForSelector(selector),
    click,
    type: (selector, text) => click(selector).then(() => page.keyboard.type(text)),
    reload: () => page.reload(),
    run: (link) => page.evaluate((text) => window.hensel.run(text), link),
  });
});

testWith(["firefox"], "Firefox copies a number that is too long for its BigInt", async (test) => {
  const page = await firefoxPage(test);
  await page.goto(`${site.url}#sqrt?a=2&p=7&n=400000&step=400000`);
  await page.waitForSelector("[data-copy]", { timeout: 120_000 });
  const literal = await page.evaluate(() => {
    const write = navigator.clipboard.writeText.bind(navigator.clipboard);
    navigator.clipboard.writeText = (text) => write(text).then(() => (window.copied = text));
    const longest = [...document.querySelectorAll("[data-copy]")].reduce((a, b) =>
      b.dataset.copy.length > a.dataset.copy.length ? b : a,
    );
    longest.id = "longest";
    return longest.dataset.copy;
  });
  assert.ok(BigInt(literal) >> (2n ** 20n) > 0n);
  await page.click("#longest");
  const copied = await (await page.waitForFunction(() => window.copied)).jsonValue();
  assert.ok(copied === BigInt(literal).toString());
});

testWith(["firefox"], "Firefox keeps a problem that is too long for its address bar", async (test) => {
  const page = await firefoxPage(test);
  await page.goto(`${site.url}#matrix?a=1`);
  await page.waitForSelector(".lead");
  await page.$eval("#field-a", (field) => {
    field.value = `2${" ".repeat(400_000)}1; 0 1`;
    field.dispatchEvent(new Event("input", { bubbles: true }));
  });
  await page.waitForSelector("#status .warning");
  await page.waitForFunction(() => typeof history.state === "string");
  await page.reload();
  await page.waitForSelector("#status .warning");
  assert.equal(await page.$eval("#field-a", (field) => field.value.length), 400_007);
});

// Puppeteer and Playwright do not speak classic WebDriver, of which these few commands are enough.
testWith(["webkit", "xvfb"], "the main flow runs in WebKit", async (test) => {
  const vacant = await serve("dist");
  const { origin, port } = new URL(vacant.url);
  vacant.close();
  const driver = spawn(locate("webkit"), [`--port=${port}`], { env: await withScreen(test), stdio: "ignore" });
  test.after(() => driver.kill());
  const send = async (path, body = {}, method = "POST") => {
    const { value } = await (await fetch(origin + path, { method, body: JSON.stringify(body) })).json();
    assert.equal(value?.error, undefined, `${path} ${JSON.stringify(body)}`);
    return value;
  };
  for (let tries = 0; tries < 100 && !(await fetch(`${origin}/status`).catch(() => null)); tries++) await pause(100);
  const { sessionId } = await send("/session", { capabilities: { alwaysMatch: { timeouts: { implicit: 20_000 } } } });
  const command = (path, body) => send(`/session/${sessionId}/${path}`, body);
  const find = async (value) => Object.values(await command("element", { using: "css selector", value }))[0];
  // Element Click refuses parts of an SVG, so the pointer is moved there.
  const click = async (selector) => {
    await find(selector);
    const script = `const target = document.querySelector(arguments[0]);
      target.scrollIntoView({ block: "center" });
      const { x, y, width, height } = target.getBoundingClientRect();
      return [x + width / 2, y + height / 2].map(Math.round);`;
    const [x, y] = await command("execute/sync", { script, args: [selector] });
    const actions = [
      { type: "pointerMove", x, y },
      { type: "pointerDown", button: 0 },
      { type: "pointerUp", button: 0 },
    ];
    await command("actions", { actions: [{ type: "pointer", id: "mouse", actions }] });
  };
  try {
    await mainFlow({
      visit: (url) => command("url", { url }),
      find,
      click,
      type: async (selector, text) => command(`element/${await find(selector)}/value`, { text }),
      reload: () => command("refresh"),
      run: (link) =>
        command("execute/async", { script: "window.hensel.run(arguments[0]).then(arguments[1])", args: [link] }),
    });
  } finally {
    await send(`/session/${sessionId}`, {}, "DELETE");
  }
});
