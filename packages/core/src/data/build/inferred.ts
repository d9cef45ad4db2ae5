/** What `inferType` will find, as far as the compiler can tell. */
import type * as Types from "../../types/data-type.ts";
import type { DataType, Field, ListType, MapType, SimpleType, StructType } from "../../types/data-type.ts";
import type { ValueObject } from "../plain-values.ts";

/** The type of a column made from `Values`: an array, a chunked array, a typed array or plain values. */
export type InferredColumn<Values> = Values extends { kind: "array" | "chunked"; type: infer T extends DataType }
  ? T
  : Values extends { readonly [Symbol.toStringTag]: infer Tag extends keyof ElementTypes }
    ? SimpleType<ElementTypes[Tag]>
    : Values extends Iterable<infer V>
      ? Inferred<V>
      : DataType;

/** The type of a column of `V`. Whether numbers are whole is known only when the code runs. */
export type Inferred<V> = unknown extends V
  ? DataType
  : [NonNullable<V>] extends [never]
    ? Types.NullType
    : Present<NonNullable<V>>;

type Present<V> = V extends number
  ? SimpleType<"int64"> | SimpleType<"float64">
  : V extends bigint
    ? SimpleType<"int64"> | SimpleType<"uint64">
    : V extends string
      ? SimpleType<"string">
      : V extends boolean
        ? Types.BoolType
        : V extends Date
          ? Types.TimestampType
          : V extends Uint8Array | ArrayBuffer
            ? SimpleType<"binary">
            : V extends ValueObject
              ? ClassTypes[V["kind"]]
              : Nested<V>;

type Nested<V> = V extends { kind: "scalar"; type: infer T extends DataType }
  ? T
  : V extends ReadonlyMap<unknown, unknown>
    ? MapType
    : V extends Iterable<unknown>
      ? ListType<InferredColumn<V>>
      : string extends keyof V
        ? StructType
        : StructType<readonly { [Name in keyof V & string]: Field<Inferred<V[Name]>, Name> }[keyof V & string][]>;

interface ClassTypes {
  decimal: Types.DecimalType;
  calendar_date: Types.DateType;
  time_of_day: Types.TimeType;
  timestamp: Types.TimestampType;
  duration: Types.DurationType;
  day_time: SimpleType<"day_time_interval">;
  month_day_nano: SimpleType<"month_day_nano_interval">;
}

interface ElementTypes {
  Int8Array: "int8";
  Int16Array: "int16";
  Int32Array: "int32";
  BigInt64Array: "int64";
  Uint8Array: "uint8";
  Uint8ClampedArray: "uint8";
  Uint16Array: "uint16";
  Uint32Array: "uint32";
  BigUint64Array: "uint64";
  Float32Array: "float32";
  Float64Array: "float64";
}
