import { hasKind } from "../base/kind.ts";
import type { DataType } from "../types/data-type.ts";
import type { ValueOf } from "../types/value.ts";
import { type ArrowArray, clampRange } from "./array.ts";

/** Arrays of one type, read as one column. */
export class ChunkedArray<T extends DataType = DataType> {
  readonly kind = "chunked";
  readonly type: T;
  readonly chunks: readonly ArrowArray<T>[];
  readonly length: number;

  /** Trusts that every chunk has the type. */
  constructor(type: T, chunks: readonly ArrowArray<T>[]) {
    this.type = type;
    this.chunks = chunks;
    this.length = chunks.reduce((total, chunk) => total + chunk.length, 0);
  }

  get nullCount(): number {
    return this.chunks.reduce((total, chunk) => total + chunk.nullCount, 0);
  }

  slice(offset = 0, length?: number): ChunkedArray<T> {
    let [skip, left] = clampRange(offset, length, this.length);
    const chunks: ArrowArray<T>[] = [];
    for (const chunk of this.chunks) {
      if (left > 0 && skip < chunk.length) chunks.push(chunk.slice(skip, left));
      left -= Math.min(left, Math.max(0, chunk.length - skip));
      skip = Math.max(0, skip - chunk.length);
    }
    return new ChunkedArray(this.type, chunks);
  }

  toArray(): (ValueOf<T> | null)[] {
    return this.chunks.flatMap((chunk) => chunk.toArray());
  }
}

export function isChunkedArray(value: unknown): value is ChunkedArray {
  return hasKind(value, "chunked");
}
