/** How the translation of a function is declared. The compiler and the manual's table both read these. */
import { type DataType, formatType, type FunctionInfo, listFunctions } from "@sheaf/core";
import type { Value } from "./literals.ts";
import { refuse } from "./text.ts";

export interface Call {
  readonly name: string;
  readonly args: readonly Value[];
  /** Of the result, after `plainType`. The SQL must have the Spark type that holds it. */
  readonly type: DataType;
  /** With the function's defaults. Integers are numbers, and patterns are strings. */
  readonly options: Readonly<Record<string, unknown>>;
}

export interface Rule<C extends Call = Call> {
  readonly names: readonly string[];
  /** The options that `write` honours. A call that changes any other is refused. */
  readonly options?: readonly string[];
  /** For the manual: what else is refused, or differs. */
  readonly note?: string;
  readonly write: (call: C) => string;
}

let declared: Map<string, FunctionInfo> | undefined;

export function declarationOf(name: string): FunctionInfo | undefined {
  declared ??= new Map(listFunctions().map((info) => [info.name, info]));
  return declared.get(name);
}

export function findRule<R extends { readonly names: readonly string[] }>(rules: readonly R[], name: string): R {
  const own = name.replace(/^hash_/, "");
  return rules.find(({ names }) => names.includes(own)) ?? refuse(`The function ${own}`);
}

export function optionsFor(rule: Pick<Rule, "options">, name: string, given: object = {}): Call["options"] {
  const defaults = declarationOf(name)?.options ?? [];
  const options: Record<string, unknown> = Object.fromEntries(defaults.map((one) => [one.name, one.default]));
  for (const [key, value] of Object.entries(given) as [string, unknown][]) {
    if (value == null || value === options[key]) continue;
    if (!rule.options?.includes(key) || value instanceof Uint8Array) refuse(`This value of ${name}'s option ${key}`);
    options[key] = typeof value === "bigint" ? Number(value) : value;
  }
  return options;
}

export function refuseTypes({ name, args }: Call, advice?: string): never {
  return refuse(`${name} of ${args.map(({ type }) => formatType(type)).join(" and ")}`, advice);
}

/** Spark's positions and counts have 32 bits, and none of its strings, lists or windows is longer. */
export function int32Of(option: unknown): string {
  const limit = 2 ** 31 - 2;
  const value = Math.max(-limit, Math.min(option as number, limit));
  return value < 0 ? `(${value})` : String(value);
}
