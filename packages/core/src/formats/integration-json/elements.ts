/** The elements of fixed-width buffers, as the integration format spells them. */
import { INLINE_BYTES } from "../../data/byte-strings.ts";
import { dataViewOf } from "../../io/bytes.ts";
import { halfToNumber, numberToHalf } from "../../memory/float16.ts";
import { decodeUtf8, encodeUtf8 } from "../../memory/utf8.ts";
import type { DataType } from "../../types/data-type.ts";
import { byteWidthOf, layoutOf, storageTypeOf } from "../../types/layout.ts";
import { isDecimal, isString, isUnsigned } from "../../types/predicates.ts";
import { fromHex, notA, toHex } from "./json-text.ts";

export interface Element {
  readonly width: number;
  /** From `width` bytes. */
  toJson(bytes: Uint8Array): unknown;
  /** Into `width` zeroed bytes. */
  store(json: unknown, bytes: Uint8Array): void;
}

/** Integers of 64 bits or more are strings, unless `quoted` says otherwise. */
function integerElement(width: number, signed = true, quoted = width >= 8): Element {
  const wrap = (value: bigint): bigint => (signed ? BigInt.asIntN(8 * width, value) : BigInt.asUintN(8 * width, value));
  return {
    width,
    toJson(bytes) {
      const value = wrap(bytes.reduceRight((high, byte) => (high << 8n) | BigInt(byte), 0n));
      return quoted ? String(value) : value;
    },
    store(json, bytes) {
      const value = /^-?\d{1,80}$/.test(String(json)) ? BigInt(String(json)) : undefined;
      if (value === undefined || wrap(value) !== value) throw notA(`whole number that fits ${8 * width} bits`, json);
      bytes.forEach((_, i) => (bytes[i] = Number((value >> BigInt(8 * i)) & 0xffn)));
    },
  };
}

function floatElement(width: number): Element {
  return {
    width,
    toJson(bytes) {
      const view = dataViewOf(bytes);
      return width === 2
        ? halfToNumber(view.getUint16(0, true))
        : width === 4
          ? view.getFloat32(0, true)
          : view.getFloat64(0, true);
    },
    store(json, bytes) {
      const [view, value] = [dataViewOf(bytes), Number(json)];
      if (typeof json !== "number" && !/^-?(\d+|NaN|Infinity)$/.test(String(json))) throw notA("number", json);
      if (width === 2) view.setUint16(0, numberToHalf(value), true);
      else if (width === 4) view.setFloat32(0, value, true);
      else view.setFloat64(0, value, true);
    },
  };
}

/** An object whose values lie one after another. */
function recordElement(members: Readonly<Record<string, Element>>): Element {
  let width = 0;
  const parts = Object.entries(members).map(([key, member]) => ({
    key,
    member,
    start: width,
    end: (width += member.width),
  }));
  return {
    width,
    toJson: (bytes) =>
      Object.fromEntries(parts.map(({ key, member, start, end }) => [key, member.toJson(bytes.subarray(start, end))])),
    store(json, bytes) {
      for (const { key, member, start, end } of parts)
        member.store((Object(json) as Record<string, unknown>)[key], bytes.subarray(start, end));
    },
  };
}

function hexElement(width: number): Element {
  return {
    width,
    toJson: toHex,
    store(json, bytes) {
      const value = fromHex(json);
      if (value.length !== width) throw notA(`value of ${width} bytes`, json);
      bytes.set(value);
    },
  };
}

/** For a fixed-width type, or a dictionary's indices. */
function elementOf(type: DataType): Element {
  const storage = storageTypeOf(type);
  const width = byteWidthOf(storage);
  const int32 = integerElement(4);
  switch (storage.id) {
    case "dictionary":
      return elementOf(storage.indexType);
    case "float16":
    case "float32":
    case "float64":
      return floatElement(width);
    case "fixed_size_binary":
      return hexElement(width);
    case "day_time_interval":
      return recordElement({ days: int32, milliseconds: int32 });
    case "month_day_nano_interval":
      return recordElement({ months: int32, days: int32, nanoseconds: integerElement(8, true, false) });
    default:
      return integerElement(width, !isUnsigned(storage), width >= 8 || isDecimal(storage));
  }
}

function viewElement(type: DataType): Element {
  const int32 = integerElement(4);
  const long = recordElement({ SIZE: int32, PREFIX_HEX: hexElement(4), BUFFER_INDEX: int32, OFFSET: int32 });
  return {
    width: 16,
    toJson(bytes) {
      const size = dataViewOf(bytes).getUint32(0, true);
      return size > INLINE_BYTES
        ? long.toJson(bytes)
        : { SIZE: size, INLINED: bytesToJson(type, bytes.subarray(4, 4 + size)) };
    },
    store(json, bytes) {
      const { SIZE, INLINED } = Object(json) as Record<string, unknown>;
      if (Number(SIZE) > INLINE_BYTES) return long.store(json, bytes);
      const value = bytesFromJson(type, INLINED);
      if (value.length !== SIZE) throw notA("view whose SIZE is that of its value", json);
      bytes.set([value.length, 0, 0, 0, ...value]);
    },
  };
}

/** Strings are themselves, and binary values are hexadecimal. */
export function bytesToJson(type: DataType, bytes: Uint8Array): string {
  return isString(storageTypeOf(type)) ? decodeUtf8(bytes) : toHex(bytes);
}

export function bytesFromJson(type: DataType, json: unknown): Uint8Array {
  if (!isString(storageTypeOf(type))) return fromHex(json);
  if (typeof json !== "string") throw notA("string", json);
  return encodeUtf8(json);
}

/** The keys under which a layout's buffers of fixed-width elements appear, in the order of the buffers. */
export function elementBuffersOf(type: DataType): readonly (readonly [key: string, element: Element])[] {
  const layout = layoutOf(type);
  switch (layout.kind) {
    case "fixed":
    case "dictionary":
      return [["DATA", elementOf(type)]];
    case "view":
      return [["VIEWS", viewElement(type)]];
    case "variable":
    case "list":
      return [["OFFSET", integerElement(layout.offsetWidth)]];
    case "list_view":
      return ["OFFSET", "SIZE"].map((key) => [key, integerElement(layout.offsetWidth)]);
    case "union":
      return [["TYPE_ID", integerElement(1)], ...(layout.dense ? [["OFFSET", integerElement(4)] as const] : [])];
    default:
      return [];
  }
}
