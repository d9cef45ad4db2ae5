/** The methods under `.str`, `.dt` and `.list`. Each is one registry function. */
import type { BoolType, DataType, ListType, StringType, TimestampType, TimeUnit } from "../../types/data-type.ts";
import type { Expr } from "./expr.ts";
import type { Int32, Int64, Recipe } from "./static-types.ts";

type Apply<Names extends string> = <R extends Recipe>(
  name: string,
  options?: object,
  ...more: unknown[]
) => Expr<Names, R>;

export interface MatchOptions {
  readonly ignoreCase?: boolean;
}

export class StringMethods<out Names extends string> {
  readonly #apply: Apply<Names>;

  /** @internal */
  constructor(apply: Apply<Names>) {
    this.#apply = apply;
  }

  /** In code points. */
  length(): Expr<Names, Int32 | Int64> {
    return this.#apply("utf8_length");
  }
  lower(): Expr<Names, StringType> {
    return this.#apply("utf8_lower");
  }
  upper(): Expr<Names, StringType> {
    return this.#apply("utf8_upper");
  }
  trim(): Expr<Names, StringType> {
    return this.#apply("utf8_trim_whitespace");
  }
  contains(pattern: string, options?: MatchOptions): Expr<Names, BoolType> {
    return this.#apply("match_substring", { pattern, ...options });
  }
  startsWith(pattern: string, options?: MatchOptions): Expr<Names, BoolType> {
    return this.#apply("starts_with", { pattern, ...options });
  }
  endsWith(pattern: string, options?: MatchOptions): Expr<Names, BoolType> {
    return this.#apply("ends_with", { pattern, ...options });
  }
  /** SQL's LIKE, with `%` and `_`. */
  like(pattern: string, options?: MatchOptions): Expr<Names, BoolType> {
    return this.#apply("match_like", { pattern, ...options });
  }
  /** Whether a regular expression, in RE2's syntax, matches anywhere. */
  matches(pattern: string, options?: MatchOptions): Expr<Names, BoolType> {
    return this.#apply("match_substring_regex", { pattern, ...options });
  }
  /** Replaces every occurrence of plain text. */
  replace(pattern: string, replacement: string): Expr<Names, StringType> {
    return this.#apply("replace_substring", { pattern, replacement });
  }
  /** By code points. A negative position counts from the end. */
  slice(start: number, stop?: number): Expr<Names, StringType> {
    return this.#apply("utf8_slice_codeunits", { start, stop });
  }
  split(pattern: string): Expr<Names, ListType<StringType>> {
    return this.#apply("split_pattern", { pattern });
  }
  strptime(format: string, unit: TimeUnit = "us"): Expr<Names, TimestampType> {
    return this.#apply("strptime", { format, unit });
  }
}

export type CalendarUnit = "year" | "quarter" | "month" | "week" | "day" | "hour" | "minute" | "second" | "millisecond";

/** Parts of a timestamp with a zone are those of its local time. */
export class DateMethods<out Names extends string, out R extends Recipe> {
  readonly #apply: Apply<Names>;

  /** @internal */
  constructor(apply: Apply<Names>) {
    this.#apply = apply;
  }

  year(): Expr<Names, Int64> {
    return this.#apply("year");
  }
  quarter(): Expr<Names, Int64> {
    return this.#apply("quarter");
  }
  month(): Expr<Names, Int64> {
    return this.#apply("month");
  }
  isoWeek(): Expr<Names, Int64> {
    return this.#apply("iso_week");
  }
  day(): Expr<Names, Int64> {
    return this.#apply("day");
  }
  /** Monday is 0. */
  dayOfWeek(): Expr<Names, Int64> {
    return this.#apply("day_of_week");
  }
  dayOfYear(): Expr<Names, Int64> {
    return this.#apply("day_of_year");
  }
  hour(): Expr<Names, Int64> {
    return this.#apply("hour");
  }
  minute(): Expr<Names, Int64> {
    return this.#apply("minute");
  }
  second(): Expr<Names, Int64> {
    return this.#apply("second");
  }
  /** The start of the period that each value is in. */
  floor(unit: CalendarUnit, multiple?: number): Expr<Names, R> {
    return this.#apply("floor_temporal", { unit, multiple });
  }
  strftime(format: string): Expr<Names, StringType> {
    return this.#apply("strftime", { format });
  }
}

export class ListMethods<out Names extends string, out R extends Recipe> {
  readonly #apply: Apply<Names>;

  /** @internal */
  constructor(apply: Apply<Names>) {
    this.#apply = apply;
  }

  length(): Expr<Names, Int32 | Int64> {
    return this.#apply("list_value_length");
  }
  /** Fails on a list that is too short. */
  get(index: number): Expr<Names, { item: R }> {
    return this.#apply("list_element", undefined, index);
  }
  slice(start: number, stop?: number): Expr<Names, DataType> {
    return this.#apply("list_slice", { start, stop });
  }
  /** Joins a list of strings. */
  join(separator: string): Expr<Names, StringType> {
    return this.#apply("binary_join", undefined, separator);
  }
}
