import { SheafError } from "../../base/error.ts";
import type { ArrowArray } from "../../data/array.ts";
import type { DataType } from "../../types/data-type.ts";
import { formatType } from "../../types/format-type.ts";
import { typeEquals } from "../../types/type-equals.ts";
import { plainTypeOf, toPlain } from "./decode.ts";
import type { Context, Declared, Signature } from "./kernel.ts";
import { accepts, describeInput } from "./matchers.ts";
import { type OptionSpec, type ParsedOptions, parseOptions } from "./options.ts";
import { rowError } from "./row-error.ts";

type Options = ParsedOptions<OptionSpec>;
type Dispatchable<Kernel> = Declared<Kernel, OptionSpec, readonly string[]>;

export interface Dispatch<Kernel> {
  readonly kernel: Kernel;
  readonly context: Context<Options>;
  /** Whether each argument is decoded before the kernel sees it. */
  readonly decoded: readonly boolean[];
  /** Decodes and casts an argument to the type that the kernel takes. `firstRow` places it in its column, for errors. */
  readonly convert: (array: ArrowArray, position: number, firstRow?: number) => ArrowArray;
}

/** Chooses a kernel: for the types as they are, else with one encoded argument decoded, else with all decoded. */
export function dispatch<Kernel extends Signature<Options>>(
  declaration: Dispatchable<Kernel>,
  given: readonly DataType[],
  givenOptions?: object | null,
): Dispatch<Kernel> {
  const { name, coerce, kernels } = declaration;
  checkArity(declaration, given.length);
  const options = parseOptions(name, declaration.options ?? {}, givenOptions);

  for (const decoded of decodings(given)) {
    const plain = given.map((type, i) => (decoded[i] ? plainTypeOf(type) : type));
    const types = coerce?.types(plain, options) ?? plain;
    const kernel = kernels.find(
      ({ inputs, when }) =>
        types.every((type, i) => accepts(inputs[Math.min(i, inputs.length - 1)], type)) &&
        (when?.(types, options) ?? true),
    );
    if (kernel === undefined) continue;

    const type = typeof kernel.output === "function" ? kernel.output(types, options) : kernel.output;
    const convert = (array: ArrowArray, i: number, firstRow = 0): ArrowArray => {
      const value = decoded[i] ? toPlain(array) : array;
      if (coerce === undefined || typeEquals(value.type, types[i])) return value;
      return coerce.cast(value, types[i], (row, message) => {
        throw rowError(name, firstRow + row, message);
      });
    };
    return { kernel, context: { name, types, type, options }, decoded, convert };
  }
  const accepted = signaturesOf(declaration).join(", ");
  throw new SheafError("TYPE", `${name} does not take (${given.map(formatType).join(", ")}). It takes ${accepted}.`);
}

export function isVariadic({ parameters }: { readonly parameters: readonly string[] }): boolean {
  return parameters.at(-1)?.startsWith("...") ?? false;
}

/** What the kernels accept, as text: `(integer, integer)`. */
export function signaturesOf(declaration: Dispatchable<Signature<Options>>): string[] {
  const more = isVariadic(declaration) ? ", …" : "";
  return [...new Set(declaration.kernels.map(({ inputs }) => `(${inputs.map(describeInput).join(", ")}${more})`))];
}

function* decodings(types: readonly DataType[]): Generator<boolean[]> {
  yield types.map(() => false);
  const encoded = types.map((type) => plainTypeOf(type) !== type);
  for (const [only, isEncoded] of encoded.entries()) if (isEncoded) yield types.map((_, i) => i === only);
  if (encoded.filter(Boolean).length > 1) yield encoded;
}

export function checkArity(declaration: Dispatchable<unknown>, count: number): void {
  const { name, parameters } = declaration;
  const variadic = isVariadic(declaration);
  const needed = parameters.length - Number(variadic);
  if (variadic ? count >= needed : count === needed) return;
  const expected = `${variadic ? "at least " : ""}${needed} argument${needed === 1 ? "" : "s"}`;
  throw new SheafError("INVALID", `${name} takes ${expected} (${parameters.join(", ")}), and got ${count}.`);
}
