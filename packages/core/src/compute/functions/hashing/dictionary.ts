import { indicesOf } from "../../../data/access.ts";
import { ArrowArray } from "../../../data/array.ts";
import { ChunkedArray } from "../../../data/chunked-array.ts";
import { gather } from "../../../data/gather.ts";
import { logicalValidityOf } from "../../../data/logical-validity.ts";
import { allocate, asBytes } from "../../../memory/allocate.ts";
import { getBit } from "../../../memory/bitmap.ts";
import type { DataType } from "../../../types/data-type.ts";
import { int32 } from "../../../types/flat-types.ts";
import { dictionary } from "../../../types/nested-types.ts";
import { scalarFunction, vectorFunction } from "../../exec/declare.ts";
import { anyType, ofId, type TypeMatcher } from "../../exec/matchers.ts";
import { choiceOption, withDefault } from "../../exec/options.ts";
import { numberRows } from "../../group/number-rows.ts";

/** Every chunk of the result shares one dictionary. */
function encode(column: ChunkedArray, type: DataType, masksNulls: boolean): ChunkedArray {
  const indices = allocate(Int32Array, column.length);
  const values = numberRows(column, (ids, _count, firstRow) => indices.set(ids, firstRow));
  const entries = masksNulls ? withoutNullEntry(values, indices) : values;
  let end = 0;
  const chunks = column.chunks.map((chunk) => {
    const buffers = [asBytes(indices.subarray(end, (end += chunk.length)))];
    const validity = masksNulls ? logicalValidityOf(chunk) : null;
    return new ArrowArray({ type, length: chunk.length, validity, buffers, dictionary: entries });
  });
  return new ChunkedArray(type, chunks);
}

/** Renumbers `indices` to match. Those of null rows stay within the dictionary. */
function withoutNullEntry(values: ArrowArray, indices: Int32Array): ArrowArray {
  const validity = logicalValidityOf(values);
  if (validity === null || values.length === 0) return values;
  let nullId = 0;
  while (nullId < values.length && getBit(validity, nullId)) nullId++;
  if (nullId === values.length) return values;
  const firstMoved = Math.max(1, nullId);
  for (let row = 0; row < indices.length; row++) indices[row] -= +(indices[row] >= firstMoved);
  return gather(
    values,
    allocate(Int32Array, values.length - 1).map((_, id) => (id < nullId ? id : id + 1)),
  );
}

const notRuns: TypeMatcher = { name: "any", matches: (type) => type.id !== "run_end_encoded" };

export const dictionaryEncode = vectorFunction({
  name: "dictionary_encode",
  summary: "The values as int32 indices into a dictionary of the distinct ones.",
  parameters: ["values"],
  options: {
    nullEncoding: /* @__PURE__ */ withDefault(
      /* @__PURE__ */ choiceOption("Whether a null gets a null index, or an entry in the dictionary.", [
        "mask",
        "encode",
      ]),
      "mask",
    ),
  },
  aligned: true,
  kernels: [
    { inputs: [/* @__PURE__ */ ofId("dictionary")], output: ([type]) => type, runChunked: ([column]) => column },
    {
      inputs: [notRuns],
      output: ([type]) => dictionary(int32(), type),
      runChunked: ([column], { type, options }) => encode(column, type, options.nullEncoding === "mask"),
    },
  ],
});

export const dictionaryDecode = scalarFunction({
  name: "dictionary_decode",
  summary: "The values that a dictionary column stands for, or any other column as it is.",
  parameters: ["values"],
  kernels: [
    {
      inputs: [anyType],
      output: ([type]) => (type.id === "dictionary" ? type.valueType : type),
      nulls: "computed",
      run: ({ args: [values] }) =>
        values.type.id === "dictionary" ? gather(values.dictionary!, indicesOf(values)) : values,
    },
  ],
});
