import type { DataType } from "../../types/data-type.ts";
import { layoutOf, storageTypeOf } from "../../types/layout.ts";

/** The widths of the numbers that make up one element of a buffer. Byte order and alignment follow from them. */
export type Shape = readonly number[];

export const BYTES: Shape = [1];
/** A view's length, prefix, buffer and offset. A short value takes the place of the last three. */
export const VIEW: Shape = [4, 4, 4, 4];

/** The shape of each buffer of a type, without the validity and the data buffers of views. */
export function shapesOf(type: DataType): readonly Shape[] {
  const layout = layoutOf(type);
  const { id } = storageTypeOf(type);
  switch (layout.kind) {
    case "bits":
      return [BYTES];
    case "fixed":
    case "dictionary":
      if (id === "fixed_size_binary") return [BYTES];
      return [id === "day_time_interval" ? [4, 4] : id === "month_day_nano_interval" ? [4, 4, 8] : [layout.byteWidth]];
    case "variable":
      return [[layout.offsetWidth], BYTES];
    case "view":
      return [VIEW];
    case "list":
      return [[layout.offsetWidth]];
    case "list_view":
      return [[layout.offsetWidth], [layout.offsetWidth]];
    case "union":
      return layout.dense ? [BYTES, [4]] : [BYTES];
    default:
      return [];
  }
}
