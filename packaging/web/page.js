// Loads the app, or says why it cannot run.

import { Host } from "./host.js";
import * as app from "./sailbasis.js";

const canvas = document.getElementById("window");
const cover = document.getElementById("cover");
const loading = document.getElementById("loading");

/** @param {string} message */
function fail(message) {
  document.getElementById("failure").textContent ||= message;
  loading.hidden = true;
  cover.hidden = false;
}

/**
 * It compiles while it loads, whatever type the server gives the file.
 * @returns {Promise<WebAssembly.Module>}
 */
async function load() {
  const response = await fetch(new URL("sailbasis_bg.wasm", import.meta.url));
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  const counter = new TransformStream({
    transform(chunk, stream) {
      loading.value += chunk.length / globalThis.siteFiles["sailbasis_bg.wasm"];
      stream.enqueue(chunk);
    },
  });
  const headers = { "Content-Type": "application/wasm" };
  return WebAssembly.compileStreaming(new Response(response.body.pipeThrough(counter), { headers }));
}

/**
 * A worker's script and the one that it imports stay in memory, so that work needs no network.
 * @returns {Promise<string>}
 */
async function loadWorker() {
  const text = async (name) => {
    const response = await fetch(new URL(name, import.meta.url));
    const script = await response.text();
    if (!response.ok || new Blob([script]).size !== globalThis.siteFiles[name]) throw new Error(`${name} is broken`);
    return script;
  };
  const keep = (script) => URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
  const [worker, glue] = await Promise.all(["worker.js", "sailbasis.js"].map(text));
  return keep(worker.replace("./sailbasis.js", keep(glue)));
}

/** A browser that emulates a phone misreports a size in device pixels. Without it, the app works it out. */
function distrustWrongPixels() {
  return new Promise((done) => {
    const observer = new ResizeObserver(([{ contentRect, devicePixelContentBoxSize: pixels }]) => {
      if (pixels && Math.abs(pixels[0].inlineSize - contentRect.width * devicePixelRatio) > 2) {
        delete ResizeObserverEntry.prototype.devicePixelContentBoxSize;
      }
      done(observer.disconnect());
    });
    observer.observe(canvas);
  });
}

async function start() {
  if (typeof WebAssembly === "undefined") {
    return fail("This browser has no WebAssembly, or has it turned off. Try another browser, or the desktop app.");
  }
  const compiled = load();
  // The buffers are made once, at their size. The app smooths its own edges, as on the desktop.
  canvas.width = Math.round(canvas.clientWidth * devicePixelRatio);
  canvas.height = Math.round(canvas.clientHeight * devicePixelRatio);
  const flat = { antialias: false, depth: false };
  const webgl2 = canvas.getContext("webgl2", flat);
  if (!webgl2 && !canvas.getContext("webgl", flat)) {
    return fail("This browser has no WebGL, or has it turned off. Try another browser, or the desktop app.");
  }
  // The app's painter would turn on every extension, each with a wait for the GPU. In WebGL 2 it uses none.
  if (webgl2) webgl2.getExtension = () => null;
  const [module, workerScript] = await Promise.all([compiled, loadWorker(), distrustWrongPixels()]);
  const host = new Host({ app, module, workerScript, canvas, fail, reveal: () => (cover.hidden = true) });
  globalThis.host = host;
  await app.default({ module_or_path: module });
  // A platform may have moved the keys before the #. They are read once, and then leave the address.
  const query = app.namesView(location.search) ? location.search : "";
  const link = query + location.hash;
  try {
    if (query) history.replaceState(history.state, "", location.pathname + location.hash);
  } catch {
    // They stay, and the next load has a note on them.
  }
  // The app takes the focus as it opens, which in a frame would scroll the page around it.
  document.body.inert = true;
  await app.open(canvas, link).finally(() => (document.body.inert = false));
  host.listen();
}

start().catch((error) => globalThis.explainFailure(error.message ?? error));
