import js from "@eslint/js";
import globals from "globals";

/** @type {import("eslint").Linter.Config[]} */
export default [
  js.configs.recommended,
  // A browser test runs in Node.js, and hands functions to the page.
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
];
