/** The codec encodes each column of a row group as a file of its own, from which the pages are taken. */
import { ArrowArray } from "../../data/array.ts";
import { ChunkedArray } from "../../data/chunked-array.ts";
import { indexBuffer } from "../../data/distinct-rows.ts";
import { Table } from "../../data/table.ts";
import type { DictionaryType, Field } from "../../types/data-type.ts";
import { Schema } from "../../types/schema.ts";
import { writeIPC } from "../ipc/write.ts";
import type { Codec, ParquetCompression } from "./codec.ts";
import { COLUMN, DATA_PAGE, PAGE, STATISTICS } from "./field-ids.ts";
import { columnOf, countOf, type Footer, parseFooter, rangeOf, requiredFields } from "./footer.ts";
import { decodeStruct, encodeStruct, i64, nested, type Struct } from "./thrift.ts";

const NO_LIMITS = { maxDepth: Infinity, maxColumns: Infinity, maxDecodedBytes: Infinity };
/** Every row group repeats a dictionary that is kept whole. Past this length, only an order is worth that. */
const MAX_WHOLE_ENTRIES = 65_536;

export interface EncodedChunk {
  /** Its offsets are not yet those of the file. */
  readonly column: Struct;
  /** Empty where there is none. */
  readonly dictionaryPage: Uint8Array;
  readonly dataPages: Uint8Array;
}

export class ColumnEncoder {
  readonly #codec: Codec;
  readonly #compression: ParquetCompression;

  constructor(codec: Codec, compression: ParquetCompression) {
    this.#codec = codec;
    this.#compression = compression;
  }

  /** The footer of a file that has these columns and no rows. */
  describe(schema: Schema): Footer {
    return parseFooter(this.#file(Table.fromBatches([], schema), false), NO_LIMITS);
  }

  /** One chunk for each leaf. */
  encode(field: Field, arrays: readonly ArrowArray[]): EncodedChunk[] {
    const whole = field.type.id === "dictionary" ? this.#withWholeDictionary(field, field.type, arrays) : undefined;
    return whole ? [whole] : this.#chunks(field, arrays, false);
  }

  /**
   * The codec builds its own dictionary, of the values as it meets them. To keep a dictionary's order and its unused
   * entries, the entries go first as rows, and the pages of those rows are then left out.
   */
  #withWholeDictionary(field: Field, type: DictionaryType, arrays: readonly ArrowArray[]): EncodedChunk | undefined {
    const dictionary = arrays[0].dictionary!;
    if (!type.ordered && dictionary.length > MAX_WHOLE_ENTRIES) return undefined;
    const entries = Int32Array.from({ length: dictionary.length }, (_, i) => i).filter((i) => dictionary.isValid(i));
    const buffers = [indexBuffer(entries, type.indexType, entries.length)];
    const lead = new ArrowArray({ type, length: entries.length, buffers, dictionary });
    return withoutFirstRows(this.#chunks(field, [lead, ...arrays], true)[0], lead.length);
  }

  #chunks(field: Field, arrays: readonly ArrowArray[], pageByBatch: boolean): EncodedChunk[] {
    const file = this.#file(new Table(new Schema([field]), [new ChunkedArray(field.type, arrays)]), pageByBatch);
    return parseFooter(file, NO_LIMITS).groups[0].chunks.map((chunk) => {
      // A copy, whose statistics do not keep the pages in memory.
      const column = decodeStruct(encodeStruct(columnOf(chunk)).slice());
      const { offset, length } = rangeOf(column);
      const dataOffset = countOf(column[COLUMN.dataOffset]);
      return {
        column,
        dictionaryPage: file.subarray(offset, dataOffset),
        dataPages: file.subarray(dataOffset, offset + length),
      };
    });
  }

  #file(table: Table, pageByBatch: boolean): Uint8Array {
    return this.#codec.encode(writeIPC(table, { format: "stream" }), this.#compression, pageByBatch);
  }
}

/** Undefined unless a page ends after `count` rows, none of which may be null. */
function withoutFirstRows(
  { column, dictionaryPage, dataPages }: EncodedChunk,
  count: number,
): EncodedChunk | undefined {
  let [rows, storedSize, decodedSize] = [0, 0, 0];
  while (rows < count) {
    const header = decodeStruct(dataPages.subarray(storedSize));
    const headerSize = encodeStruct(header).length;
    rows += countOf(header[PAGE.data]?.struct?.[DATA_PAGE.numValues]);
    storedSize += headerSize + countOf(header[PAGE.storedSize]);
    decodedSize += headerSize + countOf(header[PAGE.decodedSize]);
  }
  if (rows > count) return undefined;
  const less = (id: number, amount: number): Struct => ({ [id]: i64(countOf(column[id]) - amount) });
  // The bounds still hold, but may now be entries that no row has. Counts of pages and of levels are left out.
  const bounds = {
    ...column[COLUMN.statistics]?.struct,
    [STATISTICS.isMaxExact]: undefined,
    [STATISTICS.isMinExact]: undefined,
  };
  const changed = {
    ...requiredFields(column),
    ...less(COLUMN.numValues, count),
    ...less(COLUMN.storedSize, storedSize),
    ...less(COLUMN.decodedSize, decodedSize),
    [COLUMN.statistics]: nested(bounds),
  };
  return { column: changed, dictionaryPage, dataPages: dataPages.subarray(storedSize) };
}
