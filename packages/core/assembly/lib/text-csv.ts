import { BARE, CELL_BYTES, ESCAPED, LINE_FEED, MISSING, QUOTED, RETURN, SPACE } from "../../src/formats/scan/codes";
import { byteAt, equalTo, setCell } from "./text-cells";

/** Splits one complete row of exactly `columns` fields, not all empty. Returns where the next starts, or 0 for any other row. */
export function splitRow(
  first: usize,
  end: usize,
  separator: u32,
  quote: u32,
  columns: i32,
  cell: usize,
  capacity: i32,
): usize {
  let at = first;
  for (let column = 1; column <= columns; column++, at++, cell += <usize>capacity * CELL_BYTES) {
    const start = at;
    if (byteAt(at) === quote) {
      let kind: u32 = QUOTED;
      for (at++; ;) {
        if (at >= end) return 0;
        const found = i8x16.bitmask(equalTo(v128.load(at), quote));
        at += <usize>ctz(found | 0x10000);
        if (found === 0) continue;
        if (byteAt(at + 1) !== quote) break;
        kind = ESCAPED;
        at += 2;
      }
      setCell(cell, start + 1, at++, kind);
    } else {
      // The general path takes spaces before a quote for padding.
      let padded = at;
      while (byteAt(padded) === SPACE) padded++;
      if (byteAt(padded) === quote) return 0;
      let found: i32;
      do {
        if (at >= end) return 0;
        const bytes = v128.load(at);
        const lineEnds = v128.or(equalTo(bytes, LINE_FEED), equalTo(bytes, RETURN));
        found = i8x16.bitmask(v128.or(equalTo(bytes, separator), lineEnds));
        at += <usize>ctz(found | 0x10000);
      } while (found === 0);
      setCell(cell, start, at, at === start ? MISSING : BARE);
    }
    if (at + 1 >= end || (byteAt(at) === separator) !== column < columns) return 0;
  }
  const after = byteAt(at - 1);
  if ((after !== LINE_FEED && after !== RETURN) || at - first <= <usize>columns) return 0;
  return at + <usize>(after === RETURN && byteAt(at) === LINE_FEED);
}
