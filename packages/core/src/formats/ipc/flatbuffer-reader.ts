import { ByteBuffer } from "flatbuffers";
import { SheafError } from "../../base/error.ts";
import { decodeUtf8 } from "../../memory/utf8.ts";

interface Flatbuffer {
  readonly data: ByteBuffer;
  /** Bytes that may still be visited. Tables can share parts, so a small buffer could otherwise unfold without end. */
  allowance: number;
}

/** A table of a flatbuffer, by field id. A ByteBuffer checks no bounds, so every position is checked here first. */
export class FlatTable {
  readonly #buffer: Flatbuffer;
  readonly #at: number;
  readonly #vtable: number;
  readonly #fieldCount: number;

  static root(bytes: Uint8Array): FlatTable {
    return new FlatTable({ data: new ByteBuffer(bytes), allowance: 64 * bytes.length + 2 ** 20 }, 0);
  }

  private constructor(buffer: Flatbuffer, pointer: number) {
    this.#buffer = buffer;
    this.#at = this.#follow(pointer);
    this.#vtable = this.#visit(this.#at - buffer.data.readInt32(this.#at), 4);
    const vtableBytes = buffer.data.readUint16(this.#vtable);
    this.#visit(this.#vtable, vtableBytes);
    this.#fieldCount = (vtableBytes >>> 1) - 2;
  }

  /** A signed integer of `width` bytes. */
  int(id: number, width: 1 | 2 | 4 | 8, fallback = 0): number {
    const { data } = this.#buffer;
    const at = this.#field(id, width);
    if (at === 0) return fallback;
    if (width === 8) return readLong(data, at);
    return width === 4 ? data.readInt32(at) : width === 2 ? data.readInt16(at) : data.readInt8(at);
  }

  bool(id: number): boolean {
    return this.int(id, 1) !== 0;
  }

  string(id: number): string {
    const [start, length] = this.#vector(id, 1);
    return decodeUtf8(this.#buffer.data.bytes(), start, start + length);
  }

  table(id: number): FlatTable | undefined {
    const at = this.#field(id, 4);
    return at === 0 ? undefined : new FlatTable(this.#buffer, at);
  }

  tables(id: number): FlatTable[] {
    return this.structs(id, 4, (_, at) => new FlatTable(this.#buffer, at));
  }

  /** A vector of scalars or structs of `width` bytes each. */
  structs<T>(id: number, width: number, read: (data: ByteBuffer, at: number) => T): T[] {
    const [start, length] = this.#vector(id, width);
    const items: T[] = [];
    for (let i = 0; i < length; i++) items.push(read(this.#buffer.data, start + i * width));
    return items;
  }

  #vector(id: number, width: number): [start: number, length: number] {
    const pointer = this.#field(id, 4);
    if (pointer === 0) return [0, 0];
    const at = this.#follow(pointer);
    const length = this.#buffer.data.readUint32(at);
    return [this.#visit(at + 4, length * width), length];
  }

  /** The field's position, or 0 if it is absent. */
  #field(id: number, width: number): number {
    const offset = id < this.#fieldCount ? this.#buffer.data.readUint16(this.#vtable + 4 + 2 * id) : 0;
    return offset === 0 ? 0 : this.#visit(this.#at + offset, width);
  }

  #follow(pointer: number): number {
    return this.#visit(pointer + this.#buffer.data.readUint32(this.#visit(pointer, 4)), 4);
  }

  #visit(at: number, length: number): number {
    if (at < 0 || at + length > this.#buffer.data.capacity()) throw corruptMetadata("it points outside itself");
    if ((this.#buffer.allowance -= length) < 0) throw corruptMetadata("it repeats its own parts too often");
    return at;
  }
}

/** An int64 as a number, without the BigInts of `readInt64`. It is exact up to 2^53. */
export function readLong(data: ByteBuffer, at: number): number {
  return data.readInt32(at + 4) * 2 ** 32 + data.readUint32(at);
}

export function corruptMetadata(reason: string): SheafError {
  return new SheafError("INVALID", `The metadata is corrupt: ${reason}.`);
}
