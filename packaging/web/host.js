// What the app asks of the browser, and what the browser tells the app.
// The other side is src/gui/platform/web/host.rs.

import { Focus } from "./focus.js";
import { Mirror } from "./mirror.js";
import { Workers } from "./workers.js";

const SETTINGS = "sailbasis settings";
const UNREAD_SETTINGS = "sailbasis unread settings";
/** Browsers refuse an address that changes more often than every so many milliseconds. */
const ADDRESS_PAUSE = 350;
/** A larger file is no picture that sailbasis exported. */
const MAX_PICTURE_MEGABYTES = 200;
/** With Ctrl, these keys are the app's, and not the browser's. */
const OWN_KEYS = "fos12345678";

/** In a frame, the history and the keys belong to the page around it. */
const isEmbedded = window.self !== window.top;

export class Host {
  #app;
  #canvas;
  #fail;
  #reveal;
  #workers;
  /** @type {Focus | undefined} */
  #focus;
  /** @type {Mirror | undefined} */
  #mirror;
  /** @type {{give: (blob: Blob) => void, drop: () => void, written: Promise<void>} | undefined} */
  #promisedCopy;
  /** @type {string | undefined} The link that waits for its turn in the address. */
  #waiting;
  /** @type {number | undefined} */
  #pause;
  /** The number of the entry on screen among those of this page, and that of the last one. */
  #place = history.state?.place ?? 0;
  #lastPlace = this.#place;

  /**
   * @param {{app: typeof import("./sailbasis.js"), module: WebAssembly.Module, workerScript: string,
   *   canvas: HTMLCanvasElement, fail: (message: string) => void, reveal: () => void}} page
   */
  constructor({ app, module, workerScript, canvas, fail, reveal }) {
    this.#app = app;
    this.#canvas = canvas;
    this.#fail = fail;
    this.#reveal = reveal;
    this.#workers = new Workers(module, workerScript, () => app.wake());
  }

