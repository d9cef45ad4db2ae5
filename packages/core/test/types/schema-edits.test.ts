import { expect, test } from "vitest";
import { appendField, field, insertField, int8, removeField, schema, setField } from "../../src/types/public.ts";

test("a schema's fields are added, replaced and removed, and its metadata stays", () => {
  const base = schema({ a: int8(), b: int8() }, { key: "value" });
  const c = field("c", int8());
  const edited = [appendField(base, c), insertField(base, 1, c), setField(base, "a", c), removeField(base, 0)];
  expect(edited.map(({ names }) => names.join(""))).toEqual(["abc", "acb", "cb", "b"]);
  for (const { metadata } of edited) expect(metadata.get("key")).toBe("value");
  expect(() => insertField(base, 3, c)).toThrow(/from 0 to 2/);
  expect(() => removeField(base, "c")).toThrow(/no column "c"/);
});
