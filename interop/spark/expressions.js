// Columns to compute from `things`, one query for each topic.
import * as s from "@sheaf/core";
import { things } from "./tables.js";

const { call, col, lit, when } = s;
const { id, group, flag, tiny, count, big, x, y, real, single, price, text, bytes, day, wall, instant, tags, point } =
  Object.fromEntries(things.schema.fields.map(({ name }) => [name, col(name)]));

const COMPARISONS = ["eq", "ne", "lt", "le", "gt", "ge"];
const newYork = instant.cast(s.timestamp("us", "America/New_York"));
const india = instant.cast(s.timestamp("ms", "+05:30"));
const words = (list) => list.split(" ");
const calls = (names, ...args) => words(names).map((name) => call(name, args));
const pick = (...texts) => texts.reduce((chain, one, i) => chain.when(id.eq(i)).then(one), { when });

export const EXACT = {
  "comparisons with NaN and both zeros": COMPARISONS.flatMap((op) => [x[op](y), x[op](0), x[op](NaN), lit(1.5)[op](x)]),
  "comparisons across types": [
    ...[tiny.lt(count), count.ge(x), single.eq(real), single.lt(0.35), price.gt(count), price.eq(1.05), price.le(real)],
    ...[big.gt(2n ** 53n), text.lt("\uffee"), text.ge(group), bytes.gt(Uint8Array.of(0x7f)), flag.lt(true)],
    ...[day.lt(wall), instant.eq(newYork), wall.between("1969-12-31 23:59:59.999999", "2000-01-01"), count.eq(null)],
  ],
  logic: [
    ...calls("and_kleene or_kleene and_not_kleene and or xor", flag, count.gt(1)),
    ...calls("is_null is_valid is_nan is_inf is_finite", x),
    ...[flag.not(), count.isNan(), call("is_null", [x], { nanIsNull: true })],
  ],
  sets: [
    ...[x.isIn([0, NaN]), x.isIn([-0, null]), count.isIn([1, 2.5, 3]), count.isIn([]), text.isIn(["it's", null, "\\"])],
    ...[day.isIn(["2024-02-29"]), price.isIn([1.05]), call("is_in", [group], { valueSet: [null], skipNulls: true })],
  ],
  conditionals: [
    when(flag).then(lit(0, s.float64())).otherwise(lit(-0, s.float64())),
    ...[when(flag).then(tiny).when(x.gt(1)).then(count).otherwise(-1), when(count.lt(100)).then(count.mul(2e7))],
    ...[x.fillNull(y), tiny.fillNull(big), price.fillNull(count), call("if_else", [flag, text, group])],
    ...calls("min_element_wise max_element_wise", x, real, single.add(1)),
  ],
  "integer arithmetic": [
    ...[tiny.add(count), count.sub(5), count.mul(count), count.neg(), count.abs(), big.abs(), count.pow(3)],
    ...[lit(-1n).pow(big.abs()), call("divide", [count, -2]), call("sign", [big]), count.round(-1), big.sub(big)],
    ...[id.cast(s.uint8()).add(200), id.cast(s.uint64()).add(2n ** 63n), id.cast(s.uint32()).mul(1e8), count.add(null)],
  ],
  "float arithmetic and division": [
    ...[x.add(y), x.sub(y), x.mul(y), x.div(y), count.div(tiny), big.div(3), count.div(0), x.div(-0), x.neg(), x.abs()],
    ...[single.div(single.sub(3)), single.mul(count), price.div(count), call("sign", [x]), call("sqrt", [x])],
  ],
  "deep nesting": [Array.from({ length: 25 }).reduce((inner) => real.div(inner.add(1)), real)],
  rounding: [
    ...[x.round(), x.round(2), real.round(1), real.round(-1), single.round(1), price.round(3)],
    ...[
      when(price.lt(100)).then(price.round(1)),
      ...calls("floor ceil trunc", x),
      ...calls("floor ceil trunc", single),
    ],
    ...calls("floor ceil trunc", price.mul(lit("0.5", s.decimal128(2, 1)))),
  ],
  "decimal arithmetic": [
    price.add(price),
    price.sub(count),
    price.mul(price),
    price.mul(tiny),
    price.neg(),
    price.abs(),
    price.add(real),
  ],
  constants: [
    ...[
      lit(-(2n ** 63n)),
      lit(-(2 ** 31), s.int32()),
      lit(-128, s.int8()),
      lit(5e-324),
      lit(-0),
      lit(0.1, s.float32()),
    ],
    ...[lit(2n ** 64n - 1n, s.uint64()), lit("-0.000001", s.decimal128(38, 20)), lit(null), lit(null, s.string())],
    ...[lit(new Date(-1)), lit(-5n, s.duration("ms")), lit([1, null], s.list(s.int8())), lit(Uint8Array.of(0, 39))],
    ...[
      lit({ "a'": 1 }, s.struct([s.field("a'", s.int16())])),
      ...things
        .column("text")
        .toArray()
        .map((one) => text.eq(one)),
    ],
  ],
  "casts of numbers": [
    ...[tiny.cast(s.int64()), count.cast(s.int16()), count.cast(s.float32()), count.cast(s.bool()), x.cast(s.bool())],
    ...[flag.cast(s.uint8()), real.cast(s.int64(), { allowFloatTruncate: true }), real.cast(s.float32())],
    ...[
      price.cast(s.decimal128(20, 5)),
      price.cast(s.float64()),
      price.cast(s.int32(), { allowDecimalTruncate: true }),
    ],
    ...[
      count.cast(s.decimal128(12, 2)),
      group.cast(s.dictionary(s.int32(), s.string())),
      tags.cast(s.largeList(s.binary())),
    ],
  ],
  "casts of text": [
    ...[big, flag, price, day, wall, instant, newYork, india].map((value) => value.cast(s.string())),
    ...[big.cast(s.string()).cast(s.int64()), pick("1e3", "-.5", "inf", "-Infinity", "NaN", "+2.").cast(s.float64())],
    ...[
      pick("TRUE", "0").cast(s.bool()),
      pick("1.500", "-2", "+3.").cast(s.decimal128(5, 2)),
      pick("2024-02-29").cast(s.date32()),
    ],
    pick("2024-02-29", "2024-02-29T01:02", "1969-12-31 23:59:59.25").cast(s.timestamp("ms")),
    pick("2024-02-29T01:02:03Z", "2024-02-29 01:02:03+0530", "2024-02-29 01:02:03-08").cast(s.timestamp("s", "UTC")),
  ],
  "casts of times": [
    ...[
      newYork.cast(s.date32()),
      day.cast(s.timestamp("s")),
      day.cast(s.int32()),
      count.cast(s.date32()),
      day.cast(s.date64()),
    ],
    ...[
      wall.cast(s.int64()),
      india.cast(s.int64()),
      newYork.cast(s.timestamp("ns")),
      wall.cast(s.timestamp("us", "Europe/Paris")),
    ],
    ...[
      wall.cast(s.timestamp("s"), { allowTimeTruncate: true }),
      count.cast(s.int64()).cast(s.duration("ms")).cast(s.int64()),
    ],
  ],
  "case, length and trimming": [
    ...calls("utf8_upper utf8_lower ascii_upper ascii_lower utf8_length binary_length utf8_reverse", text),
    ...calls("utf8_trim_whitespace utf8_ltrim_whitespace utf8_rtrim_whitespace ascii_trim_whitespace", text),
    ...[call("utf8_trim", [text], { characters: "😀pn" }), call("utf8_lpad", [text], { width: 5, padding: "'" })],
    ...[call("utf8_rpad", [text], { width: 4 }), call("binary_length", [bytes])],
  ],
  "searching text": [false, true].flatMap((ignoreCase) => [
    ...["", "i", "k", "σ", "\\", "%"].map((pattern) => text.str.contains(pattern, { ignoreCase })),
    ...[text.str.startsWith("pl", { ignoreCase }), text.str.endsWith("break", { ignoreCase })],
    ...["p%N", "_x_", "a\\%b\\_c", "line%", "%\\\\", "pl\\ain\\"].map((pattern) =>
      text.str.like(pattern, { ignoreCase }),
    ),
  ]),
  "regular expressions":
    String.raw`break$ (?m)^break$ e.b (?s)e.b ^\w+$ \b1 \B1 ^\s\S [^a-z\s] []$&&] ^.x.$ (?i)[j-l]e (?i:P)lain (?i)^i+$ \p{Lu}{2,} \x{1F600} x{ (?P<n>a|t)+?' [\W\d]{3} [a-]b`
      .split(" ")
      .map((pattern) => text.str.matches(pattern)),
  "cutting and joining text": [
    ...[[1], [1, 3], [-3], [-30, -1], [2, -2], [4, 2], [30]].map((bounds) => text.str.slice(...bounds)),
    ...[text.str.replace("'", "\\$1"), text.str.split(","), text.str.split("\\"), text.str.split("😀")],
    call("binary_join_element_wise", [text, group, "'"]),
  ],
  "parts of dates": [day, wall, newYork].flatMap((time) =>
    calls("year iso_year quarter month iso_week day day_of_week day_of_year is_leap_year", time),
  ),
  "parts of times in their zones": [
    ...[wall, newYork, india].flatMap((time) =>
      calls("hour minute second millisecond microsecond local_timestamp", time),
    ),
    call("day_of_week", [day], { weekStart: 7, countFromZero: false }),
    call("assume_timezone", [wall], { timezone: "America/New_York" }),
  ],
  "periods of time": [
    ...words("year quarter month week day").flatMap((unit) => [day.dt.floor(unit), wall.dt.floor(unit, 7)]),
    ...words("hour minute second millisecond").map((unit) => india.dt.floor(unit, 5)),
    ...words("month day hour").map((unit) => newYork.dt.floor(unit)),
    call("floor_temporal", [wall], { unit: "week", weekStartsMonday: false }),
  ],
  "arithmetic on times": [
    ...[
      wall.sub(day),
      day.sub(day),
      newYork.add(lit(86_400n, s.duration("s"))),
      wall.sub(day).mul(-3),
      wall.sub(day).abs(),
    ],
    ...[wall.sub(day).div(lit(1n, s.duration("s"))), call("days_between", [day, lit("2000-01-01").cast(s.date32())])],
  ],
  "printing and reading times": [
    ...[day, wall, india].map((time) => time.dt.strftime("%a %A %b %B %D %e %F %G %I%p %j %T %u %V %w '100%%' yyyy")),
    newYork.dt.strftime("%R %z"),
    pick("2024-02-29 23:59:60", "2023-2-30   1:2:3", " 999-12-31 00:00:00").str.strptime("%F %T", "s"),
    pick("1 jan 69", "31 DECEMBER 68", "4May00").str.strptime("%d %b %y"),
    call("strptime", [pick("1231", "131", "45", "000", "110", "1 32", "x")], {
      format: "%m%d",
      unit: "ms",
      errorIsNull: true,
    }),
  ],
  "lists and structs": [
    ...[tags.list.length(), tags.list.slice(1), tags.list.slice(0, 2), tags.list.join("'")],
    ...[when(tags.list.length().gt(1)).then(tags.list.get(1)), point.field("a`b"), point.field("n")],
    ...[
      call("make_struct", [id, text], { fieldNames: ["a", "A"] }).field("A"),
      call("make_struct", [x, tags], { fieldNames: ["'", "`"] }),
    ],
  ],
};

