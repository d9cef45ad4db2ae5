import { getBit } from "../memory/bitmap.ts";
import { layoutOf, storageTypeOf } from "../types/layout.ts";
import { isFloat } from "../types/predicates.ts";
import type { TypeEqualsOptions } from "../types/type-equals.ts";
import { bytesReader, elementClassOf, memberReader, runFinder, spanReader, valuesOf } from "./access.ts";
import type { ArrowArray } from "./array.ts";
import { valueReader } from "./value-reader.ts";

export interface EqualsOptions extends TypeEqualsOptions {
  /** Whether NaN equals NaN. By default it does not, as in pyarrow. */
  readonly nansEqual?: boolean;
  /** Whether 0 equals -0. By default it does. */
  readonly signedZerosEqual?: boolean;
  /** Floats that differ by no more than this are equal. The default is 0. */
  readonly atol?: number;
}

/** Floats are equal only if no reader could tell them apart. */
export const IDENTICAL: EqualsOptions = { nansEqual: true, signedZerosEqual: false };

/** Whether row `i` of one array equals row `j` of another. */
export type RowComparator = (i: number, j: number) => boolean;

/** Both arrays must have one type. Two nulls are equal, whatever bytes lie under them. */
export function rowComparator(a: ArrowArray, b: ArrowArray, options: EqualsOptions): RowComparator {
  const equal = presentComparator(a, b, options);
  if (a.dictionary === null && a.nullCount + b.nullCount === 0) return equal;
  return (i, j) => {
    const isNull = a.isNull(i);
    return isNull === b.isNull(j) && (isNull || equal(i, j));
  };
}

export function rangesEqual(equal: RowComparator, i: number, j: number, length: number): boolean {
  for (let k = 0; k < length; k++) if (!equal(i + k, j + k)) return false;
  return true;
}

function presentComparator(a: ArrowArray, b: ArrowArray, options: EqualsOptions): RowComparator {
  const children = a.children.map((child, c) => rowComparator(child, b.children[c], options));
  switch (layoutOf(a.type).kind) {
    case "bits":
      return (i, j) => getBit(a.buffers[0], a.offset + i) === getBit(b.buffers[0], b.offset + j);
    case "fixed":
    case "variable":
    case "view":
      return isFloat(storageTypeOf(a.type)) ? floatComparator(a, b, options) : bytesComparator(a, b);
    case "list":
    case "list_view":
    case "fixed_list": {
      const [[startA, sizeA], [startB, sizeB]] = [a, b].map(spanReader);
      return (i, j) => sizeA(i) === sizeB(j) && rangesEqual(children[0], startA(i), startB(j), sizeA(i));
    }
    case "null":
    case "struct":
      return (i, j) => children.every((equal) => equal(a.offset + i, b.offset + j));
    case "union": {
      const [[childA, rowA], [childB, rowB]] = [a, b].map(memberReader);
      return (i, j) => childA(i) === childB(j) && children[childA(i)](rowA(i), rowB(j));
    }
    case "dictionary": {
      const [left, right] = [a, b].map((array) => valuesOf(array, elementClassOf(array.type)));
      const equal = rowComparator(a.dictionary!, b.dictionary!, options);
      return (i, j) => equal(Number(left[i]), Number(right[j]));
    }
    case "run_end": {
      const [runA, runB] = [a, b].map(runFinder);
      return (i, j) => children[1](runA(i), runB(j));
    }
  }
}

function floatComparator(a: ArrowArray, b: ArrowArray, options: EqualsOptions): RowComparator {
  const { nansEqual = false, signedZerosEqual = true, atol = 0 } = options;
  const [left, right] = [a, b].map(valueReader) as ((row: number) => number)[];
  return (i, j) => {
    const x = left(i);
    const y = right(j);
    if (x === y) return signedZerosEqual || Object.is(x, y);
    return Math.abs(x - y) <= atol || (nansEqual && Object.is(x, y));
  };
}

function bytesComparator(a: ArrowArray, b: ArrowArray): RowComparator {
  let left: Uint8Array;
  let from = 0;
  let size = 0;
  const locateLeft = bytesReader(a, (data, start, end) => {
    left = data;
    from = start;
    size = end - start;
  });
  const matchRight = bytesReader(b, (data, start, end) => {
    if (end - start !== size) return false;
    for (let k = 0; k < size; k++) if (left[from + k] !== data[start + k]) return false;
    return true;
  });
  return (i, j) => {
    locateLeft(i);
    return matchRight(j);
  };
}