  /** Passes on what happens outside the canvas. */
  listen() {
    addEventListener("popstate", ({ state }) => {
      this.#waiting = undefined;
      // An address that was typed is a new entry, with no number yet.
      this.#place = state?.place ?? this.#place + 1;
      this.#lastPlace = state ? Math.max(this.#lastPlace, this.#place) : this.#place;
      this.#app.linkArrived(location.hash);
    });
    const lessMotion = matchMedia("(prefers-reduced-motion: reduce)");
    lessMotion.addEventListener("change", () => this.#app.reduceMotion(lessMotion.matches));
    this.#app.reduceMotion(lessMotion.matches);
    const first = { capture: true, passive: false };
    addEventListener("drop", (event) => this.#take(event, event.dataTransfer), first);
    addEventListener("paste", (event) => this.#take(event, event.clipboardData), first);
    addEventListener("keydown", keepOwnKeys, first);
    addEventListener("wheel", wheelAsLines, first);
    this.#canvas.addEventListener("webglcontextlost", () => this.fail("the browser took its graphics away"));
    addEventListener("keydown", digitByPlace, first);
    // The app must know of the finger before it sees the press, or it takes that for a mouse's.
    addEventListener("pointerdown", ({ pointerType }) => pointerType === "touch" && this.#app.fingerArrived(), first);
    document.addEventListener("fullscreenchange", () => document.fullscreenElement || this.#app.fullscreenLeft());
    const mirror = () => {
      this.#mirror = new Mirror((request) => this.#app.readerAsked(JSON.stringify(request)));
      this.#app.startMirror();
    };
    this.#focus = new Focus({ canvas: this.#canvas, isEmbedded, mirror });
  }

  /** @param {string} json */
  showWidgets(json) {
    // Moving the focus calls the app, which is still in its frame.
    queueMicrotask(() => this.#mirror.show(JSON.parse(json)));
  }

  /** @param {boolean} byTab */
  leave(byTab) {
    queueMicrotask(() => this.#focus?.leave(byTab));
  }

  /**
   * @param {Event} event
   * @param {DataTransfer | null} transfer
   */
  #take(event, transfer) {
    // A spreadsheet's cells come as a picture too, but are meant as text.
    if (!transfer?.files.length || (event.type === "paste" && transfer.types.includes("text/plain"))) return;
    event.preventDefault();
    event.stopPropagation();
    this.#open(transfer.files[0]);
  }

  /** @param {File} file */
  async #open(file) {
    try {
      if (file.size > MAX_PICTURE_MEGABYTES * 1e6) {
        throw new Error(`it is past the limit of ${MAX_PICTURE_MEGABYTES} MB in a browser; use the desktop app`);
      }
      this.#app.pictureArrived(file.name, new Uint8Array(await file.arrayBuffer()));
    } catch (error) {
      this.#app.failureArrived(`cannot open ${file.name}: ${error.message}`);
    }
  }

  pickPicture() {
    const input = Object.assign(document.createElement("input"), { type: "file", accept: "image/png" });
    input.addEventListener("change", () => input.files.length && this.#open(input.files[0]));
    input.click();
  }

  /** @type {Workers["start"]} */
  startWork = (kind, request) => this.#workers.start(kind, request);
  /** @type {Workers["progress"]} */
  workProgress = (id) => this.#workers.progress(id);
  /** @type {Workers["take"]} */
  takeResult = (id) => this.#workers.take(id);
  /** @type {Workers["cancel"]} */
  cancelWork = (id) => this.#workers.cancel(id);

  /**
   * @param {string} name
   * @param {Uint8Array} bytes
   */
  download(name, bytes) {
    const href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
    Object.assign(document.createElement("a"), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }

  /** @param {(clipboard: Clipboard) => Promise<void>} write */
  async #copy(write) {
    try {
      await write(navigator.clipboard);
    } catch {
      this.#app.failureArrived("nothing was copied: the browser keeps this page from its clipboard");
    }
  }

  /**
   * Safari lets a page write only within the click, so it gets a promise of what a worker will make.
   * @param {string} type
   */
  promiseCopy(type) {
    const { promise, resolve, reject } = withResolvers();
    const written = (async () => navigator.clipboard.write([new ClipboardItem({ [type]: promise })]))();
    for (const outcome of [promise, written]) outcome.catch(() => {});
    this.#promisedCopy = { give: resolve, drop: reject, written };
  }

  dropCopy() {
    this.#promisedCopy?.drop();
    this.#promisedCopy = undefined;
  }

  /**
   * @param {Blob} blob
   * @param {(clipboard: Clipboard) => Promise<void>} write For a browser that takes no promise.
   */
  #keepPromise(blob, write) {
    const promised = this.#promisedCopy;
    this.#promisedCopy = undefined;
    promised?.give(blob);
    this.#copy((clipboard) => promised?.written.catch(() => write(clipboard)) ?? write(clipboard));
  }

  /** @param {Uint8Array} png */
  copyPicture(png) {
    const picture = new Blob([png], { type: "image/png" });
    this.#keepPromise(picture, (clipboard) => clipboard.write([new ClipboardItem({ "image/png": picture })]));
  }

  /** @param {string} text */
  copyText(text) {
    this.#keepPromise(new Blob([text], { type: "text/plain" }), (clipboard) => clipboard.writeText(text));
  }

  /** @returns {string | null} */
  readSettings() {
    return isEmbedded ? null : localStorage.getItem(SETTINGS);
  }

  /** @param {string} json */
  writeSettings(json) {
    // The settings are the reader's own, and a frame's link says what it shows.
    if (!isEmbedded) localStorage.setItem(SETTINGS, json);
  }

  /** @returns {string} */
  setSettingsAside() {
    let key = UNREAD_SETTINGS;
    for (let k = 2; localStorage.getItem(key) !== null; k++) key = `${UNREAD_SETTINGS} ${k}`;
    localStorage.setItem(key, localStorage.getItem(SETTINGS));
    localStorage.removeItem(SETTINGS);
    return `“${key}” in the browser’s storage`;
  }

  /**
   * @param {string} link
   * @param {boolean} isNewEntry
   */
  showAddress(link, isNewEntry) {
    if (isNewEntry && !isEmbedded) {
      this.#replaceAddress();
      try {
        history.pushState({ place: this.#place + 1 }, "", link);
        this.#lastPlace = ++this.#place;
        return;
      } catch {
        // Too many in a row: the link takes the place of the last one.
      }
    }
    this.#waiting = link;
    if (this.#pause === undefined) this.#replaceAddress();
  }

  #replaceAddress() {
    clearTimeout(this.#pause);
    this.#pause = undefined;
    if (this.#waiting === undefined) return;
    try {
      history.replaceState({ place: this.#place }, "", this.#waiting);
      this.#waiting = undefined;
    } catch {
      // Safari counts all changes together. The link waits for its next turn.
    }
    this.#pause = setTimeout(() => this.#replaceAddress(), ADDRESS_PAUSE);
  }

  /**
   * @param {string} link
   * @returns {string}
   */
  wholeLink(link) {
    return new URL(link, location.href).href;
  }

  /**
   * @param {boolean} isBack
   * @returns {boolean | undefined} Nothing in a frame, where the app keeps a history of its own.
   */
  canRetrace(isBack) {
    if (isEmbedded) return undefined;
    return isBack ? this.#place > 0 : this.#place < this.#lastPlace;
  }

  /** @param {boolean} isBack */
  retrace(isBack) {
    this.#replaceAddress();
    history.go(isBack ? -1 : 1);
  }

  /**
   * The first title comes with the first picture.
   * @param {string} title
   */
  setTitle(title) {
    document.title = title;
    this.#canvas.setAttribute("aria-label", title);
    this.#reveal();
  }

  /** @param {boolean} isOn */
  setFullscreen(isOn) {
    const asked = (async () => (isOn ? document.documentElement.requestFullscreen() : document.exitFullscreen()))();
    // Where the browser refuses, the picture still fills the page.
    asked.catch(() => {});
  }

  /** @param {string} cause */
  fail(cause) {
    this.#reveal = () => {};
    this.#fail(`sailbasis has stopped: ${cause}. Reload the page to go on from its address.`);
  }
}

/** @param {KeyboardEvent} event */
function keepOwnKeys(event) {
  const isCommand = (event.ctrlKey || event.metaKey) && !event.shiftKey && !event.altKey;
  if ((isCommand && OWN_KEYS.includes(event.key.toLowerCase())) || event.key === "F1") event.preventDefault();
}

/**
 * On a French keyboard the row of digits gives other signs, and the browser goes by the place of a key.
 * @param {KeyboardEvent} event
 */
function digitByPlace(event) {
  const { code, key, ctrlKey, metaKey, shiftKey, altKey } = event;
  const digit = /^Digit([1-8])$/.exec(code)?.[1];
  if (!digit || digit === key || !(ctrlKey || metaKey) || shiftKey || altKey) return;
  event.preventDefault();
  event.stopPropagation();
  event.target.dispatchEvent(new KeyboardEvent("keydown", { key: digit, code, ctrlKey, metaKey, bubbles: true }));
}

/** `Promise.withResolvers`, which browsers of 2023 lack. */
function withResolvers() {
  const parts = {};
  parts.promise = new Promise((resolve, reject) => Object.assign(parts, { resolve, reject }));
  return parts;
}

/**
 * A wheel zooms and a touchpad pans, but browsers give pixels for both. Only a wheel turns by notches.
 * @param {WheelEvent & {wheelDeltaY?: number}} event
 */
function wheelAsLines(event) {
  if (!(event.target instanceof HTMLCanvasElement)) return;
  const notches = -(event.wheelDeltaY ?? 0) / 120;
  const isWheel = Number.isInteger(notches) && Math.abs(event.deltaY) > 40 * Math.abs(notches);
  if (!event.isTrusted || event.deltaMode !== 0 || event.deltaX !== 0 || notches === 0 || !isWheel) return;
  event.preventDefault();
  event.stopPropagation();
  const { ctrlKey, shiftKey, altKey, metaKey } = event;
  const lines = { deltaY: notches, deltaMode: WheelEvent.DOM_DELTA_LINE, ctrlKey, shiftKey, altKey, metaKey };
  event.target.dispatchEvent(new WheelEvent("wheel", lines));
}
