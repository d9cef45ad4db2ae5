import { SheafError } from "../../base/error.ts";
import { suggest } from "../../base/suggest.ts";
import { isScalar } from "../../data/scalar.ts";
import type { DataType } from "../../types/data-type.ts";

/** What an option holds, which tells a form how to ask for it. */
export type OptionKind =
  "boolean" | "integer" | "number" | "string" | "choice" | "type" | "value" | "values" | "list" | "other";

/** One option of a function. Callers give a `Given`, and kernels receive a `Parsed`. */
export interface Option<Given = never, Parsed = unknown, Required extends boolean = boolean> {
  readonly kind: OptionKind;
  readonly summary: string;
  /** Completes "must be …". */
  readonly expected: string;
  readonly choices?: readonly string[];
  readonly required: Required;
  readonly default?: Parsed;
  /** @internal Returns undefined for a value that is not acceptable. */
  readonly parse: (value: unknown) => Parsed | undefined;
  /** Never present: it only carries the type. */
  readonly given?: (value: Given) => void;
}

export type OptionSpec = Readonly<Record<string, Option>>;
export type NoOptions = Record<never, never>;

type GivenOf<O> = O extends { given?: (value: infer Given) => void } ? Given : never;

export type ParsedOptions<Spec extends OptionSpec> = {
  readonly [Name in keyof Spec]: Required<Spec[Name]>["default"];
};
export type RequiredNames<Spec extends OptionSpec> = {
  [Name in keyof Spec]: Spec[Name]["required"] extends true ? Name : never;
}[keyof Spec];
export type GivenOptions<Spec extends OptionSpec> = { readonly [Name in keyof Spec]?: GivenOf<Spec[Name]> | null } & {
  readonly [Name in RequiredNames<Spec>]: GivenOf<Spec[Name]>;
};

/** A required option. `withDefault` makes it optional. */
/* @__NO_SIDE_EFFECTS__ */
export function customOption<Given, Parsed = Given>(
  kind: OptionKind,
  summary: string,
  expected: string,
  parse: (value: unknown) => Parsed | undefined,
): Option<Given, Parsed, true> {
  return { kind, summary, expected, parse, required: true };
}

/** Pass null as the default of an option that may simply be absent. */
export function withDefault<Given, Parsed>(
  option: Option<Given, Parsed>,
  value: NoInfer<Parsed>,
): Option<Given, Parsed, false>;
export function withDefault<Given, Parsed>(
  option: Option<Given, Parsed>,
  value: null,
): Option<Given, Parsed | null, false>;
/* @__NO_SIDE_EFFECTS__ */
export function withDefault(option: Option, value: unknown): Option<never, unknown, false> {
  return { ...option, required: false, default: value };
}

/* @__NO_SIDE_EFFECTS__ */
export function booleanOption(summary: string): Option<boolean, boolean, true> {
  return customOption("boolean", summary, "true or false", (value) => (typeof value === "boolean" ? value : undefined));
}

/* @__NO_SIDE_EFFECTS__ */
export function integerOption(summary: string, min = -Infinity): Option<number | bigint, number, true> {
  return customOption("integer", summary, min === -Infinity ? "an integer" : `an integer from ${min} up`, (value) => {
    const number = typeof value === "bigint" ? Number(value) : value;
    return typeof number === "number" && Number.isInteger(number) && number >= min ? number : undefined;
  });
}

/* @__NO_SIDE_EFFECTS__ */
export function numberOption(summary: string): Option<number, number, true> {
  return customOption("number", summary, "a number", (value) => (typeof value === "number" ? value : undefined));
}

/* @__NO_SIDE_EFFECTS__ */
export function stringOption(summary: string): Option<string, string, true> {
  return customOption("string", summary, "a string", (value) => (typeof value === "string" ? value : undefined));
}

/* @__NO_SIDE_EFFECTS__ */
export function choiceOption<const Choice extends string>(
  summary: string,
  choices: readonly Choice[],
): Option<Choice, Choice, true> {
  const expected = `one of ${choices.map((choice) => `"${choice}"`).join(", ")}`;
  return { ...customOption("choice", summary, expected, (value) => choices.find((one) => one === value)), choices };
}

/* @__NO_SIDE_EFFECTS__ */
export function typeOption(summary: string): Option<DataType, DataType, true> {
  return customOption("type", summary, "a type, such as int64()", (value) =>
    typeof (value as Partial<DataType>).id === "string" ? (value as DataType) : undefined,
  );
}

/** A list of what `item` accepts. A single item counts as a list of one. */
/* @__NO_SIDE_EFFECTS__ */
export function listOption<Given, Parsed>(
  item: Option<Given, Parsed>,
): Option<Given | readonly Given[], readonly Parsed[], true> {
  return customOption("list", item.summary, `a list, each item ${item.expected}`, (value) => {
    const items = (Array.isArray(value) ? value : [value]).map((one: unknown) =>
      one == null ? undefined : item.parse(one),
    );
    return items.includes(undefined) ? undefined : (items as Parsed[]);
  });
}

/** Checks names and values, and fills in defaults. Null and undefined both mean that an option is not given. */
export function parseOptions<Spec extends OptionSpec>(
  functionName: string,
  spec: Spec,
  given: object | null | undefined,
): ParsedOptions<Spec> {
  if (given != null && (typeof given !== "object" || Array.isArray(given))) {
    throw new SheafError("INVALID", `${functionName}: options must be an object, not ${show(given)}.`);
  }
  const names = Object.keys(spec);
  const values = new Map<string, unknown>(Object.entries(given ?? {}));
  for (const name of values.keys()) {
    if (names.includes(name)) continue;
    const known = names.length === 0 ? "It takes none." : `It takes ${names.join(", ")}.`;
    throw new SheafError(
      "INVALID",
      `${functionName} has no option ${JSON.stringify(name)}.${suggest(name, names)} ${known}`,
    );
  }
  const parsed = names.map((name) => [
    name,
    parseOption(`${functionName}: the option ${name}`, spec[name], values.get(name)),
  ]);
  return Object.fromEntries(parsed) as ParsedOptions<Spec>;
}

function parseOption(place: string, option: Option, value: unknown): unknown {
  if (value == null) {
    if (option.required) throw new SheafError("INVALID", `${place} is required. It must be ${option.expected}.`);
    return option.default;
  }
  const parsed = option.parse(value);
  if (parsed === undefined) throw new SheafError("INVALID", `${place} must be ${option.expected}, not ${show(value)}.`);
  return parsed;
}

function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (isScalar(value)) return `a ${value.type.id} scalar`;
  if (typeof value === "number" || typeof value === "bigint" || typeof value === "boolean") return String(value);
  return Array.isArray(value) ? "this list" : `this ${typeof value}`;
}
