/** The casts among the string and binary layouts. */
import { evenOffsets, validityOf } from "../../data/access.ts";
import type { ArrowArray } from "../../data/array.ts";
import { bytesArray, bytesOf, type ByteStrings, copyBytes } from "../../data/byte-strings.ts";
import { allocate } from "../../memory/allocate.ts";
import { getBit } from "../../memory/bitmap.ts";
import { findInvalidUtf8 } from "../../memory/utf8.ts";
import type { DataType, FixedSizeBinaryType } from "../../types/data-type.ts";
import { isString, isStringOrBinary } from "../../types/predicates.ts";
import { type Cast, type Conversion, lossMessage, showRow } from "./conversion.ts";

export function planBytesCast(from: DataType, to: DataType): Cast | undefined {
  if (!isStringOrBinary(from) || !isStringOrBinary(to)) return undefined;
  return (array, conversion) => {
    const strings = bytesOf(array);
    if (isString(to) && !isString(from) && !conversion.allowInvalidUtf8) checkUtf8(array, strings, conversion);
    return bytesArray(
      to,
      to.id === "fixed_size_binary" ? evenly(array, strings, to, conversion) : strings,
      validityOf(array),
    );
  };
}

function checkUtf8(array: ArrowArray, { offsets, data }: ByteStrings, { fail }: Conversion): void {
  const validity = validityOf(array);
  for (let row = 0; row < array.length; row++) {
    if ((validity === null || getBit(validity, row)) && findInvalidUtf8(data, offsets[row], offsets[row + 1]) >= 0) {
      fail(
        row,
        `The bytes ${showRow(array, row)} are not UTF-8. Pass { allowInvalidUtf8: true } to keep them as they are.`,
      );
    }
  }
}

function evenly(
  array: ArrowArray,
  { offsets, data }: ByteStrings,
  type: FixedSizeBinaryType,
  { fail }: Conversion,
): ByteStrings {
  const validity = validityOf(array);
  const width = type.byteWidth;
  const isPresent = (row: number): boolean => validity === null || getBit(validity, row);
  for (let row = 0; row < array.length; row++) {
    const size = offsets[row + 1] - offsets[row];
    if (size !== width && isPresent(row)) {
      fail(row, lossMessage(showRow(array, row), `has ${size} bytes, so it does not fit`, type));
    }
  }
  const even = evenOffsets(0, array.length, width);
  const packed = allocate(Uint8Array, array.length * width);
  for (let row = 0; row < array.length; row++)
    if (isPresent(row)) copyBytes(data, offsets[row], packed, even[row], width);
  return { offsets: even, data: packed };
}
