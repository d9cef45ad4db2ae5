import { indicesOf, numbersOf } from "../../data/access.ts";
import type { ArrowArray } from "../../data/array.ts";
import { gather } from "../../data/gather.ts";
import { allocate, grow } from "../../memory/allocate.ts";
import type { DataType } from "../../types/data-type.ts";
import { byteWidthOf } from "../../types/layout.ts";
import { FirstRows } from "./first-rows.ts";
import type { Grouper } from "./grouper.ts";

/** What is known of an entry is its id plus this, so that 0 is an entry not yet looked up and 1 is an absent one. */
const BIAS = 2;

/** Groups one dictionary column by its values. An entry is looked up once, when a row first uses it. */
export class DictionaryGrouper implements Grouper {
  readonly #values: Grouper;
  readonly #firstRows: FirstRows;
  #dictionary: ArrowArray | null = null;
  #inserting = true;
  /** By index plus one, which puts null first. */
  #known: Int32Array = new Int32Array(0);
  #indices: Int32Array = new Int32Array(0);
  #ids: Int32Array = new Int32Array(0);

  constructor(type: DataType, values: Grouper) {
    this.#values = values;
    this.#firstRows = new FirstRows([type]);
  }

  get count(): number {
    return this.#values.count;
  }

  get byteLength(): number {
    return this.#values.byteLength + this.#known.byteLength + this.#indices.byteLength + this.#ids.byteLength;
  }

  add(keys: readonly ArrowArray[]): Int32Array {
    const ids = this.#probe(keys[0], true);
    this.#firstRows.keep(keys, ids, this.count);
    return ids;
  }

  find([column]: readonly ArrowArray[]): Int32Array {
    return this.#probe(column, false);
  }

  uniques(): ArrowArray[] {
    return this.#firstRows.columns();
  }

  #probe(column: ArrowArray, insert: boolean): Int32Array {
    const dictionary = column.dictionary!;
    if (dictionary !== this.#dictionary || (insert && !this.#inserting)) {
      this.#dictionary = dictionary;
      this.#known = allocate(Int32Array, dictionary.length + 1);
    }
    this.#inserting = insert;
    this.#ids = grow(this.#ids, column.length);
    const ids = this.#ids.subarray(0, column.length);
    const indices = this.#indicesOf(column);
    if (translate(indices, this.#known, ids)) return ids;

    const entries = unknownEntries(indices, this.#known);
    const values = [gather(dictionary, entries)];
    const found = insert ? this.#values.add(values) : this.#values.find(values);
    for (let i = 0; i < entries.length; i++) this.#known[entries[i] + 1] = found[i] + BIAS;
    translate(indices, this.#known, ids);
    return ids;
  }

  /** Narrow indices are widened into scratch, where `indicesOf` would allocate. */
  #indicesOf(column: ArrowArray): Int32Array {
    if (column.nullCount > 0 || byteWidthOf(column.type) > 2) return indicesOf(column);
    this.#indices = grow(this.#indices, column.length);
    this.#indices.set(numbersOf(column));
    return this.#indices.subarray(0, column.length);
  }
}

/** False at the first entry that has not been looked up. */
function translate(indices: Int32Array, known: Int32Array, ids: Int32Array): boolean {
  for (let row = 0; row < indices.length; row++) {
    const state = known[indices[row] + 1];
    if (state === 0) return false;
    ids[row] = state - BIAS;
  }
  return true;
}

/** In order of first use. They are marked as absent meanwhile. */
function unknownEntries(indices: Int32Array, known: Int32Array): Int32Array {
  const entries = allocate(Int32Array, Math.min(indices.length, known.length));
  let count = 0;
  for (let row = 0; row < indices.length; row++) {
    if (known[indices[row] + 1] !== 0) continue;
    known[indices[row] + 1] = BIAS - 1;
    entries[count++] = indices[row];
  }
  return entries.subarray(0, count);
}
