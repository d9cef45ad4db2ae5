/** The layouts in which a document's members hold whole columns, or names apart from rows. */
import { formatCount, SheafError } from "../../base/error.ts";
import { usableNames } from "../infer/header.ts";
import type { Inference } from "../infer/inference.ts";
import { quoted } from "../read-context.ts";
import { cellAt, type Cells, endOf, kindOf, startOf } from "../scan/cells.ts";
import { OBJECT, OPEN_BRACE, OPEN_BRACKET } from "../scan/codes.ts";
import { type Block, type OpenWindow, type TextColumn, type TextTable, withWindow } from "../scan/text-table.ts";
import type { TextWindow } from "../scan/text-window.ts";
import { END, JsonCursor } from "./cursor.ts";
import { DATA_KEYS, NAME_KEYS } from "./layout.ts";
import { atPath, lookAt, type Path } from "./path.ts";
import { RowLabels } from "./row-labels.ts";
import { arrayRows, type ColumnCells, newColumn } from "./rows.ts";
import { checkCell } from "./scanner.ts";

/** `{"a": [1, 2]}` or `{"a": {"0": 1, "1": 2}}`. */
export function columnsTable(inference: Inference, path: Path): TextTable {
  const found: TextColumn[] = [];
  const labels = new RowLabels(inference, true, () => found);
  return {
    openEnded: true,
    rowByRow: false,
    get columns() {
      return [labels, ...found];
    },
    scan(window) {
      let position = 0;
      let expected: { rows: number; hash: number } | undefined;
      return scanMembers(window, path, async function* (cursor, name) {
        const column = (found[position++] ??= newColumn(name, inference, path.length + 2));
        const keyed = (await cursor.peek()) === OPEN_BRACE;
        let [rows, hash] = [0, 0];
        for await (const { keys, values } of cursor.entries()) {
          const cells: ColumnCells = [[column, values]];
          if (keyed) hash = hashKeys(keys, hash);
          if (keyed && expected === undefined) {
            labels.observe(keys, rows);
            cells.push([labels, keys]);
          }
          yield { firstRow: rows, rowCount: values.length, cells };
          rows += values.length;
        }
        expected ??= { rows, hash };
        if (rows === expected.rows && hash === expected.hash) return;
        const difference =
          rows === expected.rows
            ? "other keys than"
            : `${formatCount(rows)} values, against ${formatCount(expected.rows)} in`;
        window.fail(
          window.start - 1,
          `Column ${quoted(name)} has ${difference} column ${quoted(found[0].name)}. Try layout: "index".`,
        );
      });
    },
  };
}

/** `{"columns": ["a"], "index": [0], "data": [[1]]}`, in any order. */
export async function splitTable(inference: Inference, path: Path, open: OpenWindow): Promise<TextTable> {
  const { context } = inference;
  const names = context.options.columnNames ?? usableNames(await readNames(open, path), context);
  const rows = arrayRows(inference, path.length + 2, names, true);
  const labels = new RowLabels(inference, false, () => rows.columns);
  return {
    openEnded: false,
    rowByRow: false,
    columns: [labels, ...rows.columns],
    scan(window) {
      let hasData = false;
      let expected: number | undefined;
      return scanMembers(window, path, async function* (cursor, key) {
        const isData = !hasData && DATA_KEYS.includes(key);
        if ((!isData && key !== "index") || (await cursor.peek()) !== OPEN_BRACKET) return await cursor.skip();
        hasData ||= isData;
        let firstRow = 0;
        for await (const { values } of cursor.entries()) {
          if (!isData) labels.observe(values, firstRow);
          yield { firstRow, rowCount: values.length, cells: isData ? rows.split(values)! : [[labels, values]] };
          firstRow += values.length;
        }
        expected ??= firstRow;
        if (firstRow !== expected)
          window.fail(window.start - 1, "The index and the data have different numbers of rows.");
      });
    },
  };
}

async function* scanMembers(
  window: TextWindow,
  path: Path,
  read: (cursor: JsonCursor, key: string) => AsyncIterable<Block>,
): AsyncGenerator<Block, void> {
  const cursor = new JsonCursor(window);
  yield* atPath(cursor, path, async function* () {
    if ((await cursor.peek()) !== OPEN_BRACE) await cursor.refuse("an object");
    for await (const key of cursor.enter()) yield* read(cursor, String(key));
  });
  if ((await cursor.peek()) !== END) await cursor.refuse("the end of the file");
}

function readNames(open: OpenWindow, path: Path): Promise<string[]> {
  return withWindow(open(), (window) => {
    const cursor = new JsonCursor(window);
    return lookAt(cursor, path, async () => {
      for await (const key of cursor.enter()) {
        if (!NAME_KEYS.includes(String(key)) || (await cursor.peek()) !== OPEN_BRACKET) {
          await cursor.skip();
          continue;
        }
        const names: string[] = [];
        for await (const { values } of cursor.entries()) {
          for (let i = 0; i < values.length; i++) names.push(nameIn(window, cellAt(values.at, i)));
        }
        return names;
      }
      throw new SheafError(
        "NOT_FOUND",
        `The JSON has no list of names under "columns", which the "split" layout needs.`,
      );
    });
  });
}

/** APIs describe a column by an object with its name and its type. */
function nameIn(window: TextWindow, cell: number): string {
  const text = window.textOf(cell);
  if (kindOf(window.space.words, cell) !== OBJECT) return text;
  checkCell(window, cell, 0);
  const match = /"(?:name|id|title|label)"\s*:\s*("(?:[^"\\]|\\.)*")/.exec(text);
  return match === null ? text : (JSON.parse(match[1]) as string);
}

/** FNV-1a, in order. */
function hashKeys({ window: { space }, at, length }: Cells, hash: number): number {
  const { bytes, words } = space;
  for (let row = 0; row < length; row++) {
    const end = endOf(words, cellAt(at, row));
    // The closing quote parts one key from the next.
    for (let i = startOf(words, cellAt(at, row)); i <= end; i++) hash = Math.imul(hash ^ bytes[i], 0x01000193);
  }
  return hash;
}