/** Java and JavaScript may differ in the last digit. */
export const APPROXIMATE = {
  "powers, logarithms and angles": [
    ...[x.pow(y), single.pow(2), call("hypot", [x, y]), call("ln", [count]), call("ln_checked", [id.add(1)])],
    ...calls("ln log2 log10 log1p exp expm1 sin cos tan asin acos atan sinh cosh tanh", x),
  ],
};

/** Each fails on some row, here as there. */
export const FAILING = {
  "an int8 that overflows": tiny.add(tiny),
  "an int64 that overflows": big.mul(2),
  "an unsigned integer below zero": id.cast(s.uint8()).sub(1),
  "a power that overflows": count.pow(4),
  "an integer divided by zero": call("divide", [id, count]),
  "a sum that overflows": big.abs().sum(),
  "a float with a fraction as an integer": real.cast(s.int64()),
  "an int64 that a float would round": big.cast(s.float64()),
  "a decimal that would lose digits": price.cast(s.decimal128(10, 1)),
  "a number with spaces around it": pick(" 1").cast(s.int32()),
  "a time that would lose digits": wall.cast(s.timestamp("s")),
  "a local time that is skipped": call("assume_timezone", [wall.add(lit(86_400n, s.duration("s")))], {
    timezone: "America/New_York",
  }),
  "a local time that occurs twice": newYork.sub(lit(3600n, s.duration("s"))).dt.floor("hour"),
  "a list that is too short": tags.list.get(1),
};
