/** Random types, values and arrays for property tests. */
import fc from "fast-check";
import { ArrowArray } from "../../src/data/array.ts";
import { array, chunkedArray, table } from "../../src/data/from-values.ts";
import { halfToNumber } from "../../src/memory/float16.ts";
import { byteWidthOf } from "../../src/types/layout.ts";
import * as t from "../../src/types/public.ts";

const UNITS = ["s", "ms", "us", "ns"];
const TICKS_IN_DAY = { s: 86_400n, ms: 86_400_000n, us: 86_400_000_000n, ns: 86_400_000_000_000n };

export const INTEGER_TYPES = [t.int8(), t.int16(), t.int32(), t.int64(), t.uint8(), t.uint16(), t.uint32(), t.uint64()];

/** One or more of every type that holds no other. */
export const FLAT_TYPES = [
  ...[t.nullType(), t.bool(), ...INTEGER_TYPES, t.float16(), t.float32(), t.float64()],
  ...[t.decimal32(9, 2), t.decimal64(18, 0), t.decimal128(38, 10), t.decimal128(5, -2), t.decimal256(76, 20)],
  ...[t.string(), t.largeString(), t.stringView(), t.binary(), t.largeBinary(), t.binaryView(), t.fixedSizeBinary(3)],
  ...[t.date32(), t.date64(), t.time32("s"), t.time32("ms"), t.time64("us"), t.time64("ns")],
  ...UNITS.flatMap((unit) => [t.timestamp(unit), t.duration(unit)]),
  ...[t.timestamp("ms", "UTC"), t.timestamp("us", "America/New_York")],
  ...[t.monthInterval(), t.dayTimeInterval(), t.monthDayNanoInterval()],
];

export const flatType = () => fc.constantFrom(...FLAT_TYPES);

/** Any type, with up to `depth` levels of other types inside. */
export function anyType(depth = 2) {
  if (depth === 0) return flatType();
  const inner = anyType(depth - 1);
  const fields = (minLength) =>
    fc.array(inner, { minLength, maxLength: 3 }).map((types) => types.map((type, i) => t.field("cab"[i], type)));
  // IPC cannot put these directly inside an encoding or an extension.
  const bare = inner.filter((type) => !["dictionary", "run_end_encoded", "extension"].includes(type.id));
  const key = fc.constantFrom(t.string(), t.int32(), t.uint64());
  return fc.oneof(
    { weight: 5, arbitrary: flatType() },
    {
      weight: 2,
      arbitrary: fc
        .tuple(fc.constantFrom(t.list, t.largeList, t.listView, t.largeListView), inner)
        .map(([make, item]) => make(item)),
    },
    fc.tuple(inner, fc.nat(3)).map(([item, size]) => t.fixedSizeList(item, size)),
    fields(0).map((members) => t.struct(members)),
    fc.tuple(key, inner).map(([keyType, item]) => t.map(keyType, item)),
    fc
      .tuple(fc.constantFrom(t.sparseUnion, t.denseUnion), fields(1))
      .map(([make, members]) => make(members, [5, 0, 127].slice(0, members.length))),
    fc
      .tuple(fc.constantFrom(...INTEGER_TYPES.filter((type) => byteWidthOf(type) > 1 || depth > 1)), bare)
      .map(([index, values]) => t.dictionary(index, values)),
    fc
      .tuple(fc.constantFrom(t.int16(), t.int32(), t.int64()), bare)
      .map(([ends, values]) => t.runEndEncoded(ends, values)),
    bare.map((storage) => t.extensionType("example.tag", storage, '{"v":1}')),
  );
}

const signed = (bits) => fc.bigInt(-(2n ** BigInt(bits - 1)), 2n ** BigInt(bits - 1) - 1n);

/** A value of the type as an array gives it back, or null. */
export function valueOf(type) {
  return fc.option(presentValueOf(type), { freq: 4 });
}

