// The workers that do the app's long work. One that is busy cannot be reached, so to cancel its
// work is to end it.

const MOST_WORKERS = 3;
/** Cancelled work may go on for so many milliseconds, since a new worker would cost more. */
const GRACE = 150;
/** A worker never gives memory back, so it ends after so many idle milliseconds. */
const IDLE = 15_000;

/**
 * @typedef {object} Job
 * @property {string} kind
 * @property {Uint8Array} request
 * @property {number} progress In thousandths.
 * @property {Hand} [hand] Who is at it.
 * @property {{result?: Uint8Array, failure?: string}} [outcome]
 *
 * @typedef {object} Hand
 * @property {Worker} worker
 * @property {Job} [job]
 * @property {string} [lastKind] It may have kept something for more of that kind.
 * @property {number} [timer] Until it is ended.
 */

export class Workers {
  #module;
  #script;
  #wake;
  #nextId = 0;
  /** @type {Map<number, Job>} */
  #jobs = new Map();
  /** @type {Set<Hand>} */
  #hands = new Set();

  /**
   * @param {WebAssembly.Module} module
   * @param {string} script The address of a worker's script.
   * @param {() => void} wake Asks the app for a frame.
   */
  constructor(module, script, wake) {
    this.#module = module;
    this.#script = script;
    this.#wake = wake;
  }

  /**
   * @param {string} kind
   * @param {Uint8Array} request
   * @returns {number} The number of the job.
   */
  start(kind, request) {
    this.#jobs.set(this.#nextId, { kind, request, progress: 0 });
    this.#assign();
    return this.#nextId++;
  }

  /**
   * @param {number} id
   * @returns {number}
   */
  progress(id) {
    return this.#jobs.get(id)?.progress ?? 0;
  }

  /**
   * The result, once. It throws the cause of a failure.
   * @param {number} id
   * @returns {Uint8Array | undefined}
   */
  take(id) {
    const outcome = this.#jobs.get(id)?.outcome;
    if (!outcome) return undefined;
    this.#jobs.delete(id);
    if (!outcome.result) throw outcome.failure;
    return outcome.result;
  }

  /** @param {number} id */
  cancel(id) {
    const job = this.#jobs.get(id);
    this.#jobs.delete(id);
    if (job?.hand && !job.outcome) this.#endAfter(job.hand, GRACE);
  }

  #assign() {
    for (const job of this.#jobs.values()) {
      if (job.hand || job.outcome) continue;
      const idle = [...this.#hands].filter((hand) => !hand.job);
      let hand = idle.find(({ lastKind }) => lastKind === job.kind) ?? idle[0];
      try {
        hand ??= this.#hire();
      } catch {
        job.outcome = { failure: "the browser refuses this page a worker" };
        continue;
      }
      if (!hand) return;
      clearTimeout(hand.timer);
      job.hand = hand;
      hand.job = job;
      hand.lastKind = job.kind;
      hand.worker.postMessage(job.request);
    }
  }

  /** @returns {Hand | undefined} */
  #hire() {
    if (this.#hands.size === MOST_WORKERS) return undefined;
    const hand = { worker: new Worker(this.#script, { type: "module" }) };
    hand.worker.onmessage = ({ data }) => {
      if ("progress" in data) hand.job.progress = data.progress;
      else this.#finish(hand, data);
    };
    hand.worker.onerror = () => {
      // A host may forbid scripts from memory.
      if (this.#script.startsWith("blob:")) {
        this.#script = new URL("worker.js", import.meta.url).href;
        if (hand.job) hand.job.hand = undefined;
        this.#end(hand);
        return this.#assign();
      }
      this.#finish(hand, { failure: "the browser could not start a worker; reload the page", isSpent: true });
    };
    hand.worker.postMessage(this.#module);
    this.#hands.add(hand);
    return hand;
  }

  /**
   * @param {Hand} hand
   * @param {{result?: Uint8Array, failure?: string, isSpent?: boolean}} outcome
   */
  #finish(hand, outcome) {
    if (hand.job) hand.job.outcome = outcome;
    hand.job = undefined;
    if (outcome.isSpent) this.#end(hand);
    else this.#endAfter(hand, IDLE);
    this.#assign();
    this.#wake();
  }

  /**
   * @param {Hand} hand
   * @param {number} delay
   */
  #endAfter(hand, delay) {
    clearTimeout(hand.timer);
    hand.timer = setTimeout(() => {
      this.#end(hand);
      this.#assign();
    }, delay);
  }

  /** @param {Hand} hand */
  #end(hand) {
    clearTimeout(hand.timer);
    hand.worker.onmessage = null;
    hand.worker.terminate();
    this.#hands.delete(hand);
  }
}
