/** Arrays over memory that already exists. */
import { SheafError } from "../base/error.ts";
import { asBytes } from "../memory/allocate.ts";
import type { DataType } from "../types/data-type.ts";
import { formatType } from "../types/format-type.ts";
import { childFieldsOf, layoutOf, storageTypeOf } from "../types/layout.ts";
import type { ArrayData } from "./array-data.ts";
import { ArrowArray, isArrowArray, partsOf } from "./array.ts";
import { ChunkedArray, type Column } from "./chunked-array.ts";
import type { ValidateOptions } from "./validate-values.ts";

type Memory = ArrayBufferView | ArrayBufferLike;

/** The parts of an array in Arrow's columnar format. The validity bitmap is held apart from the other buffers. */
export interface ArrayParts<T extends DataType = DataType> extends Omit<ArrayData<T>, "validity" | "buffers"> {
  readonly validity?: Memory | null;
  readonly buffers?: readonly Memory[];
}

/** An array from its parts, which are validated. A buffer is copied only if it is not aligned for its elements. */
export function fromBuffers<T extends DataType>(parts: ArrayParts<T>, options?: ValidateOptions): ArrowArray<T> {
  const inner = [...(parts?.children ?? []), ...(parts?.dictionary ? [parts.dictionary] : [])];
  if (typeof parts?.type?.id !== "string" || !inner.every(isArrowArray)) {
    throw new SheafError(
      "TYPE",
      "fromBuffers takes { type, length, buffers }. Children and a dictionary are ArrowArrays.",
    );
  }
  const buffers = parts.buffers?.map((buffer, i) => {
    const bytes = bytesIn(buffer);
    return bytes.byteOffset % alignmentOf(parts.type, i) === 0 ? bytes : bytes.slice();
  });
  const array = new ArrowArray({
    ...parts,
    buffers,
    validity: parts.validity && bytesIn(parts.validity),
    nullCount: undefined,
  });
  array.validate(options);
  if ((parts.nullCount ?? array.nullCount) === array.nullCount) return array;
  throw new SheafError(
    "INVALID",
    `The null count is given as ${parts.nullCount}, but there are ${array.nullCount} nulls.`,
  );
}

/**
 * The same memory read as another type with the same layout, such as int64 as timestamp or binary as string. No value
 * is converted, and only the structure is checked.
 */
export function viewAs<T extends DataType>(column: ArrowArray, type: T): ArrowArray<T>;
export function viewAs<T extends DataType>(column: ChunkedArray, type: T): ChunkedArray<T>;
export function viewAs<T extends DataType>(column: Column, type: T): Column<T>;
export function viewAs(column: Column, type: DataType): Column {
  if (!sameLayout(column.type, type)) {
    const problem = `${formatType(column.type)} cannot be viewed as ${formatType(type)}, which has another layout.`;
    throw new SheafError("TYPE", `${problem} Cast it instead.`);
  }
  return column.kind === "array"
    ? retype(column, type)
    : new ChunkedArray(
        type,
        column.chunks.map((chunk) => retype(chunk, type)),
      );
}

function retype(array: ArrowArray, type: DataType): ArrowArray {
  const inner = innerTypesOf(type);
  const children = array.children.map((child, c) => retype(child, inner[c]));
  return fromBuffers({
    ...partsOf(array),
    type,
    children,
    dictionary: array.dictionary && retype(array.dictionary, inner[0]),
  });
}

function sameLayout(a: DataType, b: DataType): boolean {
  const [left, right] = [a, b].map(innerTypesOf);
  if (JSON.stringify(layoutOf(a)) !== JSON.stringify(layoutOf(b)) || left.length !== right.length) return false;
  return left.every((inner, i) => sameLayout(inner, right[i]));
}

function innerTypesOf(type: DataType): DataType[] {
  const storage = storageTypeOf(type);
  return storage.id === "dictionary" ? [storage.valueType] : childFieldsOf(type).map((child) => child.type);
}

function bytesIn(memory: Memory): Uint8Array {
  if (ArrayBuffer.isView(memory)) return asBytes(memory);
  if (typeof memory?.byteLength === "number") return new Uint8Array(memory);
  throw new SheafError("TYPE", "A buffer is a typed array or an ArrayBuffer. The validity bitmap goes in `validity`.");
}

function alignmentOf(type: DataType, buffer: number): number {
  const layout = layoutOf(type);
  if (layout.kind === "union") return buffer === 0 ? 1 : 4;
  if (layout.kind === "list_view") return layout.offsetWidth;
  if (buffer > 0 || layout.kind === "bits" || storageTypeOf(type).id === "fixed_size_binary") return 1;
  return Math.min(8, "byteWidth" in layout ? layout.byteWidth : "offsetWidth" in layout ? layout.offsetWidth : 8);
}
