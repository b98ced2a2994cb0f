// The page on a phone, in course notes, through a screen reader, and where a browser or a host fails it.

import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";

import { Reader } from "./reader.mjs";
import { Visitor, browser, eventually, origin, server, site } from "./visitor.mjs";

const folder = mkdtempSync(join(tmpdir(), "sailbasis-"));
const PHONE = { viewport: { width: 390, height: 664 }, isMobile: true, hasTouch: true };

after(async () => {
  await browser.close();
  server.close();
  rmSync(folder, { recursive: true });
});

/** Each moment is the places of the fingers that are down. */
async function touch(visitor, ...moments) {
  const device = await visitor.context.newCDPSession(visitor.page);
  for (const [k, fingers] of [...moments, []].entries()) {
    const isNew = fingers.length > (moments[k - 1]?.length ?? 0);
    const type = isNew ? "touchStart" : fingers.length ? "touchMove" : "touchEnd";
    await device.send("Input.dispatchTouchEvent", { type, touchPoints: fingers.map(([x, y], id) => ({ x, y, id })) });
    await visitor.frames(1);
  }
  await visitor.frames();
}

/** The elements for a screen reader lie where their widgets are drawn. Turning them on presses nothing in the app. */
async function widget(visitor, role, name) {
  await visitor.page.evaluate(() => document.getElementById("reader")?.click());
  const found = role ? visitor.page.getByRole(role, { name, exact: true }) : visitor.page.getByText(name);
  await found.last().waitFor({ state: "attached" });
  await visitor.frames(8);
  const box = await found.last().boundingBox();
  return { ...box, centre: [box.x + box.width / 2, box.y + box.height / 2] };
}

async function tap(visitor, role, name) {
  await touch(visitor, [(await widget(visitor, role, name)).centre]);
}

async function onPhone(link, options) {
  const visitor = await Visitor.arrive({ ...PHONE, ...options });
  await visitor.open(link);
  return visitor;
}

const settings = (page) => page.evaluate(() => JSON.parse(localStorage.getItem("sailbasis settings")));

test("the very first tap selects n, so that typing replaces it", async () => {
  const visitor = await onPhone("#n=14");
  await touch(visitor, [Visitor.PHONE_N]);
  await visitor.page.keyboard.type("30", { delay: 100 });
  await visitor.press("Enter");
  await eventually("another n", () => visitor.link !== "#n=14");
  assert.equal(await visitor.page.title(), "sailbasis – n = 30");
  await visitor.leave();
});

