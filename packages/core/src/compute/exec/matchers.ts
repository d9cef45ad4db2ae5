import type { DataType, TypeId } from "../../types/data-type.ts";
import { formatType } from "../../types/format-type.ts";
import * as is from "../../types/predicates.ts";
import { typeEquals } from "../../types/type-equals.ts";

/** A set of types. Its name appears in errors and in the function reference. */
export interface TypeMatcher {
  readonly name: string;
  readonly matches: (type: DataType) => boolean;
}

/** What a kernel accepts for one argument: exactly one type, or a set. */
export type Input = DataType | TypeMatcher;

export function accepts(input: Input, type: DataType): boolean {
  return "matches" in input ? input.matches(type) : typeEquals(input, type);
}

export function describeInput(input: Input): string {
  return "matches" in input ? input.name : formatType(input);
}

/** Any type with one of these ids, whatever its parameters. */
/* @__NO_SIDE_EFFECTS__ */
export function ofId(...ids: TypeId[]): TypeMatcher {
  return { name: ids.join(" | "), matches: (type) => ids.includes(type.id) };
}

/* @__NO_SIDE_EFFECTS__ */
export function either(...inputs: Input[]): TypeMatcher {
  return { name: inputs.map(describeInput).join(" | "), matches: (type) => inputs.some((one) => accepts(one, type)) };
}

export const anyType: TypeMatcher = { name: "any", matches: () => true };
export const integer: TypeMatcher = { name: "integer", matches: is.isInteger };
export const floating: TypeMatcher = { name: "float", matches: is.isFloat };
export const numeric: TypeMatcher = { name: "integer | float", matches: is.isNumeric };
export const decimal: TypeMatcher = { name: "decimal", matches: is.isDecimal };
export const temporal: TypeMatcher = { name: "temporal", matches: is.isTemporal };
export const stringLike: TypeMatcher = { name: "string", matches: is.isString };
export const binaryLike: TypeMatcher = { name: "string | binary", matches: is.isStringOrBinary };
export const listLike: TypeMatcher = { name: "list", matches: is.isListLike };
