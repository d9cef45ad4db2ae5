import { formatCount } from "../../base/error.ts";
import { ByteBudget } from "../../io/byte-budget.ts";
import { givenColumn } from "../infer/given-column.ts";
import type { Inference } from "../infer/inference.ts";
import { ScalarColumn } from "../infer/scalar-column.ts";
import { quoted } from "../read-context.ts";
import { cellAt, kindOf, MAX_BLOCK_ROWS, setCell, startOf } from "../scan/cells.ts";
import { CELL_BYTES, LINE_FEED, MISSING, RETURN } from "../scan/codes.ts";
import type { Block, TextColumn, TextTable } from "../scan/text-table.ts";
import type { TextWindow } from "../scan/text-window.ts";
import { CUT_OFF, type Dialect, OPEN_QUOTE, RowScanner, skipLine } from "./row-scanner.ts";

export interface CsvShape {
  readonly dialect: Dialect;
  readonly skipLines: number;
  readonly header: boolean;
  readonly names: readonly string[];
  /** The columns up to the last that has a name in the file. Empty ones after it come from trailing separators. */
  readonly named: number;
}

/** Bounds the memory for the cells of one block, at 8 bytes each. */
const MAX_BLOCK_CELLS = 2 ** 20;

const TOTAL = /^(grand |sub)?totals?:?$|^(sum|summe|gesamt|totale|totaal|suma|итого|合计|合計):?$/i;

export class CsvTable implements TextTable {
  readonly openEnded = false;
  readonly rowByRow = true;
  readonly columns: readonly TextColumn[];
  readonly #shape: CsvShape;
  #hasShortRows = false;

  constructor(inference: Inference, shape: CsvShape) {
    this.#shape = shape;
    this.columns = shape.names.map((name, i) => {
      const type = inference.givenType(name);
      const reader = type === undefined ? new ScalarColumn(name, inference) : givenColumn(name, type, inference);
      return { name, reader, isFiller: () => i >= shape.named && reader.type.id === "null" };
    });
  }

