// The site as people use it. SAILBASIS names the desktop program, against which it is checked.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";

import { Visitor, browser, eventually, origin, server, site } from "./visitor.mjs";

const folder = mkdtempSync(join(tmpdir(), "sailbasis-"));
const desktop = (...words) => execFileSync(process.env.SAILBASIS, words, { cwd: folder, encoding: "utf8", stdio: "pipe" });

after(async () => {
  await browser.close();
  server.close();
  rmSync(folder, { recursive: true });
});

test("the address follows the view, and a held key makes one entry in the history", async () => {
  const visitor = await Visitor.arrive();
  const { page } = visitor;
  await visitor.open("#n=360");
  assert.equal(await page.title(), "sailbasis – n = 360");
  await visitor.press("ArrowRight");
  await visitor.isAt("#n=361");
  for (let k = 0; k < 20; k++) {
    await page.keyboard.down("ArrowRight");
    await visitor.frames(1);
  }
  await page.keyboard.up("ArrowRight");
  await eventually("the held key", async () => (await page.title()).endsWith("381"));
  const views = ["proof", "gallery", "matrices", "reduce", "counts", "fractions", "variations"];
  for (const [k, view] of views.entries()) {
    await visitor.press(`Control+${k + 2}`);
    await eventually(view, () => visitor.link.startsWith(`#view=${view}`));
    await visitor.shot(view);
  }
  for (const _ of views) await page.goBack();
  await eventually("the view of the held key", async () => (await page.title()).endsWith("381") && !visitor.link.includes("view"));
  await page.goBack();
  await eventually("Back", async () => (await page.title()).endsWith("361"));
  await visitor.press("Alt+ArrowLeft");
  await eventually("Alt+←", async () => (await page.title()).endsWith("360"));
  await page.goForward();
  await visitor.isAt("#n=361");
  await visitor.leave();
});

test("Back stops Play, offers Forward, and never leaves the site", async () => {
  const visitor = await Visitor.arrive();
  const { page } = visitor;
  const ways = () => page.evaluate(() => [host.canRetrace(true), host.canRetrace(false)]);
  await visitor.open("#n=20");
  await visitor.press("Space");
  await eventually("Play", async () => /2[2-9]$/.test(await page.title()));
  assert.deepEqual(await ways(), [true, false]);
  await page.goBack();
  await eventually("Back", async () => (await page.title()).endsWith("20"));
  await visitor.press("Alt+ArrowLeft");
  await page.waitForTimeout(1500);
  assert.deepEqual([visitor.link, await ways()], ["#n=20", [false, true]]);
  await visitor.leave();
});

test("each stored link opens, and a bad one opens the default", async () => {
  const visitor = await Visitor.arrive();
  await visitor.open("");
  for (const link of readFileSync("tests/fixtures/links-v1.txt", "utf8").trim().split("\n")) {
    // With its version written out, the link is not yet as the app writes it.
    await visitor.page.evaluate((hash) => (location.hash = hash), `${link}&v=1`);
    await visitor.isAt(/\w$/.test(link) ? link : `${link}&v=1`);
  }
  await visitor.open("#view=<img src=x onerror=alert(1)>");
  await visitor.isAt("#n=14");
  await visitor.shot("bad-link");
  await visitor.leave();
});

test("an export is a download, with the picture that the desktop program draws", async () => {
  const visitor = await Visitor.arrive();
  const links = ["#n=1000000000000000000", "#view=matrices&n=5040", "#view=fractions&theta=log2(3)&terms=1000"];
  for (const link of links) {
    await visitor.open(link);
    await visitor.frames(30);
    await visitor.openExport();
    const png = await visitor.download(folder, () => visitor.press("Enter"));
    const size = execFileSync("identify", ["-format", "%wx%h", png], { encoding: "utf8" });
    desktop("render", "saved", png, "--size", size, "-o", "desktop.png");
    execFileSync("compare", ["-metric", "AE", "-fuzz", "3%", png, "desktop.png", "null:"], { cwd: folder, stdio: "pipe" });
  }
  for (const [name, start] of [["a.svg", "<svg"], ["a.pdf", "%PDF-1.5"], ["a.tex", "% Made by sailbasis"]]) {
    await visitor.openExport();
    const file = await visitor.download(folder, () => visitor.enter(name));
    assert(readFileSync(file, "latin1").slice(0, 200).includes(start), name);
  }
  await visitor.leave();
});

