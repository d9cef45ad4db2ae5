/** Turns a declaration into the typed function that users import. The registry reads the same declaration off it. */
import { SheafError } from "../../base/error.ts";
import type { ArrowArray } from "../../data/array.ts";
import type { ChunkedArray } from "../../data/chunked-array.ts";
import type { RecordBatch } from "../../data/record-batch.ts";
import type { Scalar } from "../../data/scalar.ts";
import type { Table } from "../../data/table.ts";
import { executeAggregate } from "./aggregate-executor.ts";
import { isVariadic } from "./dispatch.ts";
import type { AggregateDeclaration, Declaration, ScalarDeclaration, VectorDeclaration } from "./kernel.ts";
import { type Datum, type Operand, type PlainValues, refuseTables, toDatum } from "./operand.ts";
import type { GivenOptions, NoOptions, OptionSpec, RequiredNames } from "./options.ts";
import { executeScalar } from "./scalar-executor.ts";
import { executeVector } from "./vector-executor.ts";

export interface ComputeFunction {
  /** @internal Users ask `listFunctions`. */
  readonly declaration: Declaration;
}

type Names = readonly string[];

type OptionsArgument<Spec extends OptionSpec> = [keyof Spec] extends [never]
  ? []
  : [RequiredNames<Spec>] extends [never]
    ? [options?: GivenOptions<Spec>]
    : [options: GivenOptions<Spec>];

type Arguments<P extends Names, Spec extends OptionSpec, First> = P extends readonly [...Names, `...${string}`]
  ? Operand[] | [...Operand[], GivenOptions<Spec>]
  : [...{ [K in keyof P]: K extends "0" ? First : Operand }, ...OptionsArgument<Spec>];

/** Chunked if any argument is, else an array if any argument is, else `Otherwise`. */
type Shape<Args extends readonly unknown[], Otherwise> = [Extract<Args[number], ChunkedArray>] extends [never]
  ? [Extract<Args[number], ArrowArray | PlainValues>] extends [never]
    ? Otherwise
    : ArrowArray
  : [Extract<Args[number], ArrowArray>] extends [never]
    ? ChunkedArray
    : ArrowArray | ChunkedArray;

export interface ScalarFunction<P extends Names, Spec extends OptionSpec> extends ComputeFunction {
  <Args extends Arguments<P, Spec, Operand>>(...args: Args): Shape<Args, Scalar>;
}

export interface VectorFunction<P extends Names, Spec extends OptionSpec, Contiguous> extends ComputeFunction {
  <Args extends Arguments<P, Spec, Operand | Table | RecordBatch>>(
    ...args: Args
  ): Contiguous extends true ? ArrowArray : Args[0] extends Table | RecordBatch ? Args[0] : Shape<Args, ArrowArray>;
}

export interface AggregateFunction<P extends Names, Spec extends OptionSpec> extends ComputeFunction {
  (...args: Arguments<P, Spec, Operand>): Scalar;
}

/** A function of each row alone. */
/* @__NO_SIDE_EFFECTS__ */
export function scalarFunction<const P extends Names, Spec extends OptionSpec = NoOptions>(
  declaration: ScalarDeclaration<Spec, P>,
): ScalarFunction<P, Spec> {
  return callable("scalar", declaration) as ScalarFunction<P, Spec>;
}

/** A function whose result depends on whole columns, such as a sort. */
/* @__NO_SIDE_EFFECTS__ */
export function vectorFunction<
  const P extends Names,
  Spec extends OptionSpec = NoOptions,
  const Contiguous extends boolean = false,
>(declaration: VectorDeclaration<Spec, P> & { readonly contiguous?: Contiguous }): VectorFunction<P, Spec, Contiguous> {
  return callable("vector", declaration) as VectorFunction<P, Spec, Contiguous>;
}

/** A function that reduces columns to one value. */
/* @__NO_SIDE_EFFECTS__ */
export function aggregateFunction<const P extends Names, Spec extends OptionSpec = NoOptions>(
  declaration: AggregateDeclaration<Spec, P>,
): AggregateFunction<P, Spec> {
  return callable("aggregate", declaration) as AggregateFunction<P, Spec>;
}

/** A function that reduces each group to one value. It runs in a DataFrame's `aggregate`, so it is not callable. */
/* @__NO_SIDE_EFFECTS__ */
export function groupedFunction<const P extends Names, Spec extends OptionSpec = NoOptions>(
  declaration: AggregateDeclaration<Spec, P>,
): ComputeFunction {
  return { declaration: withKind("grouped", declaration) };
}

export function execute(declaration: Declaration, operands: readonly unknown[], options?: object | null): Datum {
  const { name } = declaration;
  const args = operands.map(toDatum);
  switch (declaration.kind) {
    case "scalar":
      return executeScalar(declaration, refuseTables(name, args), options);
    case "vector":
      return executeVector(declaration, args, options);
    case "aggregate":
      return executeAggregate(declaration, refuseTables(name, args), options);
    case "grouped": {
      const example = `frame(table).groupBy(key).aggregate({ result: call("${name}", [col(name)]) })`;
      throw new SheafError("INVALID", `${name} needs groups. Use it as in ${example}.`);
    }
  }
}

/** Forgets the options' type, which is safe because kernels only get options that were parsed by their own spec. */
function withKind(kind: Declaration["kind"], declared: object): Declaration {
  return { ...declared, kind } as Declaration;
}

function callable(kind: Declaration["kind"], declared: object): ComputeFunction {
  const declaration = withKind(kind, declared);
  const { length } = declaration.parameters;
  const call = (...args: unknown[]): Datum => {
    const last = args.at(-1);
    const hasOptions = isVariadic(declaration)
      ? last != null && Object.getPrototypeOf(last) === Object.prototype
      : args.length === length + 1 && (last == null || Object.getPrototypeOf(last) === Object.prototype);
    return hasOptions ? execute(declaration, args.slice(0, -1), last as object) : execute(declaration, args);
  };
  return Object.assign(call, { declaration });
}
