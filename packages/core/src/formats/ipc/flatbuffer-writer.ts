/** Writes flatbuffers front to back. The `flatbuffers` runtime would take a twelfth of an IPC bundle's size budget. */
import { int64Bytes } from "../../io/bytes.ts";
import { asBytes, grow } from "../../memory/allocate.ts";
import { encodeUtf8 } from "../../memory/utf8.ts";

/** A table's fields, by id. */
export type TableFields = readonly (FlatValue | undefined)[];

export type FlatValue = boolean | Integer | Referent;

interface Integer {
  readonly int: number;
  readonly width: 1 | 2 | 4 | 8;
}

/** What a table holds a pointer to. */
type Referent =
  | string
  | { readonly table: TableFields }
  | { readonly tables: readonly TableFields[] }
  /** A vector of scalars or structs of `width` bytes each, already laid out. */
  | { readonly structs: Uint8Array; readonly width: number };

const POINTER_BYTES = 4;

export function buildFlatbuffer(root: TableFields): Uint8Array {
  let bytes = new Uint8Array(256);
  let end = POINTER_BYTES;

  /** Appends `data` at the next position that is `remainder` past a multiple of `alignment`. */
  function append(data: Uint8Array, alignment = 1, remainder = 0): number {
    const at = end + ((remainder - end) & (alignment - 1));
    end = at + data.length;
    bytes = grow(bytes, end);
    bytes.set(data, at);
    return at;
  }

  /** Appends a value, and sets the pointer at `pointer` to it. */
  function link(pointer: number, value: Referent): void {
    const at = typeof value === "object" && "table" in value ? addTable(value.table) : addVector(value);
    bytes.set(littleEndian(at - pointer), pointer);
  }

  function addTable(fields: TableFields): number {
    // The vtable holds its own size, the table's size, and the position of each field in the table.
    const vtable = new Uint16Array(2 + fields.length);
    const vtableAt = append(asBytes(vtable), 2);
    const at = append(littleEndian(0), 4);
    fields.forEach((value, id) => {
      if (value === undefined) return;
      const { int, width } = isReferent(value) ? { int: 0, width: POINTER_BYTES } : scalarOf(value);
      vtable[2 + id] = append(littleEndian(int, width), width) - at;
    });
    vtable.set([vtable.byteLength, end - at]);
    bytes.set(asBytes(vtable), vtableAt);
    bytes.set(littleEndian(at - vtableAt), at);
    fields.forEach((value, id) => isReferent(value) && link(at + vtable[2 + id], value));
    return at;
  }

  function addVector(value: Exclude<Referent, { table: TableFields }>): number {
    // The length lies just before a multiple of 8, so that the elements are aligned whatever their width.
    const start = (length: number, elements: Uint8Array): number => {
      const at = append(littleEndian(length), 8, 4);
      append(elements);
      return at;
    };
    if (typeof value === "string") {
      const text = encodeUtf8(`${value}\0`);
      return start(text.length - 1, text);
    }
    if ("structs" in value) return start(value.structs.length / value.width, value.structs);
    const at = start(value.tables.length, new Uint8Array(POINTER_BYTES * value.tables.length));
    value.tables.forEach((table, i) => link(at + 4 + POINTER_BYTES * i, { table }));
    return at;
  }

  link(0, { table: root });
  return bytes.subarray(0, end);
}

function isReferent(value: FlatValue | undefined): value is Referent {
  return typeof value === "string" || (typeof value === "object" && !("int" in value));
}

function scalarOf(value: boolean | Integer): Integer {
  return typeof value === "boolean" ? { int: Number(value), width: 1 } : value;
}

function littleEndian(value: number, width = 4): Uint8Array {
  return int64Bytes([value]).subarray(0, width);
}
