/** Where rows and columns are. Browsers cap an element's height, so a tall table scrolls a shorter spacer. */

export const ROW_HEIGHT = 28;
const MAX_SPACER = 8_000_000;
/** This close to either end, the scroll bar and the rows move one to one, so that no row is skipped there. */
const EDGE = 10_000;
/** A scroll event that moves farther than this came from dragging the bar. */
const MAX_STEP = 2000;

/** How far the rows, and the scroll bar that stands for them, can move. */
export interface ScrollRange {
  readonly rows: number;
  readonly bar: number;
}

export function spacerHeight(numRows: number): number {
  return Math.min(numRows * ROW_HEIGHT, MAX_SPACER);
}

export function scrollRange(numRows: number, bodyHeight: number): ScrollRange {
  return { rows: Math.max(0, numRows * ROW_HEIGHT - bodyHeight), bar: Math.max(0, spacerHeight(numRows) - bodyHeight) };
}

function rescale(position: number, from: number, to: number): number {
  if (from === to || position <= EDGE) return clamp(position, 0, to);
  if (position >= from - EDGE) return Math.min(to, to - (from - position));
  return EDGE + ((position - EDGE) * (to - 2 * EDGE)) / (from - 2 * EDGE);
}

/** Where the scroll bar belongs when the rows are at `top`. */
export function barPosition(top: number, range: ScrollRange): number {
  return rescale(top, range.rows, range.bar);
}

/** Where the rows are after the bar has moved: a small move shifts them as far, and a large one in proportion. */
export function scrolledTop(top: number, barBefore: number, bar: number, range: ScrollRange): number {
  const isStep = range.rows !== range.bar && Math.abs(bar - barBefore) <= MAX_STEP && bar > 0 && bar < range.bar - 1;
  return isStep ? clamp(top + bar - barBefore, 0, range.rows) : rescale(bar, range.bar, range.rows);
}

/** The least change to `position` that brings `start` to `start + size` into a window of `room`. */
export function reveal(position: number, room: number, start: number, size: number): number {
  return Math.min(start, Math.max(position, start + size - room));
}

export interface PlacedColumn {
  /** Its index in the table. */
  readonly column: number;
  /** Its index among the shown columns. */
  readonly position: number;
  readonly left: number;
  readonly width: number;
  readonly pinned: boolean;
}

export interface ColumnArrangement {
  readonly pinned: readonly number[];
  readonly hidden: readonly number[];
  readonly resized: ReadonlyMap<number, number>;
}

/** Lays out the shown columns, pinned ones first, after a gutter. Spare room is shared, up to a limit. */
export function placeColumns(
  natural: readonly number[],
  { pinned, hidden, resized }: ColumnArrangement,
  gutter: number,
  room: number,
): PlacedColumn[] {
  const order = [...new Set([...pinned, ...natural.keys()])].filter((column) => !hidden.includes(column));
  const total = order.reduce((sum, column) => sum + natural[column], 0);
  const stretch = clamp((room - gutter) / total, 1, 1.8);
  let left = gutter;
  return order.map((column, position) => {
    const width = resized.get(column) ?? Math.floor(natural[column] * stretch);
    left += width;
    return { column, position, left: left - width, width, pinned: pinned.includes(column) };
  });
}

export function visibleColumns(placed: readonly PlacedColumn[], scrollLeft: number, room: number): PlacedColumn[] {
  return placed.filter(({ left, width, pinned }) => pinned || (left + width > scrollLeft && left < scrollLeft + room));
}

export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(max, value));
}
