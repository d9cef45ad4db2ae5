import { formatCount, SheafError } from "../base/error.ts";
import { allocateShared, asBytes } from "../memory/allocate.ts";

/** Bytes in memory: a buffer, or any view of one. */
export type Bytes = ArrayBufferLike | ArrayBufferView;

export function isBytes(value: unknown): value is Bytes {
  return ArrayBuffer.isView(value) || Object.prototype.toString.call(value).endsWith("ArrayBuffer]");
}

/** The same memory as a plain Uint8Array. Never Node's Buffer, whose `slice` does not copy. */
export function toBytes(value: Bytes): Uint8Array {
  if (!isBytes(value)) {
    throw new SheafError("TYPE", `Expected bytes, such as a Uint8Array or an ArrayBuffer, but got ${typeof value}.`);
  }
  if (value.byteLength === 0) return new Uint8Array(0);
  return ArrayBuffer.isView(value) ? asBytes(value) : new Uint8Array(value);
}

export function dataViewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function totalLength(parts: readonly { readonly length: number }[]): number {
  return parts.reduce((total, part) => total + part.length, 0);
}

/** The parts end to end, in a buffer of exactly their length, so that its `buffer` can be handed on. */
export function joinBytes(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const length = totalLength(parts);
  try {
    return copyParts(parts, new Uint8Array(length));
  } catch (cause) {
    throw new SheafError("LIMIT", `Cannot allocate ${formatCount(length)} bytes in one buffer.`, { cause });
  }
}

/** The parts end to end, in memory that threads can share. For the columns of a table. */
export function joinShared(parts: readonly Uint8Array[]): Uint8Array {
  return copyParts(parts, allocateShared(Uint8Array, totalLength(parts)));
}

function copyParts<Target extends Uint8Array>(parts: readonly Uint8Array[], joined: Target): Target {
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}

/** Whether `bytes` holds the Latin-1 `text` at `at`. */
export function hasText(bytes: Uint8Array, text: string, at = 0): boolean {
  return [...text].every((letter, i) => bytes[at + i] === letter.charCodeAt(0));
}

/** A little-endian int64. It is rounded past 2^53, where no length or position is valid anyway. */
export function getInt64(view: DataView, at: number): number {
  return view.getInt32(at + 4, true) * 2 ** 32 + view.getUint32(at, true);
}

/** The values as little-endian int64s. */
export function int64Bytes(values: readonly number[]): Uint8Array {
  return asBytes(BigInt64Array.from(values, BigInt));
}
