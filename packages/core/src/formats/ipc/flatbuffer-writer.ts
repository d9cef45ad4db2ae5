/** Lays a flatbuffer out from the front: each table comes after its vtable, and before all that it points to. */
import { encodeUtf8 } from "../../memory/utf8.ts";

/** A table's fields, by id. */
export type TableFields = readonly (FlatValue | undefined)[];

export type FlatValue =
  | boolean
  | string
  | { readonly int: number; readonly width: 1 | 2 | 4 | 8 }
  | { readonly table: TableFields }
  | { readonly tables: readonly TableFields[] }
  /** A vector of scalars or structs of `width` bytes each, already laid out. */
  | { readonly structs: Uint8Array; readonly width: number };

export function buildFlatbuffer(root: TableFields): Uint8Array {
  const bytes: number[] = [];

  /** Writes a little-endian integer, by default at the end, and returns its position. */
  function put(value: number, width: number, at = bytes.length): number {
    for (let i = 0; i < width; i++, value = Math.floor(value / 256)) bytes[at + i] = value & 0xff;
    return at;
  }

  /** Pads, so that what follows a prefix of 4 bytes is aligned. Tables and vectors both have such a prefix. */
  function putPrefix(value: (at: number) => number, alignment: number): number {
    while ((bytes.length + 4) % alignment !== 0) bytes.push(0);
    return put(value(bytes.length), 4);
  }

  function addVector(length: number, alignment: number, items: Uint8Array): number {
    const at = putPrefix(() => length, alignment);
    for (const byte of items) bytes.push(byte);
    return at;
  }

  function addTable(fields: TableFields): number {
    const widths = Array.from(fields, widthOf);
    // With the widest first, every field is aligned.
    const order = [...fields.keys()].filter((id) => widths[id] > 0).sort((a, b) => widths[b] - widths[a]);
    const offsets = widths.map(() => 0);
    let size = 4;
    for (const id of order) [offsets[id], size] = [size, size + widths[id]];

    // Tables share no vtable, since Polars refuses one that lies before the table's parent.
    put(0, bytes.length % 2);
    const vtable = bytes.length;
    for (const entry of [4 + 2 * fields.length, size, ...offsets]) put(entry, 2);
    const table = putPrefix((at) => at - vtable, widths.includes(8) ? 8 : 4);
    put(0, size - 4);
    for (const id of order) put(contentOf(fields[id]!, table + offsets[id]), widths[id], table + offsets[id]);
    return table;
  }

  /** What the field at a position holds: its value, or the distance to what it points to, which is added here. */
  function contentOf(value: FlatValue, at: number): number {
    if (typeof value === "boolean") return Number(value);
    if (typeof value === "string") {
      const text = encodeUtf8(`${value}\0`);
      return addVector(text.length - 1, 4, text) - at;
    }
    if ("int" in value) return value.int;
    if ("table" in value) return addTable(value.table) - at;
    if ("structs" in value) return addVector(value.structs.length / value.width, 8, value.structs) - at;
    const vector = addVector(value.tables.length, 4, new Uint8Array(4 * value.tables.length));
    value.tables.forEach((table, i) => point(vector + 4 + 4 * i, table));
    return vector - at;
  }

  function point(at: number, table: TableFields): void {
    put(addTable(table) - at, 4, at);
  }

  point(put(0, 4), root);
  return new Uint8Array(bytes);
}

function widthOf(value: FlatValue | undefined): number {
  if (value === undefined) return 0;
  if (typeof value === "boolean") return 1;
  return typeof value === "object" && "int" in value ? value.width : 4;
}
