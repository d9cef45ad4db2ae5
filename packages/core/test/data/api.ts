/** The public names of the data floor and those beside it, and a check of a failure. */
import { expect } from "vitest";

export * from "../../src/data/public.ts";
export * from "../../src/types/public.ts";

export function expectFailure(action, code, message) {
  expect(action).toThrow(
    expect.objectContaining({ name: "SheafError", code, message: expect.stringMatching(message) }),
  );
}
