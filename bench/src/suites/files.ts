/** The readers, in Chromium on one thread. */
import { tableFile } from "../data/files.ts";
import { textFile } from "../data/text-files.ts";
import { inPage } from "../harness/browser.ts";
import { peakMemory } from "../harness/peak-memory.ts";
import { markdownTable, megabytes, milliseconds, times } from "../harness/report.ts";
import type * as FilePage from "../page/files.ts";

function read(reader: "sheaf" | "jsonParse" | "duckdbCsv", file: string): Promise<FilePage.Reading> {
  return inPage<typeof FilePage, FilePage.Reading>("files", (page) => page[reader](file));
}

export async function files(): Promise<string> {
  const speeds: string[][] = [];
  const sizes: string[][] = [];
  const file = await tableFile("x", { rows: 1e7, rough: false });
  const arrow = await inPage<typeof FilePage, Awaited<ReturnType<typeof FilePage.arrow>>>("files", (page) =>
    page.arrow(file),
  );
  const copied = `Arrow, ${megabytes(arrow.bytes)}, checks included; ${arrow.copiedBytes} bytes of it copied`;
  speeds.push([
    copied,
    "One copy of the file",
    milliseconds(arrow.ms),
    milliseconds(arrow.copyMs),
    times(arrow.copyMs / arrow.ms),
  ]);

  for (const [format, peer, title] of [
    ["json", "jsonParse", "`JSON.parse` alone"],
    ["csv", "duckdbCsv", "DuckDB-Wasm"],
  ] as const) {
    const [one, ten] = [textFile(format, 1), textFile(format, 10)];
    const [ours, theirs, large] = [await read("sheaf", one), await read(peer, one), await read("sheaf", ten)];
    if (ours.rows !== theirs.rows || ours.quantity !== theirs.quantity || large.quantity !== 10 * theirs.quantity) {
      throw new Error(`${format}: the answers differ: ${JSON.stringify({ ours, theirs, large })}`);
    }
    const name = format.toUpperCase();
    speeds.push([`${name}, 100 MB`, title, milliseconds(ours.ms), milliseconds(theirs.ms), times(theirs.ms / ours.ms)]);
    const { peakBytes, tableBytes } = peakMemory(one);
    sizes.push([name, megabytes(tableBytes), megabytes(peakBytes), times(large.ms / ours.ms)]);
  }
  return [
    markdownTable(["File", "Peer", "Sheaf", "The peer", "Ratio"], speeds, 2),
    markdownTable(
      ["100 MB of", "Resulting table", "Peak memory, in Node", "Time for 1 GB, over that for 100 MB"],
      sizes,
    ),
  ].join("\n\n");
}
