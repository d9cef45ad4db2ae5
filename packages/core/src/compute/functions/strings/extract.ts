/** The named groups of a regular expression's first match, as a struct. */
import type { ArrowArray } from "../../../data/array.ts";
import { listArray, structArray } from "../../../data/assemble.ts";
import { evenOffsets } from "../../../data/access.ts";
import { type ByteStrings, bytesArray, bytesOf } from "../../../data/byte-strings.ts";
import { allocate } from "../../../memory/allocate.ts";
import { bitmapOf, getBit, newBitmap, setBit } from "../../../memory/bitmap.ts";
import type { DataType } from "../../../types/data-type.ts";
import { field } from "../../../types/field.ts";
import { fixedSizeList, struct } from "../../../types/nested-types.ts";
import { scalarFunction, type ScalarFunction } from "../../exec/declare.ts";
import type { Batch } from "../../exec/kernel.ts";
import { positionArray, positionType, sameType, textOrBytes, type Unary } from "./inputs.ts";
import { type BytesOption, bytesOption, optionError } from "./options.ts";
import { RegexFinder } from "./regex.ts";
import { writeRows } from "./rows.ts";

/** For each row, a group's position in the value and its size. The position is -1 where the group took no part. */
type Spans = Int32Array;

/* @__NO_SIDE_EFFECTS__ */
function extractFunction(
  name: string,
  summary: string,
  fieldType: (types: readonly DataType[]) => DataType,
  toField: (types: readonly DataType[], spans: Spans, strings: ByteStrings) => ArrowArray,
): ScalarFunction<Unary, Readonly<Record<"pattern", BytesOption>>> {
  return scalarFunction({
    name,
    summary,
    parameters: ["strings"],
    options: { pattern: bytesOption("A regular expression whose groups all have names, as in (?P<year>\\d+).") },
    kernels: [
      {
        inputs: [textOrBytes],
        output: (types, options) => {
          const { groupNames } = new RegexFinder({ name, types, type: types[0], options });
          const fields = groupNames.map((group, i) => {
            if (group !== undefined) return field(group, fieldType(types));
            throw optionError(name, "pattern", `has no name for group ${i + 1}. Write it as (?P<name>…), or as (?:…).`);
          });
          return struct(fields);
        },
        nulls: "propagate",
        prepare: (context) => {
          const finder = new RegexFinder(context);
          return (batch) => {
            const strings = bytesOf(batch.args[0]);
            const { matched, groups } = findGroups(batch, strings, finder);
            const fields = groups.map((spans) => toField(batch.types, spans, strings));
            return structArray(batch.type, batch.length, fields, matched);
          };
        },
      },
    ],
  });
}

function findGroups(
  { length, validity }: Batch,
  { offsets, data }: ByteStrings,
  finder: RegexFinder,
): { matched: Uint8Array; groups: Spans[] } {
  const matched = newBitmap(length);
  const groups = finder.groupNames.map(() => allocate(Int32Array, 2 * length));
  for (let row = 0; row < length; row++) {
    if (validity !== null && !getBit(validity, row)) continue;
    finder.load(data, offsets[row], offsets[row + 1]);
    if (!finder.find(offsets[row], true)) continue;
    setBit(matched, row);
    for (let i = 0; i < groups.length; i++) {
      const start = finder.groupStart(i + 1);
      groups[i][2 * row] = start < 0 ? -1 : start - offsets[row];
      groups[i][2 * row + 1] = finder.groupEnd(i + 1) - start;
    }
  }
  return { matched, groups };
}

function spanType(types: readonly DataType[]): DataType {
  return fixedSizeList(positionType(types), 2);
}

export const extractRegex = extractFunction(
  "extract_regex",
  "The text of each named group where a regular expression first matches, or null if it does not.",
  sameType,
  ([type], spans, { offsets, data }) =>
    bytesArray(
      type,
      writeRows(spans.length / 2, null, spans.length, 0, (out, row) => {
        const start = offsets[row] + spans[2 * row];
        out.copy(data, start, start + spans[2 * row + 1]);
      }),
    ),
);

export const extractRegexSpan = extractFunction(
  "extract_regex_span",
  "The position and length in bytes of each named group where a regular expression first matches, or null if it does not.",
  spanType,
  (types, spans) => {
    const length = spans.length / 2;
    const validity = bitmapOf(length, (row) => spans[2 * row] >= 0);
    return listArray(spanType(types), evenOffsets(0, length, 2), positionArray(positionType(types), spans), validity);
  },
);