function presentValueOf(type) {
  const { id, unit } = type;
  const bits = 8 * byteWidthOf(type);
  if (/^u?int/.test(id) || id === "month_interval") {
    const integer = id.startsWith("u") ? fc.bigInt(0n, 2n ** BigInt(bits) - 1n) : signed(bits);
    return bits === 64 ? integer : integer.map(Number);
  }
  if (id.startsWith("decimal")) {
    const max = 10n ** BigInt(type.precision) - 1n;
    return fc.bigInt(-max, max).map((unscaled) => new t.Decimal(unscaled, type.scale));
  }
  if (id.includes("string"))
    return fc.oneof(fc.string({ maxLength: 30, size: "max" }), fc.string({ unit: "binary", maxLength: 6 }));
  if (id.includes("binary"))
    return fc.uint8Array({ minLength: type.byteWidth ?? 0, maxLength: type.byteWidth ?? 20, size: "max" });
  if (id.includes("list"))
    return fc.array(valueOf(type.valueField.type), { minLength: type.listSize ?? 0, maxLength: type.listSize ?? 3 });
  if (id.endsWith("union")) return fc.oneof(...type.fields.map((member) => valueOf(member.type)));
  switch (id) {
    case "null":
      return fc.constant(null);
    case "bool":
      return fc.boolean();
    case "float16":
      return fc.nat(0xffff).map(halfToNumber);
    case "float32":
      return fc.float();
    case "float64":
      return fc.double();
    case "date32":
      return signed(32).map((days) => new t.CalendarDate(days, "day"));
    case "date64":
      return signed(32).map((days) => new t.CalendarDate(days * TICKS_IN_DAY.ms, "ms"));
    case "time32":
    case "time64":
      return fc.bigInt(0n, TICKS_IN_DAY[unit] - 1n).map((ticks) => new t.TimeOfDay(ticks, unit));
    case "timestamp":
      return signed(64).map((ticks) => new t.Timestamp(ticks, unit, type.tz));
    case "duration":
      return signed(64).map((ticks) => new t.Duration(ticks, unit));
    case "day_time_interval":
      return fc.tuple(fc.integer(), fc.integer()).map((parts) => new t.DayTime(...parts));
    case "month_day_nano_interval":
      return fc.tuple(fc.integer(), fc.integer(), signed(64)).map((parts) => new t.MonthDayNano(...parts));
    case "struct":
      return fc.record(Object.fromEntries(type.fields.map((child) => [child.name, valueOf(child.type)])), {
        noNullPrototype: true,
      });
    case "map": {
      const [key, item] = type.valueField.type.fields;
      return fc.array(fc.tuple(presentValueOf(key.type), valueOf(item.type)), { maxLength: 3 });
    }
    default:
      return repeating(type.valueType ?? type.storageType ?? type.valueField.type);
  }
}

/** Often one of two values, so that dictionaries and runs have something to share. */
function repeating(type) {
  const value = presentValueOf(type);
  return fc.oneof(fc.constantFrom(...fc.sample(value, { seed: 1, numRuns: 2 })), value);
}

export function valuesOf(type, { minLength = 0, maxLength = 20 } = {}) {
  return fc.array(valueOf(type), { minLength, maxLength, size: "max" });
}

/** The values as a slice of a longer array, whose children are slices too. */
export function sliceHolding(values, type, before) {
  const whole = array([...before, ...values, ...before], type);
  const slice = whole.slice(before.length, values.length);
  if (type.id !== "struct") return slice;
  const { length, offset, validity } = slice;
  const children = type.fields.map((child, c) => sliceHolding(whole.children[c].toArray(), child.type, [null]));
  return new ArrowArray({ type, length, offset, validity, children });
}

/** `{ type, values, array }`: an array with nulls and, mostly, an offset, beside the values that it must give. */
export function arrayWithValues(types = anyType(), lengths = {}) {
  return types.chain((type) =>
    fc
      .tuple(valuesOf(type, lengths), valuesOf(type, { maxLength: 9 }))
      .map(([values, before]) => ({ type, values, array: sliceHolding(values, type, before) })),
  );
}

/** A sliced array of one type, with nulls. */
export function arrayOf(type, lengths = {}) {
  return slicedArray(fc.constant(type), lengths);
}

/** A sliced array of any of `types`, with nulls. */
export function slicedArray(types = anyType(), lengths = {}) {
  return arrayWithValues(types, lengths).map((made) => made.array);
}

/** A column of `length` rows in up to three chunks, each with a dictionary of its own. Some may be empty. */
export function chunkedArrayOf(type, length) {
  return fc.array(fc.nat(length), { maxLength: 2 }).chain((cuts) => {
    const bounds = [0, ...cuts.toSorted((a, b) => a - b), length];
    const sizes = bounds.slice(1).map((end, i) => end - bounds[i]);
    const chunks = sizes.map((size) => arrayOf(type, { minLength: size, maxLength: size }));
    return fc.tuple(...chunks).map((arrays) => chunkedArray(arrays, type));
  });
}

/** A table of one to four columns, named c0, c1 and so on, each chunked in its own way. */
export function anyTable(types = anyType(), maxRows = 20) {
  return fc
    .tuple(fc.array(types, { minLength: 1, maxLength: 4 }), fc.nat(maxRows))
    .chain(([columnTypes, rows]) => fc.tuple(...columnTypes.map((type) => chunkedArrayOf(type, rows))))
    .map((columns) => table(columns, { names: columns.map((_, c) => `c${c}`) }));
}
