// The window as unseen elements, for a screen reader. The other side is src/gui/mirror.rs.

/**
 * @typedef {object} Widget
 * @property {string} id
 * @property {string} role As ARIA names it, or "text".
 * @property {string} name
 * @property {string} [value] That of a field.
 * @property {Record<string, string>} attributes
 * @property {[number, number, number, number]} [place] Left, top, width and height.
 * @property {boolean} takesFocus
 * @property {boolean} takesClick
 * @property {boolean} isLive
 * @property {Widget[]} children
 *
 * @typedef {{focus: string} | {click: string} | {text: string}
 *   | {key: {name: string, command: boolean, shift: boolean, alt: boolean}}} Request
 */

/** These are named by their text, which every screen reader can then read word by word. */
const NAMED_BY_TEXT = ["text", "heading", "columnheader"];
/** Play changes things with no key, and must not fill the live region. */
const MOST_SAID = 3;
/** Those that take the focus when they open. */
const POPUPS = "[role=dialog], [role=menu]";

export class Mirror {
  #root = Object.assign(document.createElement("div"), { id: "mirror", tabIndex: -1, role: "group", ariaLabel: "sailbasis" });
  #speech = Object.assign(document.createElement("div"), { id: "speech", ariaLive: "polite" });
  /** @type {Map<string, HTMLElement>} */
  #elements = new Map();
  /** @type {WeakMap<EventTarget, Widget>} */
  #widgets = new WeakMap();
  /** @type {Set<string>} What the live widgets have last said. */
  #said = new Set();
  /** @type {string | undefined} The widget that has the app's focus. */
  #focus;
  /** @type {HTMLElement[]} Where the focus was before each popup that is open. */
  #openers = [];
  #isNewSpeech = true;
  #ask;

