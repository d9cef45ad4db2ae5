import type { FunctionInfo } from "../../compute/registry.ts";
import type { Field } from "../../types/data-type.ts";

export interface FunctionOffer extends FunctionInfo {
  /** Whether it takes the type that was asked about as its first argument. */
  readonly fits: boolean;
}

export type FunctionArgument =
  { readonly column: string } | { readonly value: string | number | bigint | boolean | null };

/** A registry function applied to a table's columns. */
export interface FunctionCall {
  readonly name: string;
  readonly args: readonly FunctionArgument[];
  readonly options: Readonly<Record<string, unknown>>;
  /** The keys of a grouped aggregate. */
  readonly groupBy?: readonly string[];
}

/** The first rows of a call's result. The last column is the result, and those before it give its context. */
export interface FunctionPreview {
  readonly fields: readonly Field[];
  readonly cells: readonly (readonly (string | null)[])[];
  readonly numRows: number;
}
