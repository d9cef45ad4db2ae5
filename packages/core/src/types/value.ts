import type { DataType, Field, TypeId } from "./data-type.ts";
import type { CalendarDate } from "./values/calendar-date.ts";
import type { DayTime } from "./values/day-time.ts";
import type { Decimal } from "./values/decimal.ts";
import type { Duration } from "./values/duration.ts";
import type { MonthDayNano } from "./values/month-day-nano.ts";
import type { TimeOfDay } from "./values/time-of-day.ts";
import type { Timestamp } from "./values/timestamp.ts";

/** Any value that an array gives. A list is an array, a struct an object, and a map an array of [key, item] pairs. */
export type Value =
  | null
  | boolean
  | number
  | bigint
  | string
  | Uint8Array
  | Decimal
  | CalendarDate
  | TimeOfDay
  | Timestamp
  | Duration
  | DayTime
  | MonthDayNano
  | Value[]
  | { [name: string]: Value };

/** The JavaScript type of a value of `T` that is not null. */
export type ValueOf<T extends DataType> = T extends { id: infer Id extends keyof FlatValues }
  ? FlatValues[Id]
  : T extends { id: "map" }
    ? [Value, Value][]
    : T extends { id: "run_end_encoded"; valueField: Field<infer V> }
      ? InnerValue<V>
      : T extends { valueField: Field<infer V> }
        ? (InnerValue<V> | null)[]
        : T extends { id: "dictionary"; valueType: infer V extends DataType }
          ? InnerValue<V>
          : T extends { id: "struct"; fields: readonly (infer F extends Field)[] }
            ? { [Child in F as Child["name"]]: InnerValue<Child["type"]> | null }
            : Value;

/** Ends the recursion where the type inside is not known. */
type InnerValue<T extends DataType> = TypeId extends T["id"] ? Value : ValueOf<T>;

interface FlatValues
  extends
    Record<`${"" | "u"}int${8 | 16 | 32}` | `float${16 | 32 | 64}` | "month_interval", number>,
    Record<"int64" | "uint64", bigint>,
    Record<`decimal${32 | 64 | 128 | 256}`, Decimal>,
    Record<"string" | "large_string" | "string_view", string>,
    Record<"binary" | "large_binary" | "binary_view" | "fixed_size_binary", Uint8Array>,
    Record<"date32" | "date64", CalendarDate>,
    Record<"time32" | "time64", TimeOfDay> {
  null: null;
  bool: boolean;
  timestamp: Timestamp;
  duration: Duration;
  day_time_interval: DayTime;
  month_day_nano_interval: MonthDayNano;
}