test("a picture opens from the picker and from a drop", async () => {
  const visitor = await Visitor.arrive();
  const { page } = visitor;
  desktop("render", "proof", "12", "--step", "7", "-o", "proof.png");
  desktop("render", "cells", "360", "-o", "cells.png");
  // The browser takes a moment to hand its picker over, so this comes well before the key.
  page.on("filechooser", (picker) => picker.setFiles(join(folder, "proof.png")));
  await visitor.open("");
  await visitor.press("Control+o");
  await visitor.isAt("#view=proof&n=12&step=7");
  const dataTransfer = await page.evaluateHandle((bytes) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(bytes)], "cells.png"));
    return transfer;
  }, [...readFileSync(join(folder, "cells.png"))]);
  await page.dispatchEvent("#window", "drop", { dataTransfer });
  await eventually("the dropped picture", () => visitor.link.startsWith("#view=gallery&picture=cells"));
  await visitor.leave();
});

test("lists and links are saved and copied, and a pasted lattice is found", async () => {
  const visitor = await Visitor.arrive();
  const clipboard = () => visitor.page.evaluate(() => navigator.clipboard.readText());
  await visitor.open("#n=12");
  await visitor.click(...Visitor.SAVE_CSV);
  const csv = await visitor.download(folder, () => visitor.press("Enter"));
  assert.equal(readFileSync(csv, "utf8"), desktop("lattices", "12", "--format", "csv"));
  await visitor.click(...Visitor.MENU);
  await visitor.shot("menu");
  await visitor.click(...Visitor.COPY_LINK);
  await eventually("the copied link", async () => (await clipboard()) === `${site}#n=12`);
  await visitor.page.evaluate(() => navigator.clipboard.writeText("[5 2; 1 3]"));
  await visitor.press("Control+v", "Shift", "Enter");
  await eventually("the pasted lattice", () => visitor.link.includes("given=[5,2],[1,3]"));
  await visitor.openExport();
  await visitor.click(...Visitor.COPY_PICTURE);
  const types = () => visitor.page.evaluate(async () => (await navigator.clipboard.read())[0].types);
  await eventually("the copied picture", async () => (await types()).includes("image/png"));
  await visitor.leave();
});

test("a series is one download, and a long search can be left", async () => {
  const visitor = await Visitor.arrive();
  await visitor.open("#n=12");
  await visitor.fillSeries("1..3");
  const gif = await visitor.download(folder, () => visitor.enter("a.gif"));
  assert.equal(execFileSync("identify", [gif], { encoding: "utf8" }).trim().split("\n").length, 3);
  await visitor.fillSeries("1..3");
  const zip = await visitor.download(folder, () => visitor.enter("a-{}.svg"));
  assert.match(execFileSync("python3", ["-m", "zipfile", "-l", zip], { encoding: "utf8" }), /a-3\.svg/);
  await visitor.open("#view=variations&picture=gaussian&max_norm=1000000");
  await eventually("a worker", () => visitor.page.workers().length === 1);
  await visitor.shot("search");
  await visitor.press("Control+1");
  await eventually("the end of the search", () => visitor.page.workers().length === 0, 10);
  await visitor.leave();
});

