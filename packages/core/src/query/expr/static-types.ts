/**
 * What the compiler knows of an expression's result. An expression is built before it meets a table, so its type is a
 * recipe, which `Resolve` works out against the table's columns. Where the rule is not simple, it is any `DataType`.
 */
import type { PlainValue } from "../../compute/exec/operand.ts";
import type { Scalar } from "../../data/scalar.ts";
import type {
  BoolType,
  Columns,
  DataType,
  DecimalType,
  Field,
  FloatType,
  SignedType,
  SimpleType,
  UnsignedType,
} from "../../types/data-type.ts";

export type Int32 = SimpleType<"int32">;
export type Int64 = SimpleType<"int64">;
export type Float64 = SimpleType<"float64">;

/** A value that stands for itself in an expression. */
export type Literal = PlainValue | Scalar;

export type Recipe =
  | DataType
  | { readonly column: string }
  | { readonly literal: unknown }
  | { readonly sum: Recipe }
  | { readonly mean: Recipe }
  | { readonly quotient: Recipe }
  | { readonly item: Recipe }
  | { readonly struct: Recipe; readonly field: string }
  | { readonly left: Recipe; readonly right: Recipe };

export type Resolve<R, C extends Columns> = Recipe extends R ? DataType : ResolveKnown<R, C>;

type ResolveKnown<R, C extends Columns> = [R] extends [DataType]
  ? R
  : R extends { column: infer Name }
    ? Name extends keyof C
      ? C[Name]
      : DataType
    : R extends { literal: infer V }
      ? LiteralType<V>
      : R extends { sum: infer Inner }
        ? SumType<Resolve<Inner, C>>
        : R extends { mean: infer Inner }
          ? IfKnown<Resolve<Inner, C>, SignedType | UnsignedType | FloatType | BoolType, Float64>
          : R extends { quotient: infer Inner }
            ? IfKnown<Resolve<Inner, C>, SignedType | UnsignedType | Float64 | DecimalType, Float64>
            : R extends { item: infer Inner }
              ? ItemType<Resolve<Inner, C>>
              : R extends { struct: infer Inner; field: infer Name }
                ? FieldType<Resolve<Inner, C>, Name>
                : R extends { left: infer A; right: infer B }
                  ? Combined<Resolve<A, C>, Resolve<B, C>>
                  : DataType;

type IfKnown<T, Expected, Then> = [T] extends [Expected] ? Then : DataType;

type LiteralType<V> = [V] extends [boolean]
  ? BoolType
  : [V] extends [string]
    ? SimpleType<"string">
    : [V] extends [bigint]
      ? Int64
      : [V] extends [number]
        ? number extends V
          ? Int64 | Float64
          : `${V}` extends `${bigint}`
            ? Int64
            : Float64
        : V extends Scalar<infer T>
          ? T
          : DataType;

type SumType<T> = [T] extends [SignedType]
  ? Int64
  : [T] extends [UnsignedType | BoolType]
    ? SimpleType<"uint64">
    : [T] extends [FloatType]
      ? Float64
      : IfKnown<T, DecimalType, DecimalType>;

type Combined<A, B> = [A] extends [Float64]
  ? Float64
  : [B] extends [Float64]
    ? IfKnown<A, SignedType | UnsignedType, Float64>
    : [A, B] extends [Int64, SignedType]
      ? Int64
      : IfKnown<[A, B], [DecimalType, DecimalType | Int64], DecimalType>;

export type ItemType<T> = [T] extends [{ valueField: Field<infer Item> }] ? Item : DataType;

export type FieldsOf<T> = [T] extends [{ id: "struct"; fields: readonly (infer F extends Field)[] }]
  ? { [Child in F as Child["name"]]: Child["type"] }
  : Columns;

type FieldType<T, Name> = Name extends keyof FieldsOf<T> ? FieldsOf<T>[Name] : DataType;
