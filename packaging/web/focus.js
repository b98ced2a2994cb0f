// Who has the pointer and the keys: the app, or the page around it.

export class Focus {
  #canvas;
  /** @type {HTMLElement} It turns on the elements for a screen reader, and is the first stop of Tab. */
  #switch;
  /** @type {HTMLElement | undefined} In a frame, it covers the app until it is clicked, so the page scrolls. */
  #shield;
  #isMirrored = false;

  /**
   * @param {{canvas: HTMLCanvasElement, isEmbedded: boolean, mirror: () => void}} page
   */
  constructor({ canvas, isEmbedded, mirror }) {
    this.#canvas = canvas;
    this.#switch = button("reader", "Turn on screen reader support", () => {
      this.#isMirrored = true;
      this.#switch.remove();
      this.#cover(false);
      canvas.ariaHidden = "true";
      canvas.tabIndex = -1;
      mirror();
    });
    document.body.prepend(this.#switch);
    // eframe has an unseen field, only to bring up the keyboard of a phone.
    Object.assign(document.querySelector("body > input") ?? {}, { tabIndex: -1, ariaHidden: "true" });
    if (isEmbedded) {
      this.#shield = button("shield", "Click or tap to explore", () => this.#enter());
      this.#switch.after(this.#shield);
      this.#cover(true);
      addEventListener("blur", () => this.#cover(true));
      addEventListener("focusin", ({ target }) => {
        if (target instanceof Element && target.closest("#mirror")) this.#cover(false);
      });
    } else {
      this.#enter();
      this.#offerSwitch();
    }
  }

  /** As with a link that skips to the content, a first Tab finds it. */
  #offerSwitch() {
    const unused = new AbortController();
    const first = { capture: true, signal: unused.signal };
    /** @param {Event} event */
    const use = (event) => {
      unused.abort();
      if (!(event instanceof KeyboardEvent) || event.key !== "Tab") return;
      event.preventDefault();
      event.stopPropagation();
      this.#switch.focus();
    };
    addEventListener("keydown", use, first);
    addEventListener("pointerdown", use, first);
  }

  /** @param {boolean} isCovered */
  #cover(isCovered) {
    if (!this.#shield) return;
    this.#shield.hidden = !isCovered;
    this.#canvas.tabIndex = isCovered || this.#isMirrored ? -1 : 0;
  }

  #enter() {
    this.#cover(false);
    this.#canvas.focus({ preventScroll: true });
  }

  /**
   * The app has no use for an Escape, or for a Tab past its last widget.
   * @param {boolean} byTab
   */
  leave(byTab) {
    this.#cover(true);
    if (byTab) {
      (this.#shield ?? this.#switch).focus({ preventScroll: true });
    } else if (this.#shield) {
      if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
      parent.focus();
    }
  }
}

/**
 * @param {string} id
 * @param {string} words
 * @param {() => void} onclick
 * @returns {HTMLElement}
 */
function button(id, words, onclick) {
  const element = Object.assign(document.createElement("button"), { id, onclick });
  element.append(Object.assign(document.createElement("span"), { textContent: words }));
  return element;
}
