/** Casts of lists, maps and structs. Only values that a reader can see are cast, so those under a null never fail. */
import { checkOffset, childOf, spansOf, validityOf } from "../../data/access.ts";
import type { ArrowArray } from "../../data/array.ts";
import { listArray, structArray } from "../../data/assemble.ts";
import { gather, nulls } from "../../data/gather.ts";
import { logicalValidityOf } from "../../data/logical-validity.ts";
import { allocate } from "../../memory/allocate.ts";
import { getBit } from "../../memory/bitmap.ts";
import type { DataType, Field, StructType } from "../../types/data-type.ts";
import { isListLike } from "../../types/predicates.ts";
import { typeEquals } from "../../types/type-equals.ts";
import { type Cast, type Conversion, lossMessage, type Planner, showRow } from "./conversion.ts";

export function planNestedCast(from: DataType, to: DataType, plan: Planner): Cast | undefined {
  if (from.id === "struct" && to.id === "struct") return planStruct(from, to, positionsByName(from, to), plan);
  if (!isListLike(from) || !isListLike(to)) return undefined;
  const [source, target] = [from.valueField.type, to.valueField.type];
  const castItems = from.id === "map" || to.id === "map" ? planEntries(source, target, plan) : plan(source, target);
  return castItems && ((array, conversion) => castList(array, to, castItems, conversion));
}

/** A map's key and item go by position, whatever their names. */
function planEntries(from: DataType, to: DataType, plan: Planner): Cast | undefined {
  if (from.id !== "struct" || to.id !== "struct" || from.fields.length !== 2 || to.fields.length !== 2)
    return undefined;
  return planStruct(from, to, [0, 1], plan);
}

/** Where each target field is in the source, or -1. Fields that share a name are paired in order. */
function positionsByName(from: StructType, to: StructType): number[] {
  const unused = new Map<string, number[]>(from.fields.map(({ name }) => [name, []]));
  from.fields.forEach(({ name }, position) => unused.get(name)!.push(position));
  return to.fields.map(({ name }) => unused.get(name)?.shift() ?? -1);
}

function planStruct(from: StructType, to: StructType, positions: readonly number[], plan: Planner): Cast | undefined {
  const casts = to.fields.map((field, i) =>
    positions[i] >= 0 ? planField(from.fields[positions[i]], field, positions[i], plan) : planMissingField(field),
  );
  if (!casts.every((cast) => cast !== undefined)) return undefined;
  return (array, conversion) => {
    const children = casts.map((cast) => cast(array, conversion));
    return structArray(to, array.length, children, validityOf(array));
  };
}

function planMissingField({ type, nullable }: Field): Cast | undefined {
  return nullable ? (parent) => nulls(parent.length, type) : undefined;
}

function planField(from: Field, to: Field, position: number, plan: Planner): Cast | undefined {
  const cast = plan(from.type, to.type);
  if (cast === undefined) return undefined;
  return (parent, conversion) => {
    const fail = (row: number, message: string): never =>
      conversion.fail(row, `Field ${JSON.stringify(from.name)}: ${message}`);
    const child = childOf(parent, position);
    const validity = validityOf(parent);
    const present = from.nullable && !to.nullable ? logicalValidityOf(child) : null;
    for (let row = 0; present !== null && row < child.length; row++) {
      if (!getBit(present, row) && (validity === null || getBit(validity, row))) {
        fail(row, "The value is null, and the target field is not nullable.");
      }
    }
    if (validity === null || typeEquals(from.type, to.type)) return cast(child, { ...conversion, fail });
    const visible = allocate(Int32Array, child.length).map((_, row) => (getBit(validity, row) ? row : -1));
    return cast(gather(child, visible), { ...conversion, fail });
  };
}

function castList(array: ArrowArray, type: DataType, castItems: Cast, conversion: Conversion): ArrowArray {
  const { length } = array;
  const { starts, ends, values } = spansOf(array);
  const validity = validityOf(array);
  const fixedSize = type.id === "fixed_size_list" ? type.listSize : undefined;
  const offsets = allocate(Int32Array, length + 1);
  let packed = true;
  for (let row = 0; row < length; row++) {
    const present = validity === null || getBit(validity, row);
    const size = present ? ends[row] - starts[row] : (fixedSize ?? 0);
    if (fixedSize !== undefined && size !== fixedSize) {
      conversion.fail(row, lossMessage(showRow(array, row), `has ${size} items, so it does not fit`, type));
    }
    packed &&= size === 0 || (present && starts[row] === starts[0] + offsets[row]);
    offsets[row + 1] = checkOffset(offsets[row] + size);
  }
  const items = packed
    ? values.slice(length === 0 ? 0 : starts[0], offsets[length])
    : gather(values, itemRows(starts, offsets, validity));
  const fail = (item: number, message: string): never =>
    conversion.fail(offsets.findIndex((offset) => offset > item) - 1, message);
  return listArray(type, offsets, castItems(items, { ...conversion, fail }), validity);
}

function itemRows(starts: Int32Array, offsets: Int32Array, validity: Uint8Array | null): Int32Array {
  const rows = allocate(Int32Array, offsets[starts.length]);
  for (let row = 0; row < starts.length; row++) {
    const present = validity === null || getBit(validity, row);
    for (let k = offsets[row]; k < offsets[row + 1]; k++) rows[k] = present ? starts[row] + k - offsets[row] : -1;
  }
  return rows;
}
