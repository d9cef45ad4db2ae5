import { expect, test } from "vitest";
import { readIPC } from "../../src/formats/ipc/read.ts";
import { writeIPC } from "../../src/formats/ipc/write.ts";
import * as s from "./api.ts";
import { array, expectFailure, extensionValues } from "./api.ts";

const money = s.defineExtension({
  name: "example.money",
  storageType: () => s.int32(),
  encode: (value) => (typeof value === "string" ? parseInt(value) : value),
  decode: (cents, { currency }) => `${cents} ${currency}`,
});

test("an extension is defined, registered and unregistered, and its parameters survive IPC", () => {
  const type = money.type({ currency: "EUR" });
  expect(structuredClone(type)).toEqual(type);
  s.registerExtension(money);
  expectFailure(() => s.registerExtension(money), "INVALID", /already/);
  const column = readIPC(writeIPC(s.table({ price: array(["5 EUR", null, 7], type) }))).column("price");
  expect(money.parameters(column.type)).toEqual({ currency: "EUR" });
  expect(extensionValues(column)).toEqual(["5 EUR", null, "7 EUR"]);

  s.unregisterExtension(money.name);
  expectFailure(() => extensionValues(column), "NOT_FOUND", /example.money/);
  expectFailure(() => s.unregisterExtension(money.name), "NOT_FOUND", /example.money/);
  expect(column.toArray()).toEqual([5, null, 7]);
  expect(s.wrapExtension(s.storageOf(column), type).equals(column)).toBe(true);
});

test("parameters and storage that do not fit the definition are refused", () => {
  expectFailure(() => money.parameters(s.extensionType(money.name, s.int32(), "{")), "INVALID", /parameters/);
  expectFailure(() => money.parameters(s.extensionType(money.name, s.string(), "{}")), "INVALID", /stored as int32/);
  expectFailure(() => s.wrapExtension(array(["x"]), s.uuid()), "TYPE", /fixed_size_binary\[16\]/);
});

test("uuid, json and bool8 have the names and storage of the specification", () => {
  const text = "00112233-4455-6677-8899-aabbccddeeff";
  const ids = array([text.toUpperCase(), null], s.uuid());
  expect(ids.get(0)).toEqual(Uint8Array.from({ length: 16 }, (_, i) => 0x11 * i));
  expect(extensionValues(ids)).toEqual([text, null]);
  expectFailure(() => array(["nope"], s.uuid()), "INVALID", /^Row 0: "nope" is not a UUID/);
  expect(extensionValues(array(['{"a":1}'], s.json(s.largeString())))).toEqual([{ a: 1 }]);
  expect(extensionValues(array([true, 0, -3], s.bool8()))).toEqual([true, false, true]);
  expect([s.uuid(), s.json(), s.bool8()].map((type) => [type.extensionName, type.serialized])).toEqual([
    ["arrow.uuid", ""],
    ["arrow.json", ""],
    ["arrow.bool8", ""],
  ]);
});

test("a tensor is stored in row-major order and read through its permutation", () => {
  const type = s.fixedShapeTensor(s.int8(), [2, 3], { permutation: [1, 0], dimNames: ["h", "w"] });
  expect(JSON.parse(type.serialized)).toEqual({ shape: [2, 3], permutation: [1, 0], dim_names: ["h", "w"] });
  const transposed = [
    [1, 4],
    [2, 5],
    [3, 6],
  ];
  const tensors = array([[1, 2, 3, 4, 5, 6], transposed], type);
  expect(tensors.get(1)).toEqual([1, 2, 3, 4, 5, 6]);
  expect(extensionValues(tensors)).toEqual([transposed, transposed]);
  expectFailure(
    () =>
      array(
        [
          [
            [1, 2, 3],
            [4, 5, 6],
          ],
        ],
        type,
      ),
    "INVALID",
    /shape 3 x 2/,
  );
  expectFailure(() => s.fixedShapeTensor(s.int8(), [2, 3], { permutation: [1, 1] }), "INVALID", /permutation/);
});