test("a second finger turns a drag of u into a pinch", async () => {
  const visitor = await onPhone("#n=14");
  // Where u is drawn: alone, the same finger moves it.
  const [x, y] = [105, 370];
  const drag = [0, 15, 30, 45].map((step) => [[x + step, y - step]]);
  const pinch = [0, 20, 40, 60].map((gap) => [[x + 45 + gap, y - 45], [x - gap, y - 90]]);
  await touch(visitor, ...drag, ...pinch);
  await eventually("a zoom", () => visitor.link.includes("camera="));
  assert.match(visitor.link, /^#n=14&camera=/);
  await visitor.open("#n=14");
  await touch(visitor, ...drag);
  await eventually("another lattice", async () => !(await visitor.page.title()).endsWith("= 14"));
  await visitor.leave();
});

test("by touch, the picture alone can be left, a term tells its meaning, and the last tabs are in reach", async () => {
  const visitor = await onPhone("#n=14");
  await tap(visitor, "button", "Menu");
  await tap(visitor, "menuitem", "Picture alone");
  await visitor.shot("phone-alone");
  await tap(visitor, "button", "Back to the whole window");
  // Its last line is “each good lattice”.
  const { x, y, height } = await widget(visitor, undefined, /^With determinant 14/);
  await touch(visitor, [[x + 50, y + height - 10]]);
  await visitor.shot("phone-term");
  await visitor.page.getByText(/A lattice is good if/).waitFor({ state: "attached", timeout: 5000 });
  await tap(visitor, "button", "The other tabs");
  await visitor.frames(30);
  await tap(visitor, "tab", "Counts");
  await visitor.isAt("#view=counts");
  await visitor.leave();
});

test("in landscape nothing unseen takes a tap", async () => {
  const visitor = await onPhone("#view=proof", { viewport: { width: 750, height: 342 } });
  await touch(visitor, [[328, 197]]);
  assert.deepEqual((await settings(visitor.page)).layout.panels ?? {}, {});
  await visitor.leave();
});

test("two frames let the notes scroll by wheel, swipe and Tab, give the focus back, and store nothing", async () => {
  const visitor = await Visitor.arrive({ hasTouch: true, viewport: { width: 800, height: 600 } });
  const { page } = visitor;
  const frame = (link) => `<iframe width="700" height="500" src="sails/${link}"></iframe>`;
  const body = `<link rel="icon" href="data:,"><a href="#a">First</a>${frame("#n=360")}${frame("#view=proof")}<a href="#b">Last</a><p style="height:2000px">`;
  await page.route(`${origin}/course/`, (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto(`${origin}/course/`);
  const [, first, second] = page.frames();
  for (const each of [first, second]) await each.locator("#cover").waitFor({ state: "hidden" });
  const scrolled = () => page.evaluate(() => scrollY);
  const active = () => page.evaluate(() => `${document.activeElement.tagName} ${document.activeElement.hash}`);
  const scrollPast = async (scroll) => {
    await page.evaluate(() => scrollTo(0, 0));
    await eventually("both frames to pass", async () => (await scroll(), (await scrolled()) > 1000));
  };
  await page.mouse.move(400, 300);
  await scrollPast(async () => (await page.mouse.wheel(0, 120), visitor.frames()));
  await scrollPast(() => touch(visitor, ...[0, 80, 160, 240].map((step) => [[400, 450 - step]])));
  await page.getByText("First").focus();
  await visitor.press(...Array(5).fill("Tab"));
  assert.equal(await active(), "A #b");

  await page.waitForTimeout(1000);
  await page.evaluate(() => scrollTo(0, 0));
  await visitor.click(250, 300);
  await page.mouse.move(240, 290);
  await visitor.frames();
  await page.mouse.wheel(0, -120);
  await eventually("a zoom", () => first.url().includes("camera="));
  assert.equal(await scrolled(), 0);
  await visitor.press("Escape");
  await eventually("the notes to have the focus", async () => (await active()).startsWith("BODY"));
  await visitor.click(250, 300);
  await eventually("the end of Tab", async () => (await visitor.press("Tab"), (await active()) === "A #b"), 60);
  assert.equal(await page.evaluate(() => localStorage.length), 0);
  await visitor.leave();
});

test("someone who sees nothing sets n, walks the list, hears each lattice and reads the proof", async () => {
  const visitor = await Visitor.arrive();
  await visitor.open("");
  assert.equal(await visitor.page.locator("#mirror").count(), 0);
  const reader = await Reader.start(visitor, "#n=14");
  await reader.tabTo("textbox", /^n$/);
  await visitor.enter("6");
  await reader.hears(/n = 6\b/);
  await reader.tabTo("option", /./);
  await visitor.press("Home");
  await reader.hears(/\(1, 0\), \(0, 6\).*\[1 0; 0 6\].*corners \(1, 0\), \(0, 6\)/);
  await visitor.press("ArrowDown");
  await reader.hears(/\[2 0; 0 3\].*corners \(2, 0\), \(0, 3\)/);
  assert.match((await reader.focused()).name, /\(2, 0\), \(0, 3\)/);
  await visitor.press("F1");
  await eventually("the help to have the focus", async () => (await reader.nodes()).every(({ role }) => role !== "tab"));
  await visitor.press("Escape");
  await visitor.press(...Array(3).fill("Shift+Tab"));
  await visitor.press("Control+2");
  await reader.reads(/^Step 1 of 8/);
  await reader.tabTo("button", /^Next page$/);
  await visitor.press("Enter");
  await reader.reads(/Fermat’s theorem/);
  await visitor.press("Enter");
  await visitor.frames(10);
  await reader.hears(/The rows as vectors/);
  await reader.reads(/passes strictly between its rows/);
  await visitor.leave();
});

test("once loaded, it exports with no network", async () => {
  const visitor = await Visitor.arrive();
  await visitor.open("#n=30");
  await visitor.context.route(/^http/, (route) => route.abort());
  await visitor.openExport();
  const png = await visitor.download(folder, () => visitor.press("Enter"));
  assert.equal(readFileSync(png, "latin1").slice(1, 4), "PNG");
  await visitor.leave();
});

test("a file that is missing, cut off or answered by a page is named", async () => {
  const cut = async (route) => {
    const response = await route.fetch();
    const whole = await response.body();
    await route.fulfill({ response, headers: { "content-type": response.headers()["content-type"] }, body: whole.subarray(0, whole.length / 2) });
  };
  const faults = [(route) => route.fulfill({ status: 404 }), cut, (route) => route.fulfill({ contentType: "text/html", body: "<h1>Log in</h1>" })];
  for (const name of ["sailbasis.js", "sailbasis_bg.wasm", "page.js", "worker.js"]) {
    for (const fault of faults) {
      const { page, context } = await Visitor.arrive();
      await page.route(`**/${name}`, fault);
      await page.goto(site);
      await page.getByText(new RegExp(`could not start: ${name} is (missing|broken)`)).waitFor();
      await context.close();
    }
  }
});

/** Safari limits the changes of the address, and writes to the clipboard only within a click. */
function imitateSafari() {
  if (!isSecureContext) return;
  globalThis.isRefusing = false;
  for (const name of ["pushState", "replaceState"]) {
    const change = history[name].bind(history);
    history[name] = (...all) => {
      if (globalThis.isRefusing) throw new DOMException("too often", "SecurityError");
      change(...all);
    };
  }
  const write = navigator.clipboard.write.bind(navigator.clipboard);
  navigator.clipboard.write = (items) =>
    globalThis.event?.type === "pointerup" ? write(items) : Promise.reject(new DOMException("no click", "NotAllowedError"));
}

test("Safari's refusals stop nothing", async () => {
  const visitor = await Visitor.arrive();
  const { page } = visitor;
  await page.addInitScript(imitateSafari);
  await visitor.open("#n=20");
  await page.evaluate(() => (globalThis.isRefusing = true));
  await visitor.press("ArrowRight", "ArrowRight", "ArrowRight");
  assert.equal(await page.title(), "sailbasis – n = 23");
  await page.evaluate(() => (globalThis.isRefusing = false));
  await eventually("the address to catch up", () => visitor.link.includes("23"));
  await visitor.openExport();
  await visitor.click(...(await widget(visitor, "button", "Copy to clipboard")).centre);
  const types = () => page.evaluate(async () => (await navigator.clipboard.read())[0]?.types ?? []);
  await eventually("the copied picture", async () => (await types()).includes("image/png"));
  await visitor.leave();
});

test("a French keyboard switches the view, and the browser's own way leaves full screen", async () => {
  const visitor = await Visitor.arrive();
  const { page } = visitor;
  await visitor.open("#n=14");
  const isKept = await page.evaluate(() => {
    const key = { key: '"', code: "Digit3", ctrlKey: true, bubbles: true, cancelable: true };
    return !document.activeElement.dispatchEvent(new KeyboardEvent("keydown", key));
  });
  assert(isKept);
  await visitor.isAt("#view=gallery");
  await visitor.click(...(await widget(visitor, "button", "Menu")).centre);
  await visitor.click(...(await widget(visitor, "menuitem", "Picture alone")).centre);
  await page.waitForFunction(() => document.fullscreenElement);
  await page.evaluate(() => document.exitFullscreen());
  await page.getByRole("tablist").waitFor({ state: "attached" });
  await visitor.leave();
});

test("keys before the # open their view, and a second unreadable setting is kept beside the first", async () => {
  const visitor = await Visitor.arrive();
  const { page } = visitor;
  await visitor.open("?n=360&fbclid=x");
  await visitor.isAt("#n=360");
  assert.equal(new URL(page.url()).search, "");
  for (const damaged of ["one", "two"]) {
    await page.evaluate((text) => localStorage.setItem("sailbasis settings", text), damaged);
    await visitor.open("");
  }
  const kept = await page.evaluate(() => ["", " 2"].map((k) => localStorage.getItem(`sailbasis unread settings${k}`)));
  assert.deepEqual(kept, ["one", "two"]);
  await visitor.leave();
});