test("a list is searched in a worker, and the keys follow it", async () => {
  const visitor = await Visitor.arrive();
  await visitor.open("#n=100003&descending=true&sort=min_norm&where=c!=d&v=2");
  await eventually("the best lattice", async () => {
    await visitor.press("Home");
    return visitor.link.startsWith("#lattice=100003,18048,1&");
  });
  await visitor.shot("sorted");
  await visitor.leave();
});

test("the settings outlast a reload, and the system's theme is followed", async () => {
  const visitor = await Visitor.arrive({ colorScheme: "dark", reducedMotion: "reduce" });
  await visitor.open("#view=gallery&picture=cells&n=360");
  await visitor.press("Control+1", "f");
  await eventually("a framing", () => visitor.link.includes("framing="));
  const link = visitor.link;
  await visitor.open("");
  await visitor.isAt(link);
  await visitor.press("Control+3");
  await visitor.isAt("#view=gallery&picture=cells&n=360");
  const light = execFileSync("convert", ["-", "-format", "%[fx:mean]", "info:"], { input: await visitor.shot("dark") });
  assert(Number(light) < 0.4);
  await visitor.leave();
});

test("on a phone, taps, drags and pinches work, and a field opens the keyboard", async () => {
  const phone = { viewport: { width: 390, height: 800 }, deviceScaleFactor: 2, isMobile: true, hasTouch: true };
  const visitor = await Visitor.arrive(phone);
  const { page } = visitor;
  const device = await visitor.context.newCDPSession(page);
  const touch = async (...moments) => {
    for (const [k, fingers] of [...moments, []].entries()) {
      const type = k === 0 ? "touchStart" : fingers.length ? "touchMove" : "touchEnd";
      await device.send("Input.dispatchTouchEvent", { type, touchPoints: fingers.map(([x, y], id) => ({ x, y, id })) });
      await visitor.frames(1);
    }
    await visitor.frames();
  };
  const camera = () => page.evaluate(() => JSON.parse(localStorage.getItem("sailbasis settings")).figures[0].sail.camera);
  await visitor.open("#n=14");
  await visitor.shot("phone");
  await touch([Visitor.PHONE_NEXT_N]);
  await visitor.isAt("#n=15");
  await touch(...[0, 20, 40, 60].map((step) => [[150 + step, 300]]));
  const dragged = await camera();
  await touch(...[20, 40, 60, 80].map((gap) => [[200 - gap, 300], [200 + gap, 300]]));
  assert((await camera()).extent[0] < dragged.extent[0] / 1.5);
  await touch([Visitor.PHONE_N]);
  assert.equal(await page.evaluate(() => document.activeElement.tagName), "INPUT");
  await page.keyboard.insertText("360");
  await visitor.frames();
  await visitor.shot("phone-typing");
  await visitor.press("Enter");
  await eventually("the typed n", async () => (await page.title()).endsWith("360"));
  await visitor.leave();
});

test("in a frame it takes neither the focus nor the history", async () => {
  const visitor = await Visitor.arrive();
  const { page } = visitor;
  await page.goto(`${origin}/course/`);
  const frame = page.frames()[1];
  await frame.locator("#cover").waitFor({ state: "hidden" });
  assert.equal(await page.evaluate(() => document.activeElement.tagName), "BODY");
  const entries = await page.evaluate(() => history.length);
  await visitor.click(400, 400);
  await visitor.press("ArrowRight");
  await eventually("a step", () => frame.url().endsWith("#n=361"));
  assert.equal(await page.evaluate(() => history.length), entries);
  await visitor.shot("frame");
  await visitor.leave();
});

test("a browser that lacks something is told so", async () => {
  for (const [lack, takeAway] of [
    ["WebAssembly", () => delete globalThis.WebAssembly],
    ["WebGL", () => (HTMLCanvasElement.prototype.getContext = () => null)],
  ]) {
    const { page, context } = await Visitor.arrive();
    await page.addInitScript(takeAway);
    await page.goto(site);
    await page.getByText(`This browser has no ${lack}`).waitFor();
    await context.close();
  }
});
