import { SheafError } from "../../base/error.ts";
import type { ArrowArray } from "../../data/array.ts";
import { withType } from "../../data/assemble.ts";
import type { DataType } from "../../types/data-type.ts";
import { formatType } from "../../types/format-type.ts";
import { typeEquals } from "../../types/type-equals.ts";
import { rowError } from "../exec/row-error.ts";
import { planBytesCast } from "./bytes.ts";
import type { Allowances, Cast, Conversion } from "./conversion.ts";
import { isEncodedCast, planEncodedCast } from "./encoded.ts";
import { planParse } from "./from-text.ts";
import { planNestedCast } from "./nested.ts";
import { planNumberCast } from "./numbers.ts";
import { planTemporalCast } from "./temporal.ts";
import { planTextCast } from "./to-text.ts";

/** `safe: false` allows every loss that is not set by name. */
export type CastOptions = { readonly [Name in keyof Allowances | "safe"]?: boolean | null };

/** Safe by default: a value that would change is an error that names its row. Shares memory where it can. */
export function castArray<T extends DataType>(array: ArrowArray, type: T, options: CastOptions = {}): ArrowArray<T> {
  const conversion = conversionOf(options, (row, message) => {
    throw rowError("cast", row, message);
  });
  return findCast(array.type, type)(array, conversion) as ArrowArray<T>;
}

/** Whether there is a cast between two types. It may still fail on a value. */
export function canCast(from: DataType, to: DataType): boolean {
  return planCast(from, to) !== undefined;
}

export function findCast(from: DataType, to: DataType): Cast {
  const cast = planCast(from, to);
  if (cast !== undefined) return cast;
  throw new SheafError("TYPE", `There is no cast from ${formatType(from)} to ${formatType(to)}.`);
}

export function conversionOf(options: CastOptions, fail: Conversion["fail"]): Conversion {
  const unsafe = options.safe === false;
  return {
    allowIntOverflow: options.allowIntOverflow ?? unsafe,
    allowTimeTruncate: options.allowTimeTruncate ?? unsafe,
    allowTimeOverflow: options.allowTimeOverflow ?? unsafe,
    allowDecimalTruncate: options.allowDecimalTruncate ?? unsafe,
    allowFloatTruncate: options.allowFloatTruncate ?? unsafe,
    allowInvalidUtf8: options.allowInvalidUtf8 ?? unsafe,
    fail,
  };
}

function planCast(from: DataType, to: DataType): Cast | undefined {
  if (typeEquals(from, to)) return (array) => (array.type === to ? array : withType(array, to));
  if (isEncodedCast(from, to)) return planEncodedCast(from, to, planCast);
  return (
    planNumberCast(from, to) ??
    planTemporalCast(from, to) ??
    planBytesCast(from, to) ??
    planTextCast(from, to) ??
    planParse(from, to) ??
    planNestedCast(from, to, planCast)
  );
}
