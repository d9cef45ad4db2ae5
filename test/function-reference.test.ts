import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { functionReference, REFERENCE_PATH } from "../packages/core/scripts/function-reference.js";
import * as sheaf from "../packages/core/src/index.ts";

test("docs/function-reference.md is what `npm run docs` writes", async () => {
  expect(readFileSync(REFERENCE_PATH, "utf8")).toBe(await functionReference());
});

test("each export that the reference shows is that function", () => {
  const entries = [...readFileSync(REFERENCE_PATH, "utf8").matchAll(/^### `((?!hash_)\w+)`\n\n`(\w+)\(/gm)];
  expect(entries.length).toBeGreaterThan(250);
  expect(entries.map(([, , exported]) => sheaf[exported]?.declaration?.name)).toEqual(entries.map(([, name]) => name));
});
