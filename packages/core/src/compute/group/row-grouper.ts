import { checkOffset } from "../../data/access.ts";
import type { ArrowArray } from "../../data/array.ts";
import { allocate, grow } from "../../memory/allocate.ts";
import type { DataType } from "../../types/data-type.ts";
import { hashesCollide } from "./collisions.ts";
import { FirstRows } from "./first-rows.ts";
import type { Grouper } from "./grouper.ts";
import { ByteSink, rowWriter } from "./row-bytes.ts";

/** The general path, for keys of any types: each row is written as bytes, which an open-addressing table numbers. */
export class RowGrouper implements Grouper {
  count = 0;
  readonly #firstRows: FirstRows;
  readonly #hashMask = hashesCollide() ? 7 : -1;
  /** The groups' bytes, end to end, and after them those of the row at hand. */
  readonly #sink = new ByteSink();
  #offsets: Int32Array = new Int32Array(16);
  #hashes: Int32Array = new Int32Array(16);
  /** Each is `id + 1`, or 0. At most half are taken. */
  #slots: Int32Array = new Int32Array(32);
  #ids: Int32Array = new Int32Array(0);

  constructor(types: readonly DataType[]) {
    this.#firstRows = new FirstRows(types);
  }

  get byteLength(): number {
    const tables = [this.#offsets, this.#hashes, this.#slots, this.#ids, this.#sink.bytes];
    // The first rows take about as much as their bytes.
    return tables.reduce((total, table) => total + table.byteLength, this.#sink.length);
  }

  add(keys: readonly ArrowArray[]): Int32Array {
    const ids = this.#probe(keys, true);
    this.#firstRows.keep(keys, ids, this.count);
    return ids;
  }

  find(keys: readonly ArrowArray[]): Int32Array {
    return this.#probe(keys, false);
  }

  uniques(): ArrowArray[] {
    return this.#firstRows.columns();
  }

  #probe(keys: readonly ArrowArray[], insert: boolean): Int32Array {
    const [{ length }] = keys;
    const writers = keys.map((key) => rowWriter(key, this.#sink));
    const ids = (this.#ids = grow(this.#ids, length));
    for (let row = 0; row < length; row++) {
      for (const write of writers) write(row);
      ids[row] = this.#search(insert);
      this.#sink.length = this.#offsets[this.count];
    }
    return ids.subarray(0, length);
  }

  #search(insert: boolean): number {
    const { bytes, length: end } = this.#sink;
    const start = this.#offsets[this.count];
    const hash = hashBytes(bytes, start, end) & this.#hashMask;
    const slots = this.#slots;
    let slot = hash & (slots.length - 1);
    for (; slots[slot] !== 0; slot = (slot + 1) & (slots.length - 1)) {
      const id = slots[slot] - 1;
      if (this.#hashes[id] === hash && this.#holds(id, start, end)) return id;
    }
    if (!insert) return -1;

    const id = this.count++;
    slots[slot] = id + 1;
    (this.#hashes = grow(this.#hashes, id + 1))[id] = hash;
    (this.#offsets = grow(this.#offsets, id + 2))[id + 1] = checkOffset(end);
    if (2 * this.count > slots.length) this.#rehash();
    return id;
  }

  #holds(id: number, start: number, end: number): boolean {
    const { bytes } = this.#sink;
    const known = this.#offsets[id];
    if (this.#offsets[id + 1] - known !== end - start) return false;
    for (let i = 0; i < end - start; i++) if (bytes[known + i] !== bytes[start + i]) return false;
    return true;
  }

  #rehash(): void {
    const slots = (this.#slots = allocate(Int32Array, 2 * this.#slots.length));
    for (let id = 0; id < this.count; id++) {
      let slot = this.#hashes[id] & (slots.length - 1);
      while (slots[slot] !== 0) slot = (slot + 1) & (slots.length - 1);
      slots[slot] = id + 1;
    }
  }
}

/** FNV-1a, with the high bits folded into the low ones that choose a slot. */
function hashBytes(bytes: Uint8Array, start: number, end: number): number {
  let hash = 0x811c9dc5 | 0;
  for (let i = start; i < end; i++) hash = Math.imul(hash ^ bytes[i], 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  return hash ^ (hash >>> 15);
}
