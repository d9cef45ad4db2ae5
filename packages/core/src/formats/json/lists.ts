import { cellAt, type Cells, endOf, kindOf, startOf } from "../scan/cells.ts";
import { CELL_BYTES, CLOSE_BRACE, MISSING } from "../scan/codes.ts";
import type { Entries } from "./cursor.ts";
import { CUT_OFF, failUnclosed, scanEntry, skipSpace } from "./scanner.ts";

export interface Lists extends Entries {
  /** Row `i` has the entries from `offsets[i]` to `offsets[i + 1]`. */
  readonly offsets: Int32Array;
}

/** Splits arrays, or objects that are maps, by their closing bracket. `depth` counts their own brackets. */
export function splitLists({ window, at, length }: Cells, closer: number, depth: number): Lists {
  const { space } = window;
  // An entry and its comma take two bytes at least. What is not written costs no physical memory.
  let capacity = 1;
  for (let row = 0; row < length; row++) {
    capacity += (endOf(space.words, cellAt(at, row)) - startOf(space.words, cellAt(at, row))) >> 1;
  }
  const offsets = space.reserveFilled(4 * (length + 1));
  const keys = closer === CLOSE_BRACE ? space.reserve(capacity * CELL_BYTES) : 0;
  const values = space.reserve(capacity * CELL_BYTES);
  const { bytes, words, kernels } = space;
  const first = offsets >> 2;
  for (let row = 0; row < length; row++) {
    if (kernels !== undefined) row = kernels.splitLists(at, row, length, offsets, keys, values);
    if (row === length) break;
    const cell = cellAt(at, row);
    let count = words[first + row];
    if (kindOf(words, cell) !== MISSING) {
      for (let next = skipSpace(bytes, startOf(words, cell) + 1); bytes[next] !== closer; count++) {
        next = scanEntry(window, next, closer, keys && cellAt(keys, count), cellAt(values, count), depth);
        if (next === CUT_OFF || next >= endOf(words, cell)) failUnclosed(window, startOf(words, cell));
      }
    }
    words[first + row + 1] = count;
  }
  const total = words[first + length];
  space.top = values;
  space.reserve(total * CELL_BYTES);
  return {
    offsets: space.copyWords(offsets, length + 1),
    keys: { window, at: keys, length: total },
    values: { window, at: values, length: total },
  };
}