  /** @param {(request: Request) => void} ask */
  constructor(ask) {
    this.#ask = (/** @type {Request} */ request) => {
      this.#isNewSpeech = true;
      ask(request);
    };
    addEventListener("pointerdown", () => (this.#isNewSpeech = true), { capture: true });
    document.body.append(this.#root, this.#speech);
    this.#root.focus();
    this.#root.addEventListener("focusin", (event) => this.#focusOn(event));
    this.#root.addEventListener("keydown", (event) => this.#pass(event));
    this.#root.addEventListener("click", ({ target }) => {
      const widget = target && this.#widgets.get(target);
      if (widget?.takesClick && widget.role !== "textbox") this.#ask({ click: widget.id });
    });
    this.#root.addEventListener("input", (event) => {
      this.#focusOn(event);
      if (event.target instanceof HTMLInputElement) this.#ask({ text: event.target.value });
    });
  }

  /** @param {Event} event */
  #focusOn({ target }) {
    const widget = target && this.#widgets.get(target);
    if (!widget?.takesFocus || widget.id === this.#focus) return;
    this.#focus = widget.id;
    this.#ask({ focus: widget.id });
  }

  /**
   * Tab, and the editing of a field, stay with the browser. Any other key is the app's.
   * @param {KeyboardEvent} event
   */
  #pass(event) {
    const { key, target, shiftKey: shift, altKey: alt } = event;
    const command = event.ctrlKey || event.metaKey;
    const widget = target && this.#widgets.get(target);
    const isEditing = widget?.role === "textbox" && !["Enter", "Escape"].includes(key) && !(command && /\d/.test(key));
    if (key === "Tab" || isEditing) return;
    if (widget?.takesClick && widget.role !== "textbox" && ["Enter", " "].includes(key)) {
      this.#ask({ click: widget.id });
    } else {
      this.#ask({ key: { name: key, command, shift, alt } });
    }
    if (!command && !/^F\d/.test(key)) event.preventDefault();
  }

  /** @param {{widgets: Widget[], focus: string}} tree */
  show({ widgets, focus }) {
    const active = document.activeElement;
    const hadFocus = this.#root.contains(active);
    const before = this.#elements;
    const popups = [...this.#root.querySelectorAll(POPUPS)];
    this.#elements = new Map();
    this.#fill(this.#root, widgets, before);
    const dialog = widgets.findLastIndex(({ role }) => role === "dialog");
    [...this.#root.children].forEach((child, k) => child.toggleAttribute("inert", k < dialog));
    this.#speak();

    const hasMoved = focus !== this.#focus && this.#elements.has(focus);
    this.#focus = focus;
    if (!hadFocus || !(active instanceof HTMLElement)) return;
    const opened = [...this.#root.querySelectorAll(POPUPS)].find((popup) => !popups.includes(popup));
    if (opened) this.#openers.push(active);
    const candidates = [
      hasMoved && this.#elements.get(focus),
      opened?.querySelector("[tabindex='0']"),
      active,
      ...this.#openers.toReversed(),
      this.#root,
    ];
    const next = candidates.find((element) => element && element.isConnected && !element.closest("[inert]"));
    if (!this.#root.querySelector(POPUPS)) this.#openers = [];
    if (next instanceof HTMLElement) next.focus({ preventScroll: true });
  }

  /**
   * An element that stays is never moved, since it would lose the focus and the reader's place.
   * @param {HTMLElement} parent
   * @param {Widget[]} widgets
   * @param {Map<string, HTMLElement>} before
   */
  #fill(parent, widgets, before) {
    const children = widgets.map((widget) => {
      const tag = widget.role === "textbox" ? "input" : "div";
      const old = before.get(widget.id);
      const element = old?.localName === tag ? old : document.createElement(tag);
      describe(element, widget);
      this.#elements.set(widget.id, element);
      this.#widgets.set(element, widget);
      if (!NAMED_BY_TEXT.includes(widget.role)) this.#fill(element, widget.children, before);
      return element;
    });
    for (const node of [...parent.childNodes]) {
      if (!children.some((child) => child === node)) node.remove();
    }
    children.forEach((child, k) => {
      if (parent.children[k] !== child) parent.insertBefore(child, parent.children[k] ?? null);
    });
  }

  /** One region says it all: a screen reader ignores one that is new. */
  #speak() {
    const widgets = [...this.#elements.values()].map((element) => this.#widgets.get(element));
    const words = new Set(widgets.flatMap((widget) => (widget?.isLive ? [widget.name] : [])));
    const news = [...words].filter((sentence) => !this.#said.has(sentence));
    this.#said = words;
    if (!news.length) return;
    // One key may change several things over a few frames. Those are said together.
    if (this.#isNewSpeech || this.#speech.childNodes.length > MOST_SAID) this.#speech.replaceChildren();
    this.#isNewSpeech = false;
    this.#speech.append(`${news.join(". ")}. `);
  }
}

/**
 * @param {HTMLElement} element
 * @param {Widget} widget
 */
function describe(element, { role, name, value, attributes, place, takesFocus }) {
  const isText = NAMED_BY_TEXT.includes(role);
  const [left, top, width, height] = place ?? [0, 0, 1, 1];
  /** @type {Record<string, string>} */
  const wanted = { ...attributes, style: `left:${left}px;top:${top}px;width:${width}px;height:${height}px` };
  if (role !== "text") wanted.role = role;
  if (name && !isText) wanted["aria-label"] = name;
  if (takesFocus) wanted.tabindex = attributes["aria-disabled"] ? "-1" : "0";
  for (const old of element.getAttributeNames()) {
    if (!(old in wanted) && old !== "inert") element.removeAttribute(old);
  }
  for (const [key, text] of Object.entries(wanted)) {
    if (element.getAttribute(key) !== text) element.setAttribute(key, text);
  }
  if (isText && element.textContent !== name) element.textContent = name;
  // What is being typed runs ahead of the app.
  if (element instanceof HTMLInputElement && document.activeElement !== element) element.value = value ?? "";
}
