/** Lists, maps, structs and unions. */
import { isSheafError } from "../../base/error.ts";
import { asBytes } from "../../memory/allocate.ts";
import type { FixedSizeListType, ListType, MapType, StructType, UnionType } from "../../types/data-type.ts";
import { objectKeysOf } from "../../types/field.ts";
import { checkOffset } from "../access.ts";
import { ArrowArray } from "../array.ts";
import { listArray, structArray } from "../assemble.ts";
import { fingerprint } from "../distinct-rows.ts";
import { isValueObject, rethrowAt } from "../plain-values.ts";
import { FieldWriter, takesNull } from "./field-writer.ts";
import { isIterable, itemsOf, misfit, resized, trimmed, type Writer, wrongKind } from "./writer.ts";

/** An object that stands for a struct: not a list, a Date, bytes or one of the value classes. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null || isIterable(value) || isValueObject(value)) return false;
  return Object.prototype.toString.call(value) === "[object Object]";
}

/** A property, own or from the object's class. What every object inherits, such as `constructor`, does not count. */
export function propertyOf(record: Record<string, unknown>, key: string): unknown {
  return key in Object.prototype && !Object.hasOwn(record, key) ? undefined : record[key];
}

export function listWriter(type: ListType | FixedSizeListType | MapType): Writer {
  const isMap = type.id === "map";
  const fixedSize = type.id === "fixed_size_list" ? type.listSize : undefined;
  const child = new FieldWriter(type.valueField);
  let offsets = new Int32Array(1);
  return {
    resize: (rows) => void (offsets = resized(offsets, rows + 1)),
    write(row, value) {
      const given = isMap && isRecord(value) ? Object.entries(value) : value;
      if (!isIterable(given)) return wrongKind(value, type, isMap ? "a Map, an object or a list of pairs" : "an array");
      const items = itemsOf(given);
      if (items.length !== (fixedSize ?? items.length)) misfit(value, type, `it has ${items.length} items`);
      offsets[row + 1] = checkOffset(offsets[row] + items.length);
      child.writeAll(offsets[row], items, "Item", 0);
    },
    skip(row) {
      offsets[row + 1] = checkOffset(offsets[row] + (fixedSize ?? 0));
      for (let at = offsets[row]; at < offsets[row + 1]; at++) child.skip(at);
    },
    finish: (length) => listArray(type, trimmed(offsets, length + 1), child.finish(offsets[length])),
  };
}

/** Takes an object or a Map, whose other keys are ignored, or a list with a value for each field. */
export function structWriter(type: StructType, noun = "Field"): Writer {
  const keys = objectKeysOf(type.fields);
  const children = type.fields.map((field) => new FieldWriter(field));
  return {
    resize: (rows) => children.forEach((child) => child.reserve(rows)),
    write(row, value) {
      const list =
        value instanceof Map ? keys.map((key): unknown => value.get(key)) : Array.isArray(value) ? value : null;
      if (list === null && !isRecord(value)) wrongKind(value, type, "an object");
      if (list !== null && list.length !== keys.length) misfit(value, type, `it has ${list.length} items`);
      let c = 0;
      try {
        for (; c < keys.length; c++) {
          children[c].write(row, list === null ? propertyOf(value as Record<string, unknown>, keys[c]) : list[c]);
        }
      } catch (error) {
        rethrowAt(`${noun} ${JSON.stringify(keys[c])}`, error);
      }
    },
    skip: (row) => children.forEach((child) => child.skip(row)),
    finish: (length) =>
      structArray(
        type,
        length,
        children.map((child) => child.finish(length)),
      ),
  };
}

const MEMBER = /* @__PURE__ */ Symbol.for("sheaf.unionMember");

/** A value for `array` or a builder that goes in the member of a union with this type code. */
export function unionValue(typeCode: number, value: unknown): unknown {
  return { [MEMBER]: typeCode, value };
}

export function unionWriter(type: UnionType): Writer {
  const dense = type.id === "dense_union";
  const children = type.fields.map((field) => new FieldWriter(field));
  const counts = children.map(() => 0);
  const nullMember = Math.max(0, type.fields.findIndex(takesNull));
  let codes = new Uint8Array(0);
  let offsets = new Int32Array(0);

  function place(row: number, member: number, fill: (child: FieldWriter, at: number) => void): void {
    if (member >= children.length) misfit(null, type, "it has no members");
    fill(children[member], dense ? counts[member] : row);
    codes[row] = type.typeCodes[member];
    if (dense) offsets[row] = counts[member]++;
    else children.forEach((child, c) => c !== member && child.skip(row));
  }

  return {
    resize(rows) {
      codes = resized(codes, rows);
      if (dense) offsets = resized(offsets, rows);
    },
    write(row, given) {
      const tagged = isRecord(given) && MEMBER in given;
      const member = tagged ? type.typeCodes.indexOf(given[MEMBER] as number) : chooseMember(type, given);
      const value = tagged ? given.value : given;
      if (member < 0) misfit(value, type, tagged ? "no member has that type code" : "no member takes it");
      place(row, member, (child, at) => child.write(at, value));
    },
    skip: (row) => place(row, nullMember, (child, at) => child.skip(at)),
    finish(length) {
      const buffers = [trimmed(codes, length), ...(dense ? [asBytes(trimmed(offsets, length))] : [])];
      const members = children.map((child, c) => child.finish(dense ? counts[c] : length));
      return new ArrowArray({ type, length, buffers, children: members });
    },
  };
}

/** The first member that gives the value back unchanged, else the first that takes it, else -1. */
function chooseMember(type: UnionType, value: unknown): number {
  let fallback = -1;
  for (const [member, field] of type.fields.entries()) {
    try {
      const trial = new FieldWriter(field);
      trial.write(0, value);
      const stored = trial.finish(1).get(0);
      if (typeof stored === typeof value && fingerprint(stored) === fingerprint(value)) return member;
      if (fallback < 0) fallback = member;
    } catch (error) {
      if (!isSheafError(error)) throw error;
    }
  }
  return fallback;
}
