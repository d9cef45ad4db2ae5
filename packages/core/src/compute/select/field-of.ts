import { SheafError } from "../../base/error.ts";
import { unionRowsOf } from "../../data/access.ts";
import type { ArrowArray } from "../../data/array.ts";
import { fieldOf as structFieldOf } from "../../data/flatten.ts";
import { gather } from "../../data/gather.ts";
import type { DataType } from "../../types/data-type.ts";
import { formatType } from "../../types/format-type.ts";
import { layoutOf, storageTypeOf } from "../../types/layout.ts";
import { fieldIndex } from "../../types/schema.ts";

/** A field of a struct, null where the struct is, or a member of a union, null where the row holds another. */
export function fieldOf(array: ArrowArray, index: number): ArrowArray {
  if (layoutOf(array.type).kind === "union") {
    const { children, rows } = unionRowsOf(array);
    return gather(
      array.children[index],
      rows.map((row, i) => (children[i] === index ? row : -1)),
    );
  }
  return structFieldOf(array, index);
}

/** One step down into a struct: a field's name or position. */
export type FieldKey = string | number;

/** Reads Arrow's dot paths, such as ".a[0].b". Any other text is one name. */
export function fieldPathOf(key: FieldKey): FieldKey[] {
  if (typeof key === "number" || !key.startsWith(".")) return [key];
  const steps = [...key.matchAll(/\.((?:\\.|[^.[\\])*)|\[(\d+)\]/gsy)];
  if (steps.map(([text]) => text).join("") !== key) return [key];
  return steps.map(([, name, index]) => name?.replace(/\\(.)/gs, "$1") ?? Number(index));
}

/** The positions that a path stands for, and the type at its end. */
export function resolvePath(root: DataType, path: readonly FieldKey[]): { indices: number[]; type: DataType } {
  let type = root;
  const indices = path.map((key) => {
    const parent = storageTypeOf(type);
    if (!("fields" in parent)) {
      throw new SheafError(
        "TYPE",
        `There is no field ${JSON.stringify(key)} in ${formatType(type)}: only structs and unions have fields.`,
      );
    }
    const index = fieldIndex(parent.fields, key, "field");
    type = parent.fields[index].type;
    return index;
  });
  return { indices, type };
}
