import { parseDigits } from "../../text/parse-integer.ts";
import type { Inference } from "../infer/inference.ts";
import { ScalarColumn } from "../infer/scalar-column.ts";
import { cellAt, type Cells, endOf, startOf } from "../scan/cells.ts";
import type { ColumnReader, TextColumn } from "../scan/text-table.ts";
import { newColumn } from "./rows.ts";

const NAME = "index";

/** The column of the keys, or the `index` list, by which pandas labels rows. It is filler while they count from 0. */
export class RowLabels implements TextColumn {
  readonly reader: ColumnReader;
  readonly #others: () => readonly TextColumn[];
  #areCounts = true;

  constructor(inference: Inference, areKeys: boolean, others: () => readonly TextColumn[]) {
    const inferred = areKeys && inference.givenType(NAME) === undefined;
    this.reader = inferred ? new ScalarColumn(NAME, inference, undefined, true) : newColumn(NAME, inference, 2).reader;
    this.#others = others;
  }

  get name(): string {
    const taken = new Set(this.#others().map(({ name }) => name));
    let name = NAME;
    for (let suffix = 2; taken.has(name); suffix++) name = `${NAME}_${suffix}`;
    return name;
  }

  readonly isFiller = (): boolean => this.#areCounts;

  observe({ window: { space }, at, length }: Cells, firstRow: number): void {
    for (let row = 0; row < length && this.#areCounts; row++) {
      const cell = cellAt(at, row);
      this.#areCounts =
        parseDigits(space.bytes, startOf(space.words, cell), endOf(space.words, cell)) === firstRow + row;
    }
  }
}
