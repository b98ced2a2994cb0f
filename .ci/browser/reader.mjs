// A visitor who sees nothing, and has only the keyboard and the browser's tree of roles and names.

import assert from "node:assert/strict";

import { eventually } from "./visitor.mjs";

export class Reader {
  static async start(visitor, link) {
    await visitor.open(link);
    await visitor.press("Tab", "Enter");
    await visitor.page.getByRole("tablist").waitFor({ state: "attached" });
    return Object.assign(new Reader(), { visitor, device: await visitor.context.newCDPSession(visitor.page) });
  }

  /** Chromium's own tree, as a screen reader gets it. */
  async nodes() {
    const { nodes } = await this.device.send("Accessibility.getFullAXTree");
    const has = (node, wanted) => node.properties?.some(({ name, value }) => name === wanted && value.value);
    return nodes
      .filter((node) => !node.ignored)
      .map((node) => ({ role: node.role.value, name: node.name?.value ?? "", isFocused: has(node, "focused") }));
  }

  async focused() {
    return (await this.nodes()).findLast((node) => node.isFocused);
  }

  async tabTo(role, name) {
    const passed = [];
    while (passed.length < 80) {
      const node = await this.focused();
      if (node?.role === role && name.test(node.name)) return;
      passed.push(node?.name);
      await this.visitor.press("Tab");
    }
    assert.fail(`Tab never reaches ${role} ${name}, only ${passed.join(" | ")}`);
  }

  async hears(words) {
    const speech = () => this.visitor.page.locator("[aria-live]").textContent();
    await eventually(words, async () => words.test(await speech()), 10).catch(async () => assert.match(await speech(), words));
  }

  async reads(words) {
    await eventually(words, async () => (await this.nodes()).some(({ name }) => words.test(name)), 10);
  }
}
