/** Columns whose values are spelled in the files' folders, as in `year=2024/month=1/data.parquet`. */
import type { DataType } from "../../types/data-type.ts";
import { date32, int32, int64, string } from "../../types/flat-types.ts";
import { fit } from "../plan/literals.ts";

const NULL_PARTITION = "__HIVE_DEFAULT_PARTITION__";

export function partitionOf(path: string): Map<string, string | null> {
  const pairs = path
    .split(/[/\\]/)
    .slice(0, -1)
    .flatMap((folder): [string, string | null][] => {
      const at = folder.indexOf("=");
      const value = unescaped(folder.slice(at + 1));
      return at > 0 ? [[unescaped(folder.slice(0, at)), value === NULL_PARTITION ? null : value]] : [];
    });
  return new Map(pairs);
}

/** Whole numbers and ISO dates get their types. A code with leading zeros stays text. */
export function partitionType(values: readonly (string | null)[]): DataType {
  const texts = values.filter((value) => value !== null);
  if (texts.length === 0) return string();
  if (texts.every((text) => /^(0|-?[1-9]\d{0,17})$/.test(text))) {
    return texts.every((text) => Math.abs(Number(text)) < 2 ** 31) ? int32() : int64();
  }
  return texts.every((text) => /^\d{4}-\d\d-\d\d$/.test(text) && fit(text, date32())) ? date32() : string();
}

function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    // A bare percent sign.
    return text;
  }
}
