// A visitor of the site, in real Chromium. The site is served from a subfolder, with no special headers.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { extname, join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const target = resolve(process.env.CARGO_TARGET_DIR ?? "target");
const { chromium } = createRequire(join(target, "web-tools/"))("playwright-core");
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };

export const server = createServer(async (request, response) => {
  const url = new URL(request.url, "http://localhost").pathname;
  const name = url.startsWith("/course/sails/") && (url.endsWith("/") ? "index.html" : url.slice("/course/sails/".length));
  const notes = `<link rel="icon" href="data:,"><h1>Notes</h1><iframe width="700" height="500" src="sails/#n=360"></iframe>`;
  const body = name ? await readFile(join(target, "web", name)).catch(() => undefined) : notes;
  const type = name ? (TYPES[extname(name)] ?? "application/octet-stream") : "text/html";
  response.writeHead(body ? 200 : 404, { "Content-Type": type }).end(body);
});
await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
export const origin = `http://127.0.0.1:${server.address().port}`;
export const site = `${origin}/course/sails/`;

export const browser = await chromium.launch({
  executablePath: execFileSync("which", ["chromium"], { encoding: "utf8" }).trim(),
  args: ["--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--disable-background-networking"],
});

/** Notes the longest time for which a callback of the page has held its thread. */
function watchPauses() {
  globalThis.longestPause = 0;
  const timed = (callback) => (argument) => {
    const start = performance.now();
    callback(argument);
    globalThis.longestPause = Math.max(globalThis.longestPause, performance.now() - start);
  };
  const ask = requestAnimationFrame;
  globalThis.requestAnimationFrame = (callback) => ask(timed(callback));
  const { set } = Object.getOwnPropertyDescriptor(Worker.prototype, "onmessage");
  Object.defineProperty(Worker.prototype, "onmessage", {
    set(callback) {
      set.call(this, callback && timed(callback));
    },
  });
}

export async function eventually(what, check, seconds = 30) {
  for (const end = Date.now() + 1000 * seconds; !(await check()); await sleep(25)) {
    assert(Date.now() < end, `waited in vain for ${what}`);
  }
}

export class Visitor {
  // A canvas has no elements to ask for, so these are places at 1280×800 and on a phone.
  static MENU = [1150, 26];
  static COPY_LINK = [1010, 190];
  static SAVE_CSV = [250, 775];
  static COPY_PICTURE = [315, 695];
  static SERIES = [926, 143];
  static RANGE = [870, 220];
  static FILE = [900, 655];
  static PHONE_N = [124, 26];
  static PHONE_NEXT_N = [198, 26];

  problems = [];

  /** Any error in the console is a problem, and so is a request to another host. */
  static async arrive(options = {}) {
    const visitor = new Visitor();
    const permissions = ["clipboard-read", "clipboard-write"];
    visitor.context = await browser.newContext({ viewport: { width: 1280, height: 800 }, permissions, ...options });
    const page = (visitor.page = await visitor.context.newPage());
    page.on("console", (message) => message.type() === "error" && visitor.problems.push(message.text()));
    page.on("pageerror", (error) => visitor.problems.push(error.message));
    page.on("request", (request) => request.url().includes(origin) || visitor.problems.push(request.url()));
    await page.addInitScript(watchPauses);
    return visitor;
  }

  async open(link) {
    await this.page.goto("about:blank");
    await this.page.goto(site + link);
    await this.ready();
  }

  async ready() {
    await this.page.locator("#cover").waitFor({ state: "hidden" });
    await this.frames();
  }

  async frames(count = 3) {
    for (let k = 0; k < count; k++) await this.page.evaluate(() => new Promise(requestAnimationFrame));
  }

  async press(...keys) {
    for (const key of keys) {
      await this.page.keyboard.press(key);
      await this.frames();
    }
  }

  async click(x, y) {
    await this.page.mouse.move(x, y);
    await this.frames();
    await this.page.mouse.click(x, y);
    await this.frames();
  }

  /** Replaces the text of the field that has the focus, and confirms it. */
  async enter(text) {
    await this.press("Control+a");
    await this.page.keyboard.insertText(text);
    await this.frames();
    await this.press("Enter");
  }

  get link() {
    return new URL(this.page.url()).hash;
  }

  async isAt(link) {
    await eventually(link, () => this.link === link).catch(() => assert.equal(this.link, link));
  }

  async openExport() {
    await this.press("Control+s");
    await this.frames(12);
  }

  /** It leaves the focus on the name of the file. */
  async fillSeries(range) {
    await this.openExport();
    await this.click(...Visitor.SERIES);
    await this.frames(30);
    await this.shot("series");
    await this.click(...Visitor.RANGE);
    await this.press("Control+a");
    await this.page.keyboard.insertText(range);
    await this.click(...Visitor.FILE);
  }

  /** The path of the file that the action downloads. */
  async download(folder, action) {
    const [download] = await Promise.all([this.page.waitForEvent("download", { timeout: 180_000 }), action()]);
    const path = join(folder, download.suggestedFilename());
    await download.saveAs(path);
    await this.frames();
    return path;
  }

  /** With KEEP=folder, screenshots are left there. */
  async shot(name) {
    return this.page.screenshot(process.env.KEEP ? { path: join(process.env.KEEP, `${name}.png`) } : {});
  }

  async leave() {
    assert(await this.page.locator("#cover").isHidden(), await this.page.locator("body").innerText());
    assert.deepEqual(this.problems, []);
    await this.context.close();
  }
}
