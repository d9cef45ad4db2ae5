/** Times the readers on bytes that are in memory already. */
import { readIPC, readTable, sum, type Table } from "@sheaf/core";
import { bestTime } from "../queries/engine.ts";
import { startDuckDB } from "./duckdb-engine.ts";

/** The time, and what shows that the whole file was read. */
export interface Reading {
  readonly ms: number;
  readonly rows: number;
  readonly quantity: number;
}

const collect = (): void => globalThis.gc?.();

async function bytesOf(file: string): Promise<Uint8Array<ArrayBuffer>> {
  return new Uint8Array(await (await fetch(`/data/${file}`)).arrayBuffer());
}

export async function arrow(file: string): Promise<{ ms: number; copyMs: number; bytes: number; copiedBytes: number }> {
  const bytes = await bytesOf(file);
  const ms = await bestTime(() => readIPC(bytes));
  // Into memory that is mapped already, which is the fastest that a copy can be.
  const target = bytes.slice();
  const copyMs = await bestTime(() => target.set(bytes));
  const buffers = readIPC(bytes).columns.flatMap(({ chunks }) => chunks.flatMap((chunk) => chunk.buffers));
  const copiedBytes = buffers.reduce((total, view) => total + (view.buffer === bytes.buffer ? 0 : view.length), 0);
  return { ms, copyMs, bytes: bytes.length, copiedBytes };
}

export async function sheaf(file: string): Promise<Reading> {
  const bytes = await bytesOf(file);
  let table: Table | undefined;
  const ms = await bestTime(
    async () => (table = await readTable(bytes)),
    () => ((table = undefined), collect()),
  );
  return { ms, rows: table!.numRows, quantity: Number(sum(table!.column("quantity")).value) };
}

/** From a string: decoding the bytes is not timed. */
export async function jsonParse(file: string): Promise<Reading> {
  const text = new TextDecoder().decode(await bytesOf(file));
  let rows: { quantity: number }[] = [];
  const ms = await bestTime(
    () => (rows = JSON.parse(text) as typeof rows),
    () => ((rows = []), collect()),
  );
  return { ms, rows: rows.length, quantity: rows.reduce((total, { quantity }) => total + quantity, 0) };
}

export async function duckdbCsv(file: string): Promise<Reading> {
  const { db, connection } = await startDuckDB(1);
  await db.registerFileBuffer(file, await bytesOf(file));
  const ms = await bestTime(
    () => connection.query(`CREATE TEMP TABLE orders AS FROM read_csv('${file}')`),
    () => connection.query("DROP TABLE IF EXISTS orders"),
  );
  const totals = await connection.query(
    "SELECT count(*)::DOUBLE AS rows, sum(quantity)::DOUBLE AS quantity FROM orders",
  );
  return { ms, ...(totals.get(0)!.toJSON() as Omit<Reading, "ms">) };
}
