// Small tables of the values on which Spark and Arrow disagree. Each goes to the cluster as a Parquet file.
import * as s from "@sheaf/core";

const ROWS = 24;
const INT64_MAX = 2n ** 63n - 1n;

/** Lists of different lengths repeat, so that their values meet in many pairs. */
function column(values, type, rows = ROWS) {
  const repeated = Array.from({ length: rows }, (_, row) => values[row % values.length]);
  return s.array(repeated, type);
}

function times(texts, type) {
  return s.cast(column(texts, s.string()), type);
}

// prettier-ignore
const TEXTS = [
  "plain", "", null, "it's", 'say "hi"', "back`tick", "back\\slash\\", "${env:HOME}", "a%b_c", "line\nbreak\n", "nul\0",
  "ΟΔΟΣ", "straße", "İIıi", "ǅᾳﬁ", " \u00a0\u001c pad\t\u2003", "\u212aelvin", "😀x😀", "\uffee", "é1 a-b", "PLAIN",
  "a,b,,c,", "'; DROP TABLE x; --", "plain",
];

export const things = s.table({
  id: column([...Array(ROWS).keys()], s.int32()),
  group: column(["a", "b", null, "a", "c"], s.string()),
  flag: column([true, false, null, true], s.bool()),
  tiny: column([-128, 127, 0, null, 5, -15, 25], s.int8()),
  count: column([0, 1, -7, null, 3, 2, 250, 35, 1], s.int32()),
  big: column([INT64_MAX, -INT64_MAX, 2n ** 53n + 1n, null, 0n, -1n], s.int64()),
  x: column([NaN, 0, -0, null, 1.5, Infinity, -Infinity, 2.5, -0.3, 2.675, NaN], s.float64()),
  y: column([0, NaN, 1.5, -0, null, 1, -Infinity], s.float64()),
  real: column([0.1, 2.5, null, -1e10, 7, 0.35, 1e-3, 42], s.float64()),
  single: column([0.35, NaN, -0, null, 3, 0.1], s.float32()),
  price: column(["1.05", "-2.25", null, "0.00", "99999999.99", "0.15", "-0.01"], s.decimal128(10, 2)),
  text: column(TEXTS, s.string()),
  bytes: column(
    [[0xff, 0], [], null, [0x27], [0x7f]].map((one) => one && Uint8Array.from(one)),
    s.binary(),
  ),
  day: times(["1970-01-01", "1969-12-31", null, "2024-02-29", "2021-01-03", "1500-03-01", "2019-12-30"], s.date32()),
  wall: times(
    ["2024-03-09 02:30:00", "1969-12-31 23:59:59.999999", null, "2000-01-01 00:00:00", "2023-11-15 13:45:10.123456"],
    s.timestamp("us"),
  ),
  instant: times(
    [
      "2024-03-10 07:00:00Z",
      "2024-03-10 06:59:59.5Z",
      null,
      "2024-11-03 07:30:00Z",
      "1960-01-01 02:00:00.25Z",
      "2025-01-01 03:00:00Z",
    ],
    s.timestamp("us", "UTC"),
  ),
  tags: column([["a", "b"], [], null, ["c", null, "d"], ["e"]], s.list(s.string())),
  point: column(
    [{ "a`b": 1, n: "p" }, null, { "a`b": null, n: "q" }],
    s.struct([s.field("a`b", s.int32()), s.field("n", s.string())]),
  ),
  'it\'s `odd` "${x}".y': column(["`", "'", '"', "\\'"], s.string()),
});

export const others = s.table({
  key: column([...Array(7).keys()], s.int32(), 7),
  group: column(["a", "a", null, "z", "c", "y", "a"], s.string(), 7),
  x: column([NaN, -0, 0, null, 1.5, 9, 0], s.float64(), 7),
  count: column([1n, 3n, null, 8n], s.int64(), 7),
});

/** Stays on this side, and has types that Spark lacks. */
export const local = s.table({
  group: s.cast(s.array(["c", "a", null, "it's"]), s.dictionary(s.int8(), s.string())),
  byte: s.array([255, 0, 7, null], s.uint8()),
  huge: s.array([2n ** 64n - 1n, 0n, null, 5n], s.uint64()),
  label: s.array(["`", "${x}", "😀", null], s.largeString()),
  zero: s.array([-0, NaN, 0, null], s.float64()),
  at: s.array([0n, -1000n, null, 1_700_000_000_000_000_000n], s.timestamp("ns", "Asia/Tokyo")),
  wait: s.array([-1n, 86_400n, null, 0n], s.duration("s")),
  date: s.array([0n, -86_400_000n, null, 86_400_000n], s.date64()),
  pair: s.array([[1, 2], null, [3, null], [5, 6]], s.fixedSizeList(s.uint16(), 2)),
  entries: s.array([new Map([["k", 1]]), null, new Map(), new Map([["a", null]])], s.map(s.string(), s.int32())),
  nothing: s.nulls(4, s.nullType()),
});