  async *scan(window: TextWindow): AsyncGenerator<Block, void> {
    const scanner = new RowScanner(window, this.#shape.dialect);
    window.unescape = scanner.unescape;
    await skipLines(window, this.#shape.skipLines);
    if (this.#shape.header) await skipHeader(window, scanner);
    const { space } = window;
    // Under a wide header, a short row of two bytes can stand for 100,000 cells.
    const padding = new ByteBudget(window.context.limits.maxDecodedBytes);
    for (let firstRow = 0; window.start < window.end || !window.done;) {
      const { top } = space;
      const width = this.columns.length;
      // An odd length keeps the columns' cells from falling on the same lines of the cache.
      const capacity = Math.min(MAX_BLOCK_ROWS - 1, Math.ceil(MAX_BLOCK_CELLS / width), window.end - window.start) | 1;
      const at = space.reserve(capacity * width * CELL_BYTES);
      const rowCount = this.#split(window, scanner, at, capacity, padding);
      if (rowCount > 0) {
        if (window.done && window.start === window.end)
          this.#checkLastRow(window, cellAt(at, rowCount - 1), capacity, firstRow + rowCount);
        const cells = this.columns.map(
          (column, i) => [column, { window, at: cellAt(at, i * capacity), length: rowCount }] as const,
        );
        yield { firstRow, rowCount, cells };
      }
      firstRow += rowCount;
      space.top = top;
      await (window.done ? window.context.pause() : window.advance());
    }
  }

  /** Consumes as many rows as the window has and `capacity` allows. Returns their count. */
  #split(window: TextWindow, scanner: RowScanner, cells: number, capacity: number, padding: ByteBudget): number {
    const { space, end } = window;
    const { trim, escape } = this.#shape.dialect;
    const kernels = trim || escape === "backslash" ? undefined : space.kernels;
    const width = this.columns.length;
    for (let row = 0; ;) {
      if (kernels !== undefined) {
        row = kernels.splitRows(window.start, end, scanner.separator, scanner.quote, width, cells, row, capacity);
        window.start = kernels.position();
      }
      const next = row < capacity && window.start < end ? scanner.scan(window.start) : CUT_OFF;
      if (next === CUT_OFF) return row;
      if (next === OPEN_QUOTE) failOpenQuote(window, scanner);
      if (this.#keeps(window, scanner, next)) {
        const { fields, count } = scanner;
        if (count < width) padding.spend((width - count) * CELL_BYTES);
        for (let i = 0; i < width; i++) {
          const cell = cellAt(cells, i * capacity + row);
          if (i < count) setCell(space.words, cell, fields[3 * i], fields[3 * i + 1], fields[3 * i + 2]);
          else setCell(space.words, cell, window.start, window.start, MISSING);
        }
        row++;
      }
      window.start = next;
    }
  }

  /** Whether the row just scanned is one of the table's. Refuses one that cannot be. */
  #keeps(window: TextWindow, scanner: RowScanner, next: number): boolean {
    const { context, start } = window;
    const { keepEmptyRows = false, shortRows } = context.options;
    const width = this.columns.length;
    const { count } = scanner;
    if (count === width ? scanner.areMissingFrom(0) : scanner.isBlank()) {
      // A blank line can only be a row of nulls where there is one column.
      const message = (): string =>
        `Empty rows were left out, from line ${window.lineOf(start)}. Pass keepEmptyRows to read them as nulls.`;
      if (!keepEmptyRows && count === width) context.warn("empty-rows", message);
      return keepEmptyRows;
    }
    if (count > width ? scanner.areMissingFrom(width) : count >= this.#shape.named) return true;
    const sizes = `${formatCount(count)} field${count === 1 ? "" : "s"}, but the table has ${formatCount(width)}`;
    if (count > width) {
      const advice = `Put quotes around a value that holds ${quoted(this.#shape.dialect.separator)}, or pass separator or skipLines.`;
      window.fail(scanner.fields[3 * width], `The row has ${sizes}. ${advice}`);
    }
    const lastByte = window.space.bytes[next - 1];
    const isCutShort = shortRows === undefined && !this.#hasShortRows && lastByte !== LINE_FEED && lastByte !== RETURN;
    if (isCutShort || shortRows === "refuse") {
      window.fail(
        start,
        `The row has ${sizes}.${isCutShort ? " The file may be cut short." : ""} Pass shortRows: "pad" or "skip" to read on.`,
      );
    }
    this.#hasShortRows = true;
    if (shortRows === undefined) {
      context.warn(
        "short-rows",
        () =>
          `The row on line ${window.lineOf(start)} has ${sizes}. Such rows were padded with nulls. The shortRows option changes that.`,
      );
    }
    return shortRows !== "skip";
  }

  #checkLastRow(window: TextWindow, cell: number, stride: number, rowCount: number): void {
    const labels = this.columns.slice(0, 3).map((_, i) => cellAt(cell, i * stride));
    const label = labels.find((cell) => kindOf(window.space.words, cell) !== MISSING);
    if (label === undefined || rowCount < 3 || !TOTAL.test(window.textOf(label).trim())) return;
    const line = window.lineOf(startOf(window.space.words, label));
    window.context.warn(
      "total-row",
      `The last row, on line ${line}, looks like a total. It was kept, so sums count it too.`,
    );
  }
}

export async function skipLines(window: TextWindow, count: number): Promise<void> {
  for (let left = count; left > 0 && (window.start < window.end || !window.done);) {
    const next = skipLine(window, window.start);
    if (next === CUT_OFF) await window.advance();
    else [window.start, left] = [next, left - 1];
  }
}

export function failOpenQuote(window: TextWindow, scanner: RowScanner): never {
  const advice = `The file may be cut short. If quotes are ordinary text in it, pass quote: "".`;
  return window.fail(scanner.quoteAt, `The quote that opens this field is not closed at the end of a field. ${advice}`);
}

async function skipHeader(window: TextWindow, scanner: RowScanner): Promise<void> {
  while (window.start < window.end || !window.done) {
    const next = scanner.scan(window.start);
    if (next === OPEN_QUOTE) failOpenQuote(window, scanner);
    if (next === CUT_OFF) await window.advance();
    else {
      window.start = next;
      if (!scanner.isBlank()) return;
    }
  }
}
