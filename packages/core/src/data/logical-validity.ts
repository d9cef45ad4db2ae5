import { bitmapOf, getBit, newBitmap } from "../memory/bitmap.ts";
import { layoutOf } from "../types/layout.ts";
import { indicesOf, runsOf, unionRowsOf, validityOf } from "./access.ts";
import type { ArrowArray } from "./array.ts";

/**
 * Which rows are not null to a reader, from bit 0, or null if all are. Unlike `validityOf`, it sees the null type and
 * the nulls in a dictionary's entries, a run's value and a union's children.
 */
export function logicalValidityOf(array: ArrowArray): Uint8Array | null {
  switch (layoutOf(array.type).kind) {
    case "null":
      return newBitmap(array.length);
    case "dictionary": {
      const entries = logicalValidityOf(array.dictionary!);
      return entries === null ? validityOf(array) : pick(entries, indicesOf(array));
    }
    case "run_end": {
      const values = logicalValidityOf(array.children[1]);
      return values === null ? null : pick(values, runsOf(array));
    }
    case "union": {
      const bitmaps = array.children.map(logicalValidityOf);
      if (bitmaps.every((bits) => bits === null)) return null;
      const { children, rows } = unionRowsOf(array);
      return bitmapOf(array.length, (i) => {
        const bits = bitmaps[children[i]];
        return bits === null || getBit(bits, rows[i]);
      });
    }
    default:
      return validityOf(array);
  }
}

function pick(bits: Uint8Array, rows: Int32Array): Uint8Array {
  return bitmapOf(rows.length, (i) => rows[i] >= 0 && getBit(bits, rows[i]));
}
