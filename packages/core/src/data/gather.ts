import { SheafError } from "../base/error.ts";
import { allocate, asBytes } from "../memory/allocate.ts";
import { getBit, newBitmap, setBit } from "../memory/bitmap.ts";
import type { DataType } from "../types/data-type.ts";
import { byteWidthOf, childFieldsOf, layoutOf, storageTypeOf } from "../types/layout.ts";
import {
  checkOffset,
  childOf,
  elementClassOf,
  elementsOf,
  runFinder,
  spansOf,
  unionRowsOf,
  valuesOf,
} from "./access.ts";
import { ArrowArray } from "./array.ts";
import { fixedArray, listArray, structArray } from "./assemble.ts";
import { bytesArray, bytesOf, copyBytes } from "./byte-strings.ts";

/** The given rows of an array of any type, in a new array. A row of -1 gives null; all others must be in bounds. */
export function gather<T extends DataType>(array: ArrowArray<T>, rows: Int32Array): ArrowArray<T> {
  const { type, buffers, dictionary } = array;
  const { length } = rows;
  const layout = layoutOf(type);
  if (layout.kind === "null") return new ArrowArray({ type, length });
  if (layout.kind === "union") return gatherUnion(array, rows, layout.dense, layout.typeCodes);
  if (layout.kind === "run_end") return gatherRuns(array, rows);

  const mayBeNull = array.nullCount > 0 || rows.includes(-1);
  const validity = mayBeNull ? gatherBits(array.validity, array.offset, rows) : null;
  switch (layout.kind) {
    case "bits":
      return fixedArray(type, length, gatherBits(buffers[0], array.offset, rows), validity);
    case "fixed":
    case "dictionary": {
      const values = gatherFixed(valuesOf(array, Uint8Array), layout.byteWidth, rows);
      return new ArrowArray({ type, length, validity, buffers: [values], dictionary });
    }
    case "view": {
      const views = gatherFixed(elementsOf(array, 0, 16, Uint8Array), 16, rows);
      return new ArrowArray({ type, length, validity, buffers: [views, ...buffers.slice(1)] });
    }
    case "variable": {
      const source = bytesOf(array);
      const offsets = gatherOffsets(source.offsets, source.offsets.subarray(1), rows, validity, 0);
      const data = allocate(Uint8Array, offsets[length]);
      for (let i = 0; i < length; i++) {
        const size = offsets[i + 1] - offsets[i];
        if (size > 0) copyBytes(source.data, source.offsets[rows[i]], data, offsets[i], size);
      }
      return bytesArray(type, { offsets, data }, validity);
    }
    case "list":
    case "list_view":
    case "fixed_list": {
      const { starts, ends, values } = spansOf(array);
      const offsets = gatherOffsets(starts, ends, rows, validity, layout.kind === "fixed_list" ? layout.listSize : 0);
      const items = allocate(Int32Array, offsets[length]);
      for (let i = 0; i < length; i++) {
        for (let k = offsets[i]; k < offsets[i + 1]; k++)
          items[k] = rows[i] < 0 ? -1 : starts[rows[i]] + k - offsets[i];
      }
      return listArray(type, offsets, gather(values, items), validity);
    }
    case "struct":
      return structArray(
        type,
        length,
        array.children.map((_, c) => gather(childOf(array, c), rows)),
        validity,
      );
  }
}

/** An array of `length` nulls of any type. */
export function nulls<T extends DataType>(length: number, type: T): ArrowArray<T> {
  return gather(emptyArray(type), allocate(Int32Array, length).fill(-1));
}

export function emptyArray<T extends DataType>(type: T): ArrowArray<T> {
  const layout = layoutOf(type);
  const storage = storageTypeOf(type);
  const none = ["null", "fixed_list", "struct", "run_end"].includes(layout.kind);
  const two = layout.kind === "variable" || layout.kind === "list_view" || (layout.kind === "union" && layout.dense);
  return new ArrowArray({
    type,
    length: 0,
    buffers: Array.from({ length: none ? 0 : two ? 2 : 1 }, () => new Uint8Array(8)),
    children: childFieldsOf(type).map((child) => emptyArray(child.type)),
    dictionary: storage.id === "dictionary" ? emptyArray(storage.valueType) : null,
  });
}

