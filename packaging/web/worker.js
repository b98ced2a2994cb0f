// A worker: it gets the compiled app, and then one request after the other.

import { initSync, perform } from "./sailbasis.js";

let reported = 0;
/** @type {string | undefined} What a panic said. */
let fault;

globalThis.host = {
  /** @param {number} progress */
  reportProgress(progress) {
    if (progress !== reported) postMessage({ progress });
    reported = progress;
  },
  /** @param {string} cause */
  fail(cause) {
    fault = `this failed through a fault in sailbasis: ${cause}`;
  },
};

/** @param {MessageEvent<WebAssembly.Module | Uint8Array>} message */
onmessage = ({ data }) => {
  if (data instanceof WebAssembly.Module) {
    initSync({ module: data });
    return;
  }
  try {
    const result = perform(data);
    postMessage({ result }, [result.buffer]);
  } catch (thrown) {
    // Anything but the app's own message leaves its memory in disorder.
    const isSpent = typeof thrown !== "string";
    const lack = "this needs more memory than the browser gives. Ask for less, or use the desktop app";
    postMessage({ failure: isSpent ? (fault ?? lack) : thrown, isSpent });
  }
};
