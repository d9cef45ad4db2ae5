/** Lines up a column's decimal points, by room on the right and never by added digits. */

/** Longer fractions are noise, and would push the numbers out of their cells. */
const MAX_ALIGNED_DIGITS = 4;
/** In widths of a digit. */
const POINT_WIDTH = 0.45;

const widest = new WeakMap<object, number>();

function fractionWidth(text: string | null): number {
  const digits = /\.(\d+)$/.exec(text ?? "")?.[1].length;
  return digits === undefined ? 0 : digits + POINT_WIDTH;
}

/** The room that belongs after `text`, in widths of a digit, among the loaded numbers of its column. */
export function roomAfter(text: string, column: readonly (string | null)[]): number {
  const width = widest.get(column) ?? Math.max(...column.map(fractionWidth));
  widest.set(column, width);
  return width > MAX_ALIGNED_DIGITS + POINT_WIDTH ? 0 : width - fractionWidth(text);
}
