/** Scans of one table, beside a plain copy of their input. */
import { col, frame, greater, nbytes, readTable, sum, type Table } from "@sheaf/core";
import { bestTime } from "../queries/engine.ts";

export interface Scans {
  readonly rows: number;
  readonly bytes: number;
  /** Of the column v1, grouped and then added up. */
  readonly total: number;
  readonly ms: Record<string, number>;
  readonly copyMs: number;
}

export async function scans(file: string): Promise<Scans> {
  const table = await readTable(new URL(`/data/${file}`, location.href));
  const [x, v3] = [frame(table), table.column("v3")];
  let groups: Table | undefined;
  const ms = {
    "Sum of floats": await bestTime(() => sum(v3)),
    "Comparison of floats": await bestTime(() => greater(v3, 50.5)),
    "String search": await bestTime(() => x.filter(col("id3").str.contains("123")).select("v1").collectSync()),
    "Sum by 100 strings": await bestTime(() => (groups = x.groupBy("id1").aggregate(col("v1").sum()).collectSync())),
    "Mean by 100 integers": await bestTime(() => x.groupBy("id4").aggregate(col("v3").mean()).collectSync()),
  };
  const target = new Uint8Array(nbytes(v3) + 64 * v3.chunks.length).fill(1);
  const copyMs = await bestTime(() =>
    v3.chunks.reduce((at, { buffers: [values] }) => (target.set(values, at), at + values.length), 0),
  );
  return { rows: table.numRows, bytes: nbytes(table), total: Number(sum(groups!.column("v1")).value), ms, copyMs };
}
