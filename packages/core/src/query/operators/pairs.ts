/** Rows of a batch, each paired with a range of others. */
export interface Pairs {
  readonly rows: Int32Array;
  /** -1 for a row whose range is empty. */
  readonly others: Int32Array;
}

/**
 * Pairs row `i` with every position from `starts[i]` to `ends[i]`, at most `maxPairs` at a time, so that one row with
 * millions of matches takes no more memory than any other.
 */
export function* expandRanges(
  starts: Int32Array,
  ends: Int32Array,
  keepEmpty: boolean,
  maxPairs: number,
): Generator<Pairs> {
  let total = 0;
  for (let i = 0; i < starts.length; i++) total += Math.max(ends[i] - starts[i], Number(keepEmpty));
  const cursor = { row: 0, used: 0 };
  for (; total > 0; total -= maxPairs) {
    const pairs = {
      rows: new Int32Array(Math.min(total, maxPairs)),
      others: new Int32Array(Math.min(total, maxPairs)),
    };
    fill(pairs, starts, ends, keepEmpty, cursor);
    yield pairs;
  }
}

function fill(
  { rows, others }: Pairs,
  starts: Int32Array,
  ends: Int32Array,
  keepEmpty: boolean,
  cursor: { row: number; used: number },
): void {
  let { row, used } = cursor;
  for (let n = 0; n < rows.length;) {
    const other = starts[row] + used;
    if (other < ends[row] || (keepEmpty && used === 0)) {
      rows[n] = row;
      others[n++] = other < ends[row] ? other : -1;
      used++;
    } else {
      row++;
      used = 0;
    }
  }
  Object.assign(cursor, { row, used });
}
