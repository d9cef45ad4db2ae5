/** Compiled, never run: column names and value types must flow through the constructors. */
import * as s from "../../src/data/public.ts";
import { int8, list, string, type Timestamp } from "../../src/types/public.ts";

const animals = s.table({
  legs: s.array([2, null], int8()),
  name: ["a", "b"],
  seen: [new Date()],
  w: new Float32Array(1),
});
export const byKey = (any: s.Table, key: string | number): s.ChunkedArray => any.column(key);
export const legs: number | null = animals.column("legs").get(0);
export const row: { name: string | null; seen: Timestamp | null; w: number | null } = animals.toRows()[0];
export const loose: s.Table = animals;
export const looseBatch: s.RecordBatch = animals.toBatches()[0];
export const looseArray: s.ArrowArray = s.array([{ a: [1n] }]);
export const looseColumn: s.ChunkedArray = animals.slice(1).column(0);
export const looseScalar: s.Scalar = s.scalar(1);
export const tags: (string | null)[] | null = s.table([[["x"]]], { schema: { t: list(string()) } }).toRows()[0].t;
export const flag: boolean | null = s
  .tableFromRows([{ ok: true }])
  .column("ok")
  .get(0);
export const bytes: Int8Array = s.toTypedArray(animals.column("legs"));
export const same: boolean = animals.equals(loose) && loose.equals(s.concatTables([animals, animals]));
export const fromMap: s.ChunkedArray = s.table(new Map([["a", [1]]])).column("a");
loose.select("any", 0).column("name");
// @ts-expect-error A misspelt name.
animals.column("leg");
// @ts-expect-error A name that was not selected.
animals.select("legs").column("name");
// @ts-expect-error A name that was dropped.
animals.drop(["legs"]).column("legs");
