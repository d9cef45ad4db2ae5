import { SheafError } from "../../../base/error.ts";
import { structArray } from "../../../data/assemble.ts";
import type { DataType } from "../../../types/data-type.ts";
import { field, type MetadataLike } from "../../../types/field.ts";
import { struct } from "../../../types/nested-types.ts";
import { scalarFunction } from "../../exec/declare.ts";
import { anyType, ofId } from "../../exec/matchers.ts";
import {
  booleanOption,
  customOption,
  listOption,
  type ParsedOptions,
  stringOption,
  withDefault,
} from "../../exec/options.ts";
import { type FieldKey, fieldOf, fieldPathOf, resolvePath } from "../../select/field-of.ts";

const fieldOptions = {
  fieldNames: withDefault(listOption(stringOption(`The fields' names. By default "0", "1" and so on.`)), []),
  fieldNullability: withDefault(
    listOption(booleanOption("Whether each field may hold nulls. By default all may.")),
    [],
  ),
  fieldMetadata: withDefault(
    listOption(
      customOption<MetadataLike>("other", "The metadata of each field.", "a Map or an object of strings", (value) =>
        typeof value === "object" ? (value as MetadataLike) : undefined,
      ),
    ),
    [],
  ),
};

export const makeStruct = scalarFunction({
  name: "make_struct",
  summary: "A struct with each argument as a field.",
  parameters: ["...values"],
  options: fieldOptions,
  kernels: [
    {
      inputs: [anyType],
      output: structTypeOf,
      nulls: "computed",
      run: ({ args, type, length, options, fail }) => {
        for (const [f, arg] of args.entries()) {
          if (options.fieldNullability[f] !== false || arg.nullCount === 0) continue;
          let row = 0;
          while (!arg.isNull(row)) row++;
          fail(row, `the field ${JSON.stringify(options.fieldNames[f] ?? f)} is null, which fieldNullability forbids.`);
        }
        return structArray(type, length, args);
      },
    },
  ],
});

export const structField = scalarFunction({
  name: "struct_field",
  summary: "A field of each struct, or a member of each union, which may lie several levels down.",
  parameters: ["values"],
  options: {
    indices: listOption(
      customOption<FieldKey>(
        "string",
        `A name or position for each level, or a path such as ".a.b".`,
        "a name or a position",
        (value) => (typeof value === "string" || Number.isInteger(value) ? (value as FieldKey) : undefined),
      ),
    ),
  },
  kernels: [
    {
      inputs: [ofId("struct", "sparse_union", "dense_union")],
      output: ([type], { indices }) => resolvePath(type, pathIn(type, indices)).type,
      nulls: "computed",
      prepare: ({ types: [type], options }) => {
        const { indices } = resolvePath(type, pathIn(type, options.indices));
        return ({ args: [values] }) => indices.reduce(fieldOf, values);
      },
    },
  ],
});

/** A lone key may be a dot path, unless a field has that very name. */
function pathIn(type: DataType, keys: readonly FieldKey[]): readonly FieldKey[] {
  const isName = "fields" in type && type.fields.some(({ name }) => name === keys[0]);
  return keys.length === 1 && !isName ? fieldPathOf(keys[0]) : keys;
}

function structTypeOf(types: readonly DataType[], options: ParsedOptions<typeof fieldOptions>): DataType {
  for (const [name, { length }] of Object.entries(options)) {
    if (length === 0 || length === types.length) continue;
    throw new SheafError(
      "INVALID",
      `make_struct: ${name} must have one item per argument, ${types.length}, and has ${length}.`,
    );
  }
  const { fieldNames, fieldNullability, fieldMetadata } = options;
  return struct(
    types.map((type, f) =>
      field(fieldNames[f] ?? String(f), type, { nullable: fieldNullability[f], metadata: fieldMetadata[f] }),
    ),
  );
}
