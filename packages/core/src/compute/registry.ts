import { SheafError } from "../base/error.ts";
import { suggest } from "../base/suggest.ts";
import { execute } from "./exec/declare.ts";
import { signaturesOf } from "./exec/dispatch.ts";
import type { Declaration } from "./exec/kernel.ts";
import type { Datum, Operand } from "./exec/operand.ts";
import type { OptionKind } from "./exec/options.ts";
import { FAMILIES } from "./families.ts";

export interface OptionInfo {
  readonly name: string;
  readonly kind: OptionKind;
  readonly summary: string;
  readonly required: boolean;
  /** What the option accepts, in words. */
  readonly expected: string;
  readonly default?: unknown;
  readonly choices?: readonly string[];
}

/** A function's declaration, as plain data. */
export interface FunctionInfo {
  readonly name: string;
  readonly kind: "scalar" | "vector" | "aggregate" | "grouped";
  readonly family: string;
  readonly summary: string;
  /** The arguments' names. A last one that starts with "..." stands for any number more. */
  readonly parameters: readonly string[];
  readonly options: readonly OptionInfo[];
  /** The types that its kernels take, before implicit casts. */
  readonly signatures: readonly string[];
}

interface Entry {
  readonly declaration: Declaration;
  readonly family: string;
}

/** The family of the functions that users register. */
export const USER_FAMILY = "user";

let entries: Map<string, Entry> | undefined;

/** Filled on first use, so that importing the library wires nothing. */
export function registry(): Map<string, Entry> {
  return (entries ??= new Map(
    Object.entries(FAMILIES).flatMap(([family, functions]) =>
      Object.values(functions).map(({ declaration }) => [declaration.name, { declaration, family }] as const),
    ),
  ));
}

export function findFunction(name: string): Declaration {
  const entry = registry().get(name);
  if (entry !== undefined) return entry.declaration;
  throw new SheafError("NOT_FOUND", `There is no function ${JSON.stringify(name)}.${suggest(name, registry().keys())}`);
}

/** Calls a function by the name that Arrow gives it. */
export function callFunction(name: string, args: readonly (Datum | Operand)[] = [], options?: object | null): Datum {
  if (!Array.isArray(args)) throw new SheafError("INVALID", `Pass the arguments of ${name} as a list: [values].`);
  return execute(findFunction(name), args, options);
}

/** Every function, the user's own included, in order of name. */
export function listFunctions(): FunctionInfo[] {
  return [...registry().values()].map(describe).sort((a, b) => (a.name < b.name ? -1 : 1));
}

function describe({ declaration, family }: Entry): FunctionInfo {
  const { name, kind, summary, parameters } = declaration;
  const options = Object.entries(declaration.options ?? {}).map(([optionName, { parse: _parse, ...option }]) => ({
    name: optionName,
    ...option,
  }));
  return { name, kind, family, summary, parameters, options, signatures: signaturesOf(declaration) };
}
