// The main jobs once more, in the Firefox of the system. It has WebGL only with a display.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { after, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";

import { browser as chromium, eventually, origin, server, site } from "./visitor.mjs";

await chromium.close();
const tools = join(resolve(process.env.CARGO_TARGET_DIR ?? "target"), "web-tools/");
const browser = await createRequire(tools)("puppeteer-core").launch({
  browser: "firefox",
  executablePath: execFileSync("which", ["firefox-esr"], { encoding: "utf8" }).trim(),
  headless: false,
  defaultViewport: { width: 1280, height: 800 },
  extraPrefsFirefox: { "webgl.force-enabled": true },
});

after(async () => {
  await browser.close();
  server.close();
});

async function open(address) {
  const page = await browser.newPage();
  await page.goto(address);
  await eventually("the app", () => page.frames().at(-1).evaluate(() => document.getElementById("cover")?.hidden));
  await sleep(500);
  return page;
}

async function press(page, ...keys) {
  for (const key of keys) {
    const held = key.split("+");
    for (const each of held) await page.keyboard.down(each);
    for (const each of held.toReversed()) await page.keyboard.up(each);
    await sleep(300);
  }
}

test("Firefox: the elements for a screen reader set n, walk the list and read the proof", async () => {
  const page = await open(`${site}#n=14`);
  const hears = (words) => eventually(words, async () => words.test(await page.$eval("[aria-live]", (region) => region.textContent)));
  await press(page, "Tab", "Enter");
  await page.focus("[role=textbox][aria-label=n]");
  await press(page, "Control+a", "6", "Enter");
  await hears(/n = 6\b/);
  await page.focus("[role=option][aria-selected=true]");
  await press(page, "Home", "ArrowDown");
  await hears(/\[2 0; 0 3\].*corners \(2, 0\), \(0, 3\)/);
  await press(page, "Control+2");
  await hears(/The theorem/);
  await page.close();
});

test("Firefox: a frame lets the notes scroll until it is clicked, and stores nothing", async () => {
  const page = await open(`${origin}/course/`);
  await page.evaluate(() => (localStorage.clear(), (document.body.style.height = "3000px")));
  await page.mouse.move(400, 400);
  await page.mouse.wheel({ deltaY: 100 });
  await eventually("the notes to scroll", () => page.evaluate(() => scrollY > 0));
  await sleep(500);
  await page.mouse.click(400, 300);
  await press(page, "Shift", "ArrowRight");
  await eventually("a step", () => page.evaluate(() => frames[0].location.hash === "#n=361"));
  await press(page, "Escape");
  assert.deepEqual(await page.evaluate(() => [document.activeElement.tagName, localStorage.length]), ["BODY", 0]);
  await page.close();
});

test("Firefox: with the server gone, a worker still exports", async () => {
  const page = await open(`${site}#n=30`);
  server.close();
  server.closeAllConnections();
  await page.evaluate(() => (globalThis.host.download = (_, bytes) => (globalThis.saved = [...bytes.slice(1, 4)])));
  await press(page, "Control+s", "Shift", "Shift", "Enter");
  await eventually("a file", () => page.evaluate(() => globalThis.saved));
  assert.equal(String.fromCharCode(...(await page.evaluate(() => globalThis.saved))), "PNG");
  await page.close();
});
