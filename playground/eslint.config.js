// For all of the project's TypeScript and JavaScript. Paths start at the top folder.
import { URL, fileURLToPath } from "node:url";
import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

export default [
  js.configs.recommended,
  { rules: { complexity: ["error", 20], eqeqeq: "error", "prefer-const": "error" } },
  // Scripts in a page.
  {
    files: ["**/*.js"],
    ignores: ["playground/*"],
    languageOptions: { sourceType: "script", globals: globals.browser },
  },
  // Tests and benchmarks: programs for Node that hand functions to a page.
  { files: ["**/*.mjs"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  ...typescript.configs.strictTypeChecked.map((part) => ({ ...part, files: ["**/*.ts"] })),
  {
    files: ["**/*.ts"],
    languageOptions: {
      parserOptions: {
        projectService: true,
        tsconfigRootDir: fileURLToPath(new URL(".", import.meta.url)),
      },
    },
    rules: { "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }] },
  },
];
