/** How column names and types flow through the verbs, for the compiler. A table of unknown columns stays one. */
import type { Columns, DataType, SimpleType } from "../types/data-type.ts";
import type { Expr, ExprLike, RecipeOf } from "./expr/expr.ts";
import type { FieldsOf, Float64, Int64, Resolve } from "./expr/static-types.ts";

export type NameOf<C extends Columns> = keyof C & string;

/** A column's name, an expression, or an object of named expressions. */
export type Selection<Names extends string = string> = Names | Expr<Names> | Readonly<Record<string, ExprLike<Names>>>;

type Flat<T> = { -readonly [Name in keyof T]: T[Name] } extends infer C extends Columns ? C : never;

/** `A` with `B`'s columns added or put in their place. */
export type Merged<A extends Columns, B extends Columns> = string extends keyof A | keyof B
  ? Columns
  : Flat<Omit<A, keyof B> & B>;

export type Without<C extends Columns, Names> = string extends keyof C ? Columns : Flat<Omit<C, Names & string>>;

type SelectedOne<C extends Columns, Item> = Item extends string
  ? { [Name in Item]: C[Name] }
  : Item extends { readonly kind: "expr"; readonly node: infer Node }
    ? [Node] extends [{ readonly name: infer Name extends string }]
      ? { [Key in Name]: Resolve<RecipeOf<Item>, C> }
      : RecipeOf<Item> extends { column: infer Name extends string }
        ? { [Key in Name]: C[Name] }
        : Columns
    : Flat<{ [Name in keyof Item]: Resolve<RecipeOf<Item[Name]>, C> }>;

export type Selected<C extends Columns, Items extends readonly unknown[]> = Items extends readonly []
  ? Record<never, never>
  : Items extends readonly [infer First, ...infer Rest]
    ? Merged<SelectedOne<C, First>, Selected<C, Rest>>
    : Columns;

export type Renamed<C extends Columns, Names> = string extends keyof C | keyof Names
  ? Columns
  : Flat<{ [Name in keyof C as Name extends keyof Names ? Names[Name] & string : Name]: C[Name] }>;

export type Unnested<C extends Columns, Name extends keyof C> = Merged<Without<C, Name>, FieldsOf<C[Name]>>;

type Members<T> = T extends readonly (infer Item)[] ? Item : T;
type Option<O, Name extends string, Otherwise = never> = O extends Record<Name, infer Value> ? Value : Otherwise;

type Suffixed<C, Others, Suffix> = {
  [Name in keyof C as Name extends keyof Others ? `${Name & string}${Suffix & string}` : Name]: C[Name];
};

type SideBySide<L extends Columns, R extends Columns, O> = string extends keyof L | keyof R
  ? Columns
  : Option<O, "suffixes", ["", "_right"]> extends readonly [infer Left, infer Right]
    ? Flat<Suffixed<L, R, Left> & Suffixed<R, L, Right>>
    : Columns;

export type Joined<L extends Columns, R extends Columns, O> =
  Option<O, "how", "left outer"> extends infer How
    ? How extends "left semi" | "left anti"
      ? L
      : How extends "right semi" | "right anti"
        ? R
        : How extends "right outer"
          ? SideBySide<Without<L, Members<Option<O, "on">>>, R, O>
          : SideBySide<L, Without<R, Members<Option<O, "rightOn", Option<O, "on">>>>, O>
    : never;

export type JoinedAsof<L extends Columns, R extends Columns, O> = SideBySide<
  L,
  Without<R, Members<Option<O, "rightBy", Option<O, "by">>> | (Option<O, "rightOn", unknown> & Option<O, "on">)>,
  O
>;

export type Described = Flat<
  Record<"column" | "type" | "min" | "max", SimpleType<"string">> &
    Record<"count" | "nulls", Int64> &
    Record<"mean" | "stddev" | "q25" | "median" | "q75", Float64>
>;

/** A column that both sides have keeps its type only if they agree on it. */
export type Stacked<A extends Columns, B extends Columns> = string extends keyof A | keyof B
  ? Columns
  : Flat<
      Omit<A, keyof B> & {
        [Name in keyof B]: Name extends keyof A ? (A[Name] extends B[Name] ? B[Name] : DataType) : B[Name];
      }
    >;
