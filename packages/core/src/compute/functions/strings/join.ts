/** Strings put end to end. Each result is measured before it is written. */
import { numbersOf, spansOf, validityOf, valuesOf } from "../../../data/access.ts";
import type { ArrowArray } from "../../../data/array.ts";
import { type ByteStrings, bytesArray, bytesOf } from "../../../data/byte-strings.ts";
import { allocate, type NumberArray } from "../../../memory/allocate.ts";
import { andBits, bitmapOf, countBits, getBit, newBitmap } from "../../../memory/bitmap.ts";
import type { DataType, ListType } from "../../../types/data-type.ts";
import { byteWidthOf } from "../../../types/layout.ts";
import { isString } from "../../../types/predicates.ts";
import { scalarFunction } from "../../exec/declare.ts";
import type { Batch } from "../../exec/kernel.ts";
import { integer, type TypeMatcher } from "../../exec/matchers.ts";
import { choiceOption, stringOption, withDefault } from "../../exec/options.ts";
import { encodeUtf8 } from "../../../memory/utf8.ts";
import type { ByteWriter } from "./byte-writer.ts";
import { sameType, textOrBytes } from "./inputs.ts";
import { mapRows, writeRows } from "./rows.ts";

/** An argument that may be a scalar, for which `step` is 0. */
interface Source extends ByteStrings {
  readonly validity: Uint8Array | null;
  readonly step: number;
}

function sourceOf(array: ArrowArray, isScalar: boolean): Source {
  const { offsets, data } = bytesOf(array);
  return { offsets, data, validity: validityOf(array), step: Number(!isScalar) };
}

function copyRow(out: ByteWriter, { offsets, data, step }: Source, row: number): void {
  out.copy(data, offsets[row * step], offsets[row * step + 1]);
}

function isNull({ validity, step }: Source, row: number): boolean {
  return validity !== null && !getBit(validity, row * step);
}

/** Strings and binary values do not mix, but plain and large ones do. */
function sameKind(types: readonly DataType[]): boolean {
  return types.every((type) => isString(type) === isString(types[0]));
}

function joinAcross(batch: Batch<{ nullHandling: string; nullReplacement: string }>): ArrowArray {
  const { args, isScalar, length, type, options } = batch;
  const sources = args.map((arg, i) => sourceOf(arg, isScalar[i]));
  let validity: Uint8Array | null = null;
  for (const source of options.nullHandling === "emit_null" ? sources : sources.slice(-1))
    if (source.validity !== null)
      validity = andBits(validity, source.step === 0 ? newBitmap(length) : source.validity, length);

  const separator = sources.pop()!;
  const skipsNulls = options.nullHandling === "skip";
  const replacement = encodeUtf8(options.nullReplacement);
  const joined = writeRows(length, validity, 0, Infinity, (out, row) => {
    let count = 0;
    for (const source of sources) {
      const isMissing = isNull(source, row);
      if (isMissing && skipsNulls) continue;
      if (count++ > 0) copyRow(out, separator, row);
      if (isMissing) out.append(replacement);
      else copyRow(out, source, row);
    }
  });
  return bytesArray(type, joined, validity);
}

export const binaryJoinElementWise = scalarFunction({
  name: "binary_join_element_wise",
  summary: "The strings of each row joined into one, with the last argument as the separator.",
  parameters: ["first", "...rest"],
  options: {
    nullHandling: /* @__PURE__ */ withDefault(
      /* @__PURE__ */ choiceOption("Whether a null makes the result null, is left out or is replaced.", [
        "emit_null",
        "skip",
        "replace",
      ]),
      "emit_null",
    ),
    nullReplacement: /* @__PURE__ */ withDefault(/* @__PURE__ */ stringOption("What replaces a null."), ""),
  },
  kernels: [
    { inputs: [textOrBytes], when: sameKind, output: sameType, nulls: "computed", scalars: "keep", run: joinAcross },
  ],
});

function itemTypeOf([type]: readonly DataType[]): DataType {
  return (type as ListType).valueField.type;
}

const listOfStrings: TypeMatcher = {
  name: "list of string or binary",
  matches: (type) => (type.id === "list" || type.id === "large_list") && textOrBytes.matches(itemTypeOf([type])),
};

function joinLists({ args, isScalar, length, type, validity: given }: Batch): ArrowArray {
  const { starts, ends, values } = spansOf(args[0]);
  const step = Number(!isScalar[0]);
  const first = starts[0];
  const items = sourceOf(values.slice(first, ends[ends.length - 1] - first), false);
  const separator = sourceOf(args[1], isScalar[1]);
  const present = items.validity;
  const isWhole = (row: number): boolean => {
    const size = ends[row * step] - starts[row * step];
    return countBits(present!, starts[row * step] - first, size) === size;
  };
  const validity = present === null ? given : andBits(given, bitmapOf(length, isWhole), length);
  const joined = writeRows(length, validity, 0, Infinity, (out, row) => {
    for (let item = starts[row * step]; item < ends[row * step]; item++) {
      if (item > starts[row * step]) copyRow(out, separator, row);
      copyRow(out, items, item - first);
    }
  });
  return bytesArray(type, joined, validity);
}

export const binaryJoin = scalarFunction({
  name: "binary_join",
  summary: "The strings of each list joined by a separator, or null if any of them is null.",
  parameters: ["strings", "separator"],
  kernels: [
    {
      inputs: [listOfStrings, textOrBytes],
      when: (types) => sameKind([itemTypeOf(types), types[1]]),
      output: itemTypeOf,
      nulls: "propagate",
      scalars: "keep",
      run: joinLists,
    },
  ],
});

/** Counts past 2^53 are rounded, which is harmless as they are refused. */
function countsOf(array: ArrowArray): NumberArray {
  if (byteWidthOf(array.type) < 8) return numbersOf(array);
  const low = valuesOf(array, Uint32Array);
  const high = array.type.id === "int64" ? valuesOf(array, Int32Array) : low;
  const counts = allocate(Float64Array, array.length);
  for (let row = 0; row < counts.length; row++) counts[row] = high[2 * row + 1] * 2 ** 32 + low[2 * row];
  return counts;
}

function repeatRows(batch: Batch): ArrowArray {
  const counts = countsOf(batch.args[1]);
  return mapRows(
    batch,
    false,
    (out, data, start, end, row) => {
      if (counts[row] < 0) batch.fail(row, `the count must not be negative, and is ${counts[row]}.`);
      out.repeat(data, start, end, counts[row]);
    },
    { perRow: Infinity },
  );
}

export const binaryRepeat = scalarFunction({
  name: "binary_repeat",
  summary: "Each string repeated a number of times.",
  parameters: ["strings", "numRepeats"],
  kernels: [{ inputs: [textOrBytes, integer], output: sameType, nulls: "propagate", run: repeatRows }],
});
