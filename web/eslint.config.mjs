import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["vendor/"] },
  js.configs.recommended,
  {
    rules: {
      eqeqeq: "error",
      "max-lines-per-function": ["error", { max: 50 }],
      "no-var": "error",
      "prefer-const": "error",
    },
  },
  // The core runs in Node and in a browser's worker, so it may use only what both have.
  {
    files: ["core/**"],
    languageOptions: { globals: globals["shared-node-browser"] },
    rules: { "no-restricted-imports": ["error", { patterns: [{ regex: "^[^.]" }] }] },
  },
  { ignores: ["core/**", "page/**"], languageOptions: { globals: globals.node } },
  { files: ["page/*"], languageOptions: { globals: globals.browser } },
  { files: ["page/worker/*"], languageOptions: { globals: globals.worker } },
  // These run in Node, and send some of their functions to the page.
  { files: ["page/tests/*"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
