/** Generated tables are kept as Arrow files, so that every engine reads the same bytes. */
import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type TableWriter, openIPCWriter, recordBatch } from "@sheaf/core";
import { createFile } from "@sheaf/core/node";
import { type DataSpec, type TableName, type TableSpec, tableSpec } from "./tables.ts";

export const DATA_FOLDER = fileURLToPath(new URL("../../.data/", import.meta.url));
const BATCH_ROWS = 2 ** 20;

/** The file's name within `DATA_FOLDER`. It is written on first use. */
export function tableFile(name: TableName, data: DataSpec): Promise<string> {
  return arrowFile(`${name}-${data.rough ? "rough" : "uniform"}-${data.rows}.arrows`, () => tableSpec(name, data));
}

export async function arrowFile(file: string, specOf: () => TableSpec): Promise<string> {
  if (existsSync(pathOf(file))) return file;
  mkdirSync(DATA_FOLDER, { recursive: true });
  const { rows, columns } = specOf();
  let writer: TableWriter | undefined;
  for (let first = 0; first < rows; first += BATCH_ROWS) {
    const length = Math.min(BATCH_ROWS, rows - first);
    const batch = recordBatch(
      Object.fromEntries(Object.entries(columns).map(([name, make]) => [name, make(length, first)])),
    );
    writer ??= await openIPCWriter(await createFile(pathOf(file)), batch.schema, { format: "stream" });
    await writer.write(batch);
  }
  await writer?.close();
  return file;
}

export function pathOf(file: string): string {
  return join(DATA_FOLDER, file);
}
