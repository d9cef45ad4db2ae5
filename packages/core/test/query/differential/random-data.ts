// Random tables with nulls, NaN, skew and uneven chunks, each also as SQL.
import {
  array,
  bool,
  chunkedArray,
  date32,
  decimal128,
  dictionary,
  float64,
  int32,
  int64,
  string,
  table,
} from "../../../src/index.ts";

export function generator(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    let t = Math.imul(state ^ (state >>> 15), 1 | state);
    t = (t + Math.imul(t ^ (t >>> 7), 61 | t)) ^ t;
    return ((t ^ (t >>> 14)) >>> 0) / 2 ** 32;
  };
  const int = (n) => Math.floor(next() * n);
  return {
    int,
    chance: (p) => next() < p,
    pick: (items) => items[int(items.length)],
    skewed: (n) => Math.floor(next() ** 3 * n),
  };
}

const WORDS = [
  "",
  "a",
  "A",
  "ab",
  "b",
  "é",
  "😀",
  "ｚ",
  "it's",
  "a longer string than sixteen bytes",
  "a longer string than that",
];

/** `nan` is a float column with NaN, which the queries only group, join, count and sum: DuckDB orders it otherwise. */
export const KINDS = {
  int: { type: int32(), sql: "INTEGER", value: (r) => r.skewed(12) - 3 },
  big: { type: int64(), sql: "BIGINT", value: (r) => BigInt(r.skewed(40) - 5) * 1_000_000_007n },
  float: { type: float64(), sql: "DOUBLE", value: (r) => (r.int(200) - 80) / 4 },
  nan: { type: float64(), sql: "DOUBLE", value: (r) => (r.chance(0.15) ? NaN : r.int(6) + 0.5) },
  text: { type: string(), sql: "VARCHAR", value: (r) => WORDS[r.skewed(WORDS.length)] },
  bool: { type: bool(), sql: "BOOLEAN", value: (r) => r.chance(0.3) },
  date: { type: date32(), sql: "DATE", value: (r) => `${1968 + r.int(4)}-0${1 + r.int(3)}-1${r.int(3)}` },
  money: { type: decimal128(12, 2), sql: "DECIMAL(12,2)", value: (r) => ((r.int(900) - 200) / 100).toFixed(2) },
};

export function sqlValue(value, kind) {
  return `CAST(${value === null ? "NULL" : `'${String(value).replaceAll("'", "''")}'`} AS ${KINDS[kind].sql})`;
}

/** In SQL, a column `place` numbers the rows, which is how the queries keep track of their order. */
export function randomTable(r, name) {
  const length = r.pick([0, 1, 7, 60, 130, 130, 200]);
  const columns = [...Object.keys(KINDS), "text"].map((kind, i) => {
    const nulls = r.pick([0, 0, 0.1, 0.1, 0.5, 1]);
    const values = Array.from({ length }, () => (r.chance(nulls) ? null : KINDS[kind].value(r)));
    return { name: `${name}${i}`, kind, values, type: i === 8 ? dictionary(int32(), string()) : KINDS[kind].type };
  });
  const rows = Array.from({ length }, (_, i) => `(${[i, ...columns.map((one) => sqlValue(one.values[i], one.kind))]})`);
  return {
    name,
    columns: columns.map(({ name, kind }) => ({ name, kind })),
    table: table(Object.fromEntries(columns.map((one) => [one.name, inChunks(r, one)]))),
    sql: [
      `CREATE OR REPLACE TABLE ${name} (place BIGINT, ${columns.map((one) => `${one.name} ${KINDS[one.kind].sql}`)})`,
      ...(length === 0 ? [] : [`INSERT INTO ${name} VALUES ${rows}`]),
    ].join(";"),
  };
}

function inChunks(r, { values, type }) {
  const cuts = [0, ...Array.from({ length: r.int(4) }, () => r.int(values.length + 1)), values.length].sort(
    (a, b) => a - b,
  );
  const chunks = cuts.slice(1).map((end, i) => array([null, ...values.slice(cuts[i], end)], type).slice(1));
  return chunkedArray(chunks, type);
}
