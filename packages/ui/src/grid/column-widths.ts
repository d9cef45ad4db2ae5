import type { Field } from "@sheaf/core";
import { displayText, formatCount, isNumberType, isTimeType, typeLabel, valueTypeOf } from "../common/format.ts";
import { clamp } from "./geometry.ts";

export const MIN_COLUMN_WIDTH = 60;
const CHARACTER = 7.6;
const PADDING = 24;

export function gutterWidth(numRows: number): number {
  return Math.ceil(Math.max(2, formatCount(numRows).length) * 7.4) + 18;
}

/** A width that suits a column's name, its type and, once they have loaded, its first values. */
export function naturalWidth(field: Field, sample: readonly (string | null)[] = []): number {
  const { name, type } = field;
  const heading = name.length * CHARACTER + typeLabel(type).length * 6.8 + PADDING + 4;
  const lengths = sample.map((text) => displayText(text ?? "", field).length).sort((a, b) => a - b);
  const typical = isNumberType(type) ? (lengths.at(-1) ?? 0) * 1.25 : (lengths[Math.floor(lengths.length * 0.9)] ?? 0);
  const least = valueTypeOf(type).id === "timestamp" ? 176 : isTimeType(type) ? 148 : 124;
  return Math.ceil(clamp(Math.max(heading, typical * CHARACTER + PADDING), least, 320));
}
