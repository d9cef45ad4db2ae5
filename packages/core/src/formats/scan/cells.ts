import { CELL_BYTES, KIND_BITS, KIND_MASK } from "./codes.ts";
import type { TextWindow } from "./text-window.ts";

/** Where the values of one column lie in the window. They last until it moves on. See `codes.ts` for the layout. */
export interface Cells {
  readonly window: TextWindow;
  readonly at: number;
  readonly length: number;
}

/** The most rows in one chunk of the result. */
export const MAX_BLOCK_ROWS = 65_536;

export function cellAt(at: number, row: number): number {
  return at + row * CELL_BYTES;
}

export function setCell(words: Int32Array, cell: number, start: number, end: number, kind: number): void {
  words[cell >> 2] = start;
  words[(cell >> 2) + 1] = ((end - start) << KIND_BITS) | kind;
}

export function startOf(words: Int32Array, cell: number): number {
  return words[cell >> 2];
}

export function endOf(words: Int32Array, cell: number): number {
  return words[cell >> 2] + (words[(cell >> 2) + 1] >>> KIND_BITS);
}

export function kindOf(words: Int32Array, cell: number): number {
  return words[(cell >> 2) + 1] & KIND_MASK;
}

export function sliceCells({ window, at, length }: Cells, start: number, count = length - start): Cells {
  return { window, at: cellAt(at, start), length: count };
}

/** One bit for each kind of cell that occurs. */
export function kindsIn({ window: { space }, at, length }: Cells): number {
  if (space.kernels !== undefined) return space.kernels.kindsIn(at, length);
  let kinds = 0;
  for (let row = 0; row < length; row++) kinds |= 1 << kindOf(space.words, cellAt(at, row));
  return kinds;
}

/** The address of the first cell whose kind has its bit in `kinds`, or 0. */
export function findKind({ window: { space }, at, length }: Cells, kinds: number): number {
  for (let row = 0; row < length; row++) {
    if ((kinds >> kindOf(space.words, cellAt(at, row))) & 1) return cellAt(at, row);
  }
  return 0;
}
