import { ByteBuffer } from "flatbuffers";
import { expect, test } from "vitest";
import { buildFlatbuffer } from "../../../src/formats/ipc/flatbuffer-writer.ts";

test.each(["", "a", "é€", "four"])("fields are aligned, and vtables follow their parents, after %j", (name) => {
  const leaf = [true, undefined, { int: -(2 ** 40), width: 8 }, { int: -2, width: 2 }];
  const parent = [name, { table: leaf }, { structs: new Uint8Array(16).fill(7), width: 16 }];
  const data = new ByteBuffer(buildFlatbuffer([{ tables: [parent, parent] }]));
  const fieldAt = (table, id) => table + data.__offset(table, 4 + 2 * id);
  const vector = data.__vector(fieldAt(data.__indirect(0), 0));
  for (const outer of [vector, vector + 4].map((at) => data.__indirect(at))) {
    const inner = data.__indirect(fieldAt(outer, 1));
    expect(data.__string(fieldAt(outer, 0))).toBe(name);
    expect([data.readInt64(fieldAt(inner, 2)), data.readInt16(fieldAt(inner, 3))]).toEqual([-(2n ** 40n), -2]);
    expect(fieldAt(inner, 1)).toBe(inner);
    expect([fieldAt(inner, 2) % 8, fieldAt(inner, 3) % 2, data.__vector(fieldAt(outer, 2)) % 8]).toEqual([0, 0, 0]);
    // Polars looks for a vtable only from the parent on.
    expect(inner - data.readInt32(inner)).toBeGreaterThan(outer);
  }
});
