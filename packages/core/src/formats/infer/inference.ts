import { formatCount, SheafError } from "../../base/error.ts";
import { parseBool } from "../../text/parse-bool.ts";
import type { DataType } from "../../types/data-type.ts";
import { bool, time64 } from "../../types/flat-types.ts";
import { isDate, isDecimal, isNumeric, isTime } from "../../types/predicates.ts";
import { givenTypes, optionFor, type ReadContext } from "../read-context.ts";
import { FAST_BOOL } from "../scan/codes.ts";
import { givenNumbers, inferredNumbers, type NumberStyle, PLAIN_NUMBERS } from "./number-readings.ts";
import type { Reading } from "./reading.ts";
import { dateReadings, inferredDates, timeReading } from "./time-readings.ts";

/** What the columns of one file share: the readings to try, the types given, and the count of columns. */
export class Inference {
  readonly context: ReadContext;
  /** In CSV, quotes say nothing about a value's type. In JSON, "1" is no number. */
  readonly syntax: "csv" | "json";
  readonly #style: NumberStyle;
  readonly #given: ReadonlyMap<string, DataType>;
  readonly #lists = new Map<string, readonly Reading[]>();
  #columnCount = 0;

  constructor(context: ReadContext, syntax: "csv" | "json", style = PLAIN_NUMBERS) {
    this.context = context;
    this.syntax = syntax;
    this.#style = style;
    this.#given = givenTypes(context.options);
  }

  givenType(column: string): DataType | undefined {
    return this.#given.get(column);
  }

  /** The readings to try on a column, in order. None for a given type that has no fixed width or no spelling. */
  readingsFor(column: string, type: DataType | undefined): readonly Reading[] {
    const mark = optionFor(this.context.options.decimalMark, column);
    const order = optionFor(this.context.options.dateOrder, column);
    const style: NumberStyle =
      mark === undefined ? this.#style : { marks: [mark], plain: mark === "." ? "first" : "never" };
    if (type !== undefined) {
      if (isNumeric(type) || isDecimal(type)) return givenNumbers(type, style);
      if (isDate(type) || type.id === "timestamp") return dateReadings([type], order);
      return type.id === "bool" ? [boolReading(true)] : isTime(type) ? [timeReading(type, false)] : [];
    }
    const key = `${mark} ${order}`;
    if (!this.#lists.has(key)) {
      const times = this.syntax === "csv" ? [timeReading(time64("us"), true)] : [];
      this.#lists.set(key, [...inferredNumbers(style), boolReading(false), ...inferredDates(order), ...times]);
    }
    return this.#lists.get(key)!;
  }

  countColumns(count: number): void {
    this.#columnCount += count;
    const { maxColumns } = this.context.limits;
    if (this.#columnCount <= maxColumns) return;
    const advice = "Raise limits.maxColumns to read it.";
    throw new SheafError(
      "LIMIT",
      `The file has more than ${formatCount(maxColumns)} columns, counting nested ones. ${advice}`,
    );
  }
}

function boolReading(digits: boolean): Reading {
  return {
    type: bool(),
    fast: [FAST_BOOL, 0],
    parse(bytes, start, end, space, out) {
      const value = digits || end - start > 1 ? parseBool(bytes, start, end) : -1;
      space.bytes[out] = value;
      return value >= 0;
    },
  };
}
