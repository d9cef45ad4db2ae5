import { hasKind } from "../base/kind.ts";
import type { DataType } from "../types/data-type.ts";
import type { ValueOf } from "../types/value.ts";
import type { ArrowArray } from "./array.ts";

/** One value with its type. It may be null. */
export class Scalar<T extends DataType = DataType> {
  readonly kind = "scalar";
  /** The value as an array of one row, which is how kernels see it. */
  readonly array: ArrowArray<T>;

  constructor(array: ArrowArray<T>) {
    this.array = array;
  }

  get type(): T {
    return this.array.type;
  }

  get value(): ValueOf<T> | null {
    return this.array.get(0);
  }

  get isValid(): boolean {
    return this.value !== null;
  }
}

export function isScalar(value: unknown): value is Scalar {
  return hasKind(value, "scalar");
}
