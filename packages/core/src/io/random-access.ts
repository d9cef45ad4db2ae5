import { formatCount, SheafError } from "../base/error.ts";
import { type Bytes, toBytes } from "./bytes.ts";
import { checkCount, closedError, withIOErrors } from "./errors.ts";

/** Bytes that can be read at any position. Reads are independent of each other, and may overlap in time. */
export interface RandomAccess {
  readonly size: number;
  /** The file's name, where it has one. */
  readonly name?: string;
  /** The `length` bytes from `offset`, or fewer only at the end. The caller keeps them. */
  read(offset: number, length: number): Promise<Uint8Array>;
  close(): Promise<void>;
}

/** What a source of your own needs in order to be read as a `RandomAccess`. It is asked only for ranges within `size`. */
export interface RandomAccessLike {
  readonly size: number;
  readonly name?: string;
  read(offset: number, length: number): Bytes | Promise<Bytes>;
  close?(): unknown;
}

/** Puts the checks of the contract around a source: whole ranges, full reads, no use after `close`, and SheafErrors. */
export function checkedAccess(source: RandomAccessLike): RandomAccess {
  const { size, name } = source;
  checkCount("The size of a source", size);
  let closed = false;
  return {
    size,
    name,
    async read(offset, length) {
      if (closed) throw closedError("source");
      const count = Math.min(checkCount("A length", length), size - checkCount("An offset", offset));
      if (count <= 0) return new Uint8Array(0);
      const place = `${formatCount(count)} bytes at byte ${formatCount(offset)}`;
      const bytes = toBytes(await withIOErrors(`Cannot read ${place}`, () => source.read(offset, count)));
      if (bytes.length === count) return bytes;
      throw new SheafError("IO", `Reading ${place} gave ${formatCount(bytes.length)}. The source may have changed.`);
    },
    async close() {
      if (closed) return;
      closed = true;
      await withIOErrors("Cannot close the source", () => source.close?.());
    },
  };
}

/** A range of another source as a source of its own, cut to that source's end. Closing it leaves the other open. */
export function segment(source: RandomAccessLike, offset: number, length: number): RandomAccess {
  const size = Math.min(checkCount("A length", length), source.size - checkCount("An offset", offset));
  return checkedAccess({ size: Math.max(0, size), read: (at, count) => source.read(offset + at, count) });
}
