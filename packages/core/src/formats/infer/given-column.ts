import { SheafError, withPlace } from "../../base/error.ts";
import { validityOf } from "../../data/access.ts";
import type { ArrowArray } from "../../data/array.ts";
import { withType } from "../../data/assemble.ts";
import { bytesArray, bytesOf } from "../../data/byte-strings.ts";
import { array } from "../../data/from-values.ts";
import { nulls } from "../../data/gather.ts";
import type { DataType } from "../../types/data-type.ts";
import { int64, string } from "../../types/flat-types.ts";
import { formatType } from "../../types/format-type.ts";
import { list } from "../../types/nested-types.ts";
import { isInterval, isNested, isStringOrBinary } from "../../types/predicates.ts";
import { quoted } from "../read-context.ts";
import type { ColumnReader } from "../scan/text-table.ts";
import type { Inference } from "./inference.ts";
import { ScalarColumn } from "./scalar-column.ts";

/** Makes the reader of a list, a struct or a map, in a format that has them. */
export type NestedReader = (type: DataType) => ColumnReader | undefined;

/** The reader of a column whose type is given. A type with no spelling of its own is read as a plainer one. */
export function givenColumn(name: string, type: DataType, inference: Inference, nested?: NestedReader): ColumnReader {
  const through = (plain: DataType, convert: (values: ArrowArray) => ArrowArray): ColumnReader => {
    const inner = givenColumn(name, plain, inference, nested);
    return {
      type,
      get revision() {
        return inner.revision;
      },
      read(cells) {
        const values = inner.read(cells);
        return withPlace(`Column ${quoted(name)}`, () => convert(values));
      },
      settle: () => inner.settle(),
      report: () => inner.report(),
    };
  };
  const rebuild = (values: ArrowArray): ArrowArray => array(values.toArray(), type);

  if (type.id === "extension") return through(type.storageType, (values) => withType(values, type));
  if (type.id === "dictionary") return through(type.valueType, rebuild);
  if (type.id === "run_end_encoded") return through(type.valueField.type, rebuild);
  if (type.id === "fixed_size_list") return through(list(type.valueField), rebuild);
  if (type.id === "duration") return through(int64(), (values) => withType(values, type));
  if (type.id === "null")
    return through(int64(), (values) =>
      values.nullCount === values.length ? nulls(values.length, type) : rebuild(values),
    );
  if (isStringOrBinary(type) && type.id !== "string" && type.id !== "fixed_size_binary") {
    return through(string(), (values) => bytesArray(type, bytesOf(values), validityOf(values)));
  }
  if (!isNested(type) && !isInterval(type) && type.id !== "fixed_size_binary")
    return new ScalarColumn(name, inference, type);
  const reader = nested?.(type);
  if (reader !== undefined) return reader;
  const format = inference.syntax.toUpperCase();
  throw new SheafError(
    "UNSUPPORTED",
    `Column ${quoted(name)}: a ${formatType(type)} cannot be read from ${format}. Read it as a string.`,
  );
}
