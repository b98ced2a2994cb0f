// The figures of the site in docs/performance.md. It fails on nothing: times are too uneven for that.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

import { Visitor, browser, eventually, server, site } from "./visitor.mjs";

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** From the request until the first frame is drawn, each time with an empty cache. */
async function firstPicture() {
  const { page, context } = await Visitor.arrive();
  await page.addInitScript(() => {
    const observer = new MutationObserver(() => {
      if (document.getElementById("cover")?.hidden) globalThis.firstPicture ??= performance.now();
    });
    observer.observe(document, { subtree: true, attributeFilter: ["hidden"] });
  });
  await page.goto(site);
  const time = await (await page.waitForFunction(() => globalThis.firstPicture, null, { polling: 500 })).jsonValue();
  await context.close();
  return time;
}

const times = [];
for (let k = 0; k < 7; k++) times.push(await firstPicture());
console.log(`First picture: ${median(times).toFixed(0)} ms (${times.map(Math.round).join(", ")})`);

const visitor = await Visitor.arrive();
const { page } = visitor;
async function longestPause(name, work) {
  await page.evaluate(() => (globalThis.longestPause = 0));
  await work();
  console.log(`Longest pause, ${name}: ${(await page.evaluate(() => globalThis.longestPause)).toFixed(0)} ms`);
}

await visitor.open("#n=12");
for (const link of [
  "#view=variations&picture=gaussian&max_norm=1000000",
  "#view=counts&n=12&range=1,1000000",
  "#view=matrices&n=720720",
]) {
  await longestPause(link, async () => {
    await page.evaluate((hash) => (location.hash = hash), link);
    await eventually("a worker", () => page.workers().length > 0);
    await eventually("the workers to end", () => page.workers().length === 0, 120);
  });
}
const folder = mkdtempSync(join(tmpdir(), "sailbasis-"));
await visitor.open("#n=12");
await visitor.fillSeries("1..100");
await longestPause("a GIF of 100 frames", () => visitor.download(folder, () => visitor.enter("a.gif")));
rmSync(folder, { recursive: true });

// A small window keeps a software renderer from taking minutes.
await page.setViewportSize({ width: 720, height: 480 });
await visitor.open("#n=1");
for (let steps = 1; steps <= 2000; steps++) {
  await page.keyboard.down("ArrowRight");
  await visitor.frames(1);
  if (steps % 500 === 0) {
    const bytes = await page.evaluate(async () => {
      const { memory } = await (await import("./sailbasis.js")).default();
      return memory.buffer.byteLength + performance.memory.usedJSHeapSize;
    });
    console.log(`Memory after ${steps} steps, at “${await page.title()}”: ${(bytes / 1e6).toFixed(1)} MB`);
  }
}
await visitor.leave();
await browser.close();
server.close();
