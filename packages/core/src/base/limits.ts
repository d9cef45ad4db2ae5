/** Bounds on what a reader accepts. Input past one is refused with `LIMIT`, before memory is allocated for it. */
export interface Limits {
  /** Levels of lists, structs and other nested types. */
  readonly maxDepth: number;
  /** Columns, counting nested fields. */
  readonly maxColumns: number;
  /** Bytes of one input after decompression. */
  readonly maxDecodedBytes: number;
}

export const DEFAULT_LIMITS: Limits = { maxDepth: 64, maxColumns: 100_000, maxDecodedBytes: 2 ** 34 };

export function resolveLimits(limits: Partial<Limits> = {}): Limits {
  return {
    maxDepth: limits.maxDepth ?? DEFAULT_LIMITS.maxDepth,
    maxColumns: limits.maxColumns ?? DEFAULT_LIMITS.maxColumns,
    maxDecodedBytes: limits.maxDecodedBytes ?? DEFAULT_LIMITS.maxDecodedBytes,
  };
}
