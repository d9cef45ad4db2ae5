import { childOf, validityOf } from "../../data/access.ts";
import type { ArrowArray } from "../../data/array.ts";
import { withValidity } from "../../data/assemble.ts";
import { gather } from "../../data/gather.ts";
import { andBits, getBit } from "../../memory/bitmap.ts";
import { hasValidity, layoutOf } from "../../types/layout.ts";
import { rowRange } from "./selection.ts";

/** A field of a struct array, null where the struct is. */
export function fieldOf(array: ArrowArray, index: number): ArrowArray {
  const child = childOf(array, index);
  const validity = validityOf(array);
  if (validity === null) return child;
  if (hasValidity(layoutOf(child.type))) return withValidity(child, andBits(validityOf(child), validity, child.length));
  return gather(
    child,
    rowRange(0, child.length).map((row) => (getBit(validity, row) ? row : -1)),
  );
}
