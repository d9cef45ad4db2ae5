import { expect, test } from "vitest";
import { nulls } from "../../src/data/gather.ts";

test("nulls without a type have the null type", () => {
  expect(nulls(2)).toMatchObject({ type: { id: "null" }, length: 2, nullCount: 2 });
});
