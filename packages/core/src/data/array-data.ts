import type { DataType } from "../types/data-type.ts";
import type { ArrowArray } from "./array.ts";

/** The parts of an array, as Arrow's columnar format lays them out. `Layout` lists the buffers of each type. */
export interface ArrayData<T extends DataType = DataType> {
  readonly type: T;
  readonly length: number;
  /** Rows to skip in the validity, the buffers, and the children of a struct, fixed-size list or sparse union. */
  readonly offset?: number;
  /** Counted on first use when left out. */
  readonly nullCount?: number;
  readonly validity?: Uint8Array | null;
  /** Each must start on a multiple of its element size (8 at most), so that typed arrays can view it. */
  readonly buffers?: readonly Uint8Array[];
  readonly children?: readonly ArrowArray[];
  readonly dictionary?: ArrowArray | null;
}
