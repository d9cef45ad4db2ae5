import { expect } from "vitest";
import { asBytes } from "../../src/memory/allocate.ts";
import { withoutSimd } from "./settings.ts";

function outcomeOf(action) {
  try {
    return Buffer.from(asBytes(action().buffers[0])).toString("hex");
  } catch (error) {
    if (error.code !== "INVALID") throw error;
    return error.message;
  }
}

/** Checks that a fixed-width result without nulls, or its error, is the same to the byte with and without SIMD. */
export function expectSameWithoutSimd(action, label) {
  expect(outcomeOf(action) === withoutSimd(() => outcomeOf(action)), label).toBe(true);
}