/** `null` stands for a bitmap with every bit set. */
function gatherBits(bits: Uint8Array | null, offset: number, rows: Int32Array): Uint8Array {
  const gathered = newBitmap(rows.length);
  for (let i = 0; i < rows.length; i++) {
    if (rows[i] >= 0 && (bits === null || getBit(bits, offset + rows[i]))) setBit(gathered, i);
  }
  return gathered;
}

function gatherFixed(bytes: Uint8Array, width: number, rows: Int32Array): Uint8Array {
  const gathered = allocate(Uint8Array, rows.length * width);
  if (width % 4 !== 0 || bytes.byteOffset % 4 !== 0) {
    for (let i = 0; i < rows.length; i++)
      if (rows[i] >= 0) copyBytes(bytes, rows[i] * width, gathered, i * width, width);
    return gathered;
  }
  const [source, target] = [bytes, gathered].map((b) => new Int32Array(b.buffer, b.byteOffset, b.length / 4));
  const words = width / 4;
  for (let i = 0; i < rows.length; i++) {
    if (rows[i] >= 0) for (let k = 0; k < words; k++) target[i * words + k] = source[rows[i] * words + k];
  }
  return gathered;
}

function gatherOffsets(
  starts: Int32Array,
  ends: Int32Array,
  rows: Int32Array,
  validity: Uint8Array | null,
  nullSize: number,
): Int32Array {
  const offsets = allocate(Int32Array, rows.length + 1);
  let total = 0;
  for (let i = 0; i < rows.length; i++) {
    total += validity === null || getBit(validity, i) ? ends[rows[i]] - starts[rows[i]] : nullSize;
    offsets[i + 1] = total;
  }
  checkOffset(total);
  return offsets;
}

/** A union has no validity, so a null row is a null in its first child. */
function gatherUnion<T extends DataType>(
  array: ArrowArray<T>,
  rows: Int32Array,
  dense: boolean,
  typeCodes: readonly number[],
): ArrowArray<T> {
  const { type } = array;
  const { length } = rows;
  const source = unionRowsOf(array);
  const members = Uint8Array.from(rows, (row) => (row < 0 ? 0 : source.children[row]));
  const codes = members.map((member) => typeCodes[member]);
  if (!dense) {
    const children = array.children.map((_, c) => gather(childOf(array, c), rows));
    return new ArrowArray({ type, length, buffers: [codes], children });
  }
  const picked = array.children.map((): number[] => []);
  const offsets = rows.map((row, i) => picked[members[i]].push(row < 0 ? -1 : source.rows[row]) - 1);
  const children = array.children.map((child, c) => gather(child, Int32Array.from(picked[c])));
  return new ArrowArray({ type, length, buffers: [codes, asBytes(offsets)], children });
}

function gatherRuns<T extends DataType>(array: ArrowArray<T>, rows: Int32Array): ArrowArray<T> {
  const runAt = runFinder(array);
  const runs: number[] = [];
  const ends: number[] = [];
  for (let i = 0; i < rows.length; i++) {
    const run = rows[i] < 0 ? -1 : runAt(rows[i]);
    if (runs.at(-1) !== run) runs.push(run);
    ends[runs.length - 1] = i + 1;
  }
  const children = [runEndsArray(array.children[0].type, ends), gather(array.children[1], Int32Array.from(runs))];
  return new ArrowArray({ type: array.type, length: rows.length, children });
}

/** The first child of a run-end encoded array. */
export function runEndsArray(type: DataType, ends: ArrayLike<number>): ArrowArray {
  if (ends.length > 0 && ends[ends.length - 1] >= 2 ** (8 * byteWidthOf(type) - 1)) {
    throw new SheafError("INVALID", `Run ends of type ${type.id} cannot count ${ends[ends.length - 1]} rows.`);
  }
  const values = allocate(elementClassOf(type), ends.length);
  for (let i = 0; i < ends.length; i++) values[i] = type.id === "int64" ? BigInt(ends[i]) : ends[i];
  return fixedArray(type, ends.length, values);
}
