/** Writes a value of any type as bytes that are equal exactly when the values are one key. */
import { bitsOf, childOf, indicesOf, numbersOf, runsOf, spansOf, unionRowsOf, valuesOf } from "../../data/access.ts";
import type { ArrowArray } from "../../data/array.ts";
import { bytesOf, copyBytes } from "../../data/byte-strings.ts";
import { logicalValidityOf } from "../../data/logical-validity.ts";
import { grow } from "../../memory/allocate.ts";
import { getBit } from "../../memory/bitmap.ts";
import { layoutOf, storageTypeOf } from "../../types/layout.ts";
import { isFloat } from "../../types/predicates.ts";

export class ByteSink {
  bytes = new Uint8Array(256);
  length = 0;

  /** Seven bits a byte, so that small numbers take one. */
  number(value: number): void {
    this.bytes = grow(this.bytes, this.length + 5);
    for (; value >= 0x80; value >>>= 7) this.bytes[this.length++] = value | 0x80;
    this.bytes[this.length++] = value;
  }

  copy(source: Uint8Array, start: number, length: number): void {
    this.bytes = grow(this.bytes, this.length + length);
    copyBytes(source, start, this.bytes, this.length, length);
    this.length += length;
  }
}

export type RowWriter = (row: number) => void;

const NULL = 0;
const VALUE = 1;
const NAN = 2;

export function rowWriter(array: ArrowArray, sink: ByteSink): RowWriter {
  const validity = logicalValidityOf(array);
  const floats = isFloat(storageTypeOf(array.type)) ? numbersOf(array) : null;
  const write = valueWriter(array, sink);
  return (row) => {
    const mark = validity !== null && !getBit(validity, row) ? NULL : Number.isNaN(floats?.[row]) ? NAN : VALUE;
    sink.number(mark);
    if (mark === VALUE) write(row);
  };
}

function valueWriter(array: ArrowArray, sink: ByteSink): RowWriter {
  const layout = layoutOf(array.type);
  switch (layout.kind) {
    case "null":
      return () => undefined;
    case "bits": {
      const bits = bitsOf(array);
      return (row) => sink.number(Number(getBit(bits, row)));
    }
    case "fixed": {
      const bytes = valuesOf(array, Uint8Array);
      return (row) => sink.copy(bytes, row * layout.byteWidth, layout.byteWidth);
    }
    case "variable":
    case "view": {
      const { offsets, data } = bytesOf(array);
      return (row) => {
        sink.number(offsets[row + 1] - offsets[row]);
        sink.copy(data, offsets[row], offsets[row + 1] - offsets[row]);
      };
    }
    case "list":
    case "list_view":
    case "fixed_list": {
      const { starts, ends, values } = spansOf(array);
      // A slice keeps all the items, of which it may use few.
      const end = ends.reduce((most, at) => Math.max(most, at), 0);
      const first = starts.reduce((least, at) => Math.min(least, at), end);
      const writeItem = rowWriter(values.slice(first, end - first), sink);
      return (row) => {
        sink.number(ends[row] - starts[row]);
        for (let item = starts[row]; item < ends[row]; item++) writeItem(item - first);
      };
    }
    case "struct": {
      const fields = array.children.map((_, i) => rowWriter(childOf(array, i), sink));
      return (row) => fields.forEach((write) => write(row));
    }
    case "union": {
      const { children, rows } = unionRowsOf(array);
      const members = array.children.map((child) => rowWriter(child, sink));
      return (row) => {
        sink.number(children[row]);
        members[children[row]](rows[row]);
      };
    }
    case "dictionary":
    case "run_end": {
      const rows = layout.kind === "dictionary" ? indicesOf(array) : runsOf(array);
      const write = rowWriter(array.dictionary ?? array.children[1], sink);
      return (row) => write(rows[row]);
    }
  }
}
