import { SheafError } from "../../../base/error.ts";
import { encodeUtf8 } from "../../../memory/utf8.ts";
import { booleanOption, customOption, integerOption, type Option, withDefault } from "../../exec/options.ts";

export type BytesOption = Option<string | Uint8Array, Uint8Array, true>;
export type Flag = Option<boolean, boolean, false>;
export type OptionalInteger = Option<number | bigint, number | null, false>;

/** Text, which kernels get as UTF-8, or raw bytes. */
/* @__NO_SIDE_EFFECTS__ */
export function bytesOption(summary: string): BytesOption {
  return customOption("string", summary, "a string or a Uint8Array", (value) => {
    if (typeof value === "string") return encodeUtf8(value);
    return value instanceof Uint8Array ? value : undefined;
  });
}

export type SearchOptions = Readonly<Record<"pattern", BytesOption> & Record<"ignoreCase", Flag>>;

export function searchOptions(): SearchOptions {
  return {
    pattern: bytesOption("What to look for."),
    ignoreCase: withDefault(booleanOption("Whether upper and lower case count as the same."), false),
  };
}

export function limitOption(what: string): OptionalInteger {
  return withDefault(integerOption(`The most ${what} in each value. Without it, there is no limit.`), null);
}

/** Arrow spells "no limit" as a negative number. */
export function limitOf(given: number | null): number {
  return given === null || given < 0 ? Infinity : given;
}

export function optionError(functionName: string, option: string, problem: string): SheafError {
  return new SheafError("INVALID", `${functionName}: the option "${option}" ${problem}`);
}
