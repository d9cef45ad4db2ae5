import { expect, test } from "vitest";
import { array, concatTables, dictionary, int32, readIPC, string, table } from "../../src/index.ts";
import { exportView } from "../../src/worker/tables/export.ts";
import { OpenTable } from "../../src/worker/tables/open-table.ts";

test("an export of several slices reports progress, and holds chunks with different dictionaries", async () => {
  const rows = 1 << 17;
  const part = (word) => table({ word: array(Array(rows).fill(word), dictionary(int32(), string())) });
  const reports = [];
  const call = { signal: new AbortController().signal, onProgress: (progress) => reports.push(progress) };
  const file = await exportView(new OpenTable(concatTables([part("a"), part("b")])), {}, "arrow", call);

  const words = readIPC(new Uint8Array(await file.arrayBuffer())).column("word");
  expect([words.length, words.get(rows - 1), words.get(rows)]).toEqual([2 * rows, "a", "b"]);
  expect(reports).toContainEqual({ done: rows, total: 2 * rows });
});
