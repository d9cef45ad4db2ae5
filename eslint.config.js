import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig } from "eslint/config";
import globals from "globals";
import ts from "typescript-eslint";

/** The floors of the core, lowest first. A folder imports only from rows above its own in this list. */
const FLOORS = [
  ["base"],
  ["memory"],
  ["types"],
  ["io", "simd"],
  ["data"],
  ["text"],
  ["formats", "compute"],
  ["query"],
  ["worker", "node"],
];

const floorRules = FLOORS.flatMap((folders, level) =>
  folders.map((folder) => {
    const barred = FLOORS.slice(level)
      .flat()
      .filter((other) => other !== folder);
    const patterns = [
      {
        regex: `^(\\.\\./)+(${barred.join("|")})/`,
        message: `${folder}/ imports only from the floors below it. See docs/architecture.md.`,
      },
      { regex: "^(@sheaf/|react|(\\.\\./)+index\\.ts$)", message: "Import the file that defines the name." },
      ...(folder === "node" ? [] : [{ regex: "^node:", message: "Only node/ may use Node's modules." }]),
    ];
    return { files: [`packages/core/src/${folder}/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
  }),
);

export default defineConfig(
  { ignores: ["**/dist", "**/generated", "**/.venv", "**/.data", "**/test-results", "**/playwright-report"] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      "no-eval": "error",
      "no-new-func": "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  {
    files: ["{packages,apps}/*/src/**/*.{ts,tsx}"],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/switch-exhaustiveness-check": ["error", { considerDefaultExhaustiveForUnions: true }],
    },
  },
  { files: ["{packages/ui,apps/playground}/src/**/*.{ts,tsx}"], extends: [reactHooks.configs.flat.recommended] },
  // AssemblyScript's integer literals have 64 bits.
  { files: ["packages/core/assembly/**"], rules: { "no-loss-of-precision": "off" } },
  floorRules,
);
