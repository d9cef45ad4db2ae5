import { concatTables, pretty, type RecordBatch, type Table, type WriteFormat, writeTableTo } from "@sheaf/core";
import type { Command } from "../command.ts";
import { rowsOf } from "../input.ts";
import { READ_FLAGS } from "../read-flags.ts";
import { print, standardOutput } from "../terminal.ts";
import { TEXT_FORMATS, WRITE_FLAGS, writeOptionsOf } from "../write-flags.ts";

const TABLE_ROWS = 100;
const CELL_WIDTH = 60;

export const command: Command = {
  operands: ["FILE"],
  description: `Prints the rows of FILE, or of standard input for -. A table shows ${TABLE_ROWS} rows unless --limit says
otherwise, and cuts long values short. The other formats are whole and exact.`,
  flags: {
    Output: {
      format: { value: "FORMAT", short: "f", help: "The format", choices: ["table", ...TEXT_FORMATS] },
      ...WRITE_FLAGS,
    },
    Input: READ_FLAGS,
  },
  async run(args) {
    const limit = args.count("limit");
    const format = args.text<WriteFormat | "table">("format") ?? "table";
    const rows = rowsOf(args.operands[0], args, { limit });
    if (format === "table") await print(await gridOf(rows, limit ?? TABLE_ROWS));
    else await writeTableTo(standardOutput(), rows, writeOptionsOf(args, format));
  },
};

async function gridOf(rows: AsyncIterable<RecordBatch | Table>, shownRows: number): Promise<string> {
  const shown: (RecordBatch | Table)[] = [];
  let total = 0;
  for await (const piece of rows) {
    if (total < shownRows || shown.length === 0) shown.push(piece.slice(0, shownRows - total));
    total += piece.numRows;
  }
  const grid = pretty(concatTables(shown), { window: Infinity, columnWindow: Infinity, maxWidth: CELL_WIDTH });
  const more = ` shown, of ${total.toLocaleString("en")} rows. Pass --limit for more.`;
  return `${grid}${total > shownRows ? more : ""}\n`;
}
