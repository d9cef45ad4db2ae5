/** The benchmark's tables: db-benchmark's and TPC-H's, in the shapes that those define, and a rough twin of each. */
import { date32 } from "@sheaf/core";
import {
  type ColumnMaker,
  type Draw,
  floats,
  integers,
  money,
  seeded,
  shuffled,
  sparseKeys,
  strings,
  withNulls,
} from "./columns.ts";

export type TableName = "x" | "facts" | "small" | "medium" | "big" | "lineitem";

export interface DataSpec {
  readonly rows: number;
  /** Skewed keys, one null in twenty, string keys of 20 to 50 bytes, and integer keys spread over int64. */
  readonly rough: boolean;
}

export interface TableSpec {
  readonly rows: number;
  readonly columns: Record<string, ColumnMaker>;
}

const NULL_SHARE = 0.05;

export function tableSpec(name: TableName, { rows, rough }: DataSpec): TableSpec {
  const random = seeded(name.length * 1009 + name.charCodeAt(0));
  const uniform =
    (count: number): Draw =>
    () =>
      1 + Math.floor(random() * count);
  // A cube puts a fifth of the rows on the first hundredth of the keys.
  const drawn = (count: number): Draw => (rough ? () => 1 + Math.floor(random() ** 3 * count) : uniform(count));
  const nullable = (make: ColumnMaker): ColumnMaker => (rough ? withNulls(make, NULL_SHARE, random) : make);
  const numberKey = (draw: Draw): ColumnMaker => nullable(rough ? sparseKeys(draw) : integers(draw));
  const textKey = (draw: Draw, digits = 1): ColumnMaker =>
    nullable(strings((row) => (rough ? longKey(draw(row)) : `id${String(draw(row)).padStart(digits, "0")}`)));
  const measure = nullable(floats(() => Math.round(random() * 1e8) / 1e6));

  if (name === "x") {
    const many = rows / 100;
    const keys = { id1: textKey(drawn(100), 3), id2: textKey(drawn(100), 3), id3: textKey(drawn(many), 10) };
    const numbers = { id4: numberKey(drawn(100)), id5: numberKey(drawn(100)), id6: numberKey(drawn(many)) };
    const values = { v1: nullable(integers(uniform(5))), v2: nullable(integers(uniform(15))), v3: measure };
    return { rows, columns: { ...keys, ...numbers, ...values } };
  }
  if (name === "lineitem") {
    const shipped = new Int32Array(rows).map(() => 8036 + Math.floor(random() * 2526));
    const isOpen = (row: number): boolean => shipped[row] > 9298;
    const columns = {
      quantity: nullable(money(() => 100 * uniform(50)(0))),
      extendedprice: nullable(money(() => 90_000 + uniform(10_400_000)(0))),
      discount: nullable(money(() => uniform(11)(0) - 1)),
      tax: nullable(money(() => uniform(9)(0) - 1)),
      returnflag: nullable(strings((row) => (shipped[row] > 9283 ? "N" : random() < 0.5 ? "R" : "A"))),
      linestatus: nullable(strings((row) => (isOpen(row) ? "O" : "F"))),
      shipdate: nullable(integers((row) => shipped[row], date32())),
    };
    return { rows, columns };
  }

  // As in db-benchmark, nine keys in ten are on both sides of a join, and a right table has its own key once.
  const sizes = [Math.max(10, rows / 1e6), Math.max(100, rows / 1e3), rows];
  const levels = { small: 1, medium: 2, big: 3, facts: 3 }[name];
  const length = sizes[levels - 1];
  const keys = sizes.slice(0, levels).map((count, level) => {
    const numbers =
      level === levels - 1 ? shuffled(count, random) : new Int32Array(length).map((_, row) => drawn(count)(row));
    return (row: number): number =>
      name !== "facts" && numbers[row] > 0.9 * count ? numbers[row] + count / 10 : numbers[row];
  });
  const named = [
    ...keys.map((key, i): [string, ColumnMaker] => [`id${i + 1}`, numberKey(key)]),
    ...keys.map((key, i): [string, ColumnMaker] => [`id${i + 4}`, textKey(key)]),
  ];
  return { rows: length, columns: { ...Object.fromEntries(named), [name === "facts" ? "v1" : "v2"]: measure } };
}

function longKey(key: number): string {
  return `customer/${"northern-europe/retail/online/x".slice(0, key % 31)}/${String(Math.imul(key, 0x9e3779b1) >>> 0).padStart(10, "0")}`;
}
