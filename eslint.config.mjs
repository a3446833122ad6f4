import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["**/bin/", "**/obj/"] },
  js.configs.recommended,
  { files: ["src/**"], languageOptions: { globals: globals.browser } },
  { files: ["bench/**", "**/bundle.js"], languageOptions: { globals: { ...globals.node, document: "readonly" } } },
  { files: ["tests/Programs/**"], languageOptions: { globals: globals.node, sourceType: "commonjs" } },
];
