import type { ArrowArray } from "../../data/array.ts";
import { formatValue } from "../../text/format-value.ts";
import type { DataType } from "../../types/data-type.ts";
import { formatType } from "../../types/format-type.ts";

/** The losses that a cast may cause. Without them, a value that would change is an error. */
export interface Allowances {
  readonly allowIntOverflow: boolean;
  readonly allowTimeTruncate: boolean;
  readonly allowTimeOverflow: boolean;
  readonly allowDecimalTruncate: boolean;
  readonly allowFloatTruncate: boolean;
  readonly allowInvalidUtf8: boolean;
}

export interface Conversion extends Allowances {
  readonly fail: (row: number, message: string) => never;
}

/** A cast between two types that were settled when it was planned. The result has the nulls of its input. */
export type Cast = (array: ArrowArray, conversion: Conversion) => ArrowArray;

/** Finds the cast between two types, if there is one. */
export type Planner = (from: DataType, to: DataType) => Cast | undefined;

const SHOWN_CHARACTERS = 100;

/** A row's value, for a message. */
export function showRow(array: ArrowArray, row: number): string {
  const value = array.get(row);
  const text = formatValue(value, array.type);
  const shown = text.length > SHOWN_CHARACTERS ? `${text.slice(0, SHOWN_CHARACTERS)}…` : text;
  return typeof value === "string" ? JSON.stringify(shown) : shown;
}

/** Completes "<value> <problem> <type>", and names the option that would let the value through. */
export function lossMessage(value: string, problem: string, type: DataType, allowance?: keyof Allowances): string {
  return `${value} ${problem} ${formatType(type)}.${allowance ? ` Pass { ${allowance}: true } to allow that.` : ""}`;
}
