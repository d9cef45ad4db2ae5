import { SheafError } from "../../../base/error.ts";
import { childOf, spansOf, validityOf } from "../../../data/access.ts";
import type { ArrowArray } from "../../../data/array.ts";
import { listArray } from "../../../data/assemble.ts";
import { rowComparator } from "../../../data/equals.ts";
import { gather } from "../../../data/gather.ts";
import type { Scalar } from "../../../data/scalar.ts";
import { allocate } from "../../../memory/allocate.ts";
import { bitmapOf, getBit } from "../../../memory/bitmap.ts";
import type { DataType, MapType } from "../../../types/data-type.ts";
import { formatType } from "../../../types/format-type.ts";
import { list } from "../../../types/nested-types.ts";
import { isInteger, isStringOrBinary } from "../../../types/predicates.ts";
import { typeEquals } from "../../../types/type-equals.ts";
import { castArray } from "../../cast/cast-array.ts";
import { scalarFunction } from "../../exec/declare.ts";
import { plainTypeOf, toPlain } from "../../exec/decode.ts";
import { ofId } from "../../exec/matchers.ts";
import { scalarOption } from "../../exec/operand.ts";
import { choiceOption } from "../../exec/options.ts";

const OCCURRENCES = ["first", "last", "all"] as const;

export const mapLookup = scalarFunction({
  name: "map_lookup",
  summary: "The item under a key in each map, or null where the key is absent.",
  parameters: ["maps"],
  options: {
    queryKey: scalarOption("The key to look for."),
    occurrence: choiceOption(
      "Which item to give where a key repeats: the first, the last, or a list of all.",
      OCCURRENCES,
    ),
  },
  kernels: [
    {
      inputs: [ofId("map")],
      output: ([type], { queryKey, occurrence }) => {
        keyFor(type, queryKey);
        const item = (type as MapType).valueField.type.fields[1].type;
        return occurrence === "all" ? list(item) : item;
      },
      nulls: "computed",
      prepare: ({ types, type, options }) => {
        const key = keyFor(types[0], options.queryKey);
        return ({ args: [maps] }) => lookUp(maps, key, options.occurrence, type);
      },
    },
  ],
});

/** The query as one row of the keys' plain type. Widths may differ, so that a JavaScript number or string will do. */
function keyFor(mapType: DataType, query: Scalar): ArrowArray {
  if (!query.isValid) throw new SheafError("INVALID", "map_lookup: queryKey is null, which no key of a map is.");
  const type = plainTypeOf((mapType as MapType).valueField.type.fields[0].type);
  const key = toPlain(query.array);
  if (typeEquals(key.type, type)) return key;
  if ([isInteger, isStringOrBinary].some((is) => is(type) && is(key.type))) return castArray(key, type);
  throw new SheafError(
    "TYPE",
    `map_lookup: the keys are of type ${formatType(type)}, but queryKey is of type ${formatType(query.type)}.`,
  );
}

function lookUp(
  maps: ArrowArray,
  key: ArrowArray,
  occurrence: (typeof OCCURRENCES)[number],
  type: DataType,
): ArrowArray {
  const { starts, ends, values } = spansOf(maps);
  const validity = validityOf(maps);
  const entries = values.slice(starts[0], ends[maps.length - 1] - starts[0]);
  const equal = rowComparator(toPlain(childOf(entries, 0)), key, {});
  const found = allocate(Int32Array, entries.length);
  const offsets = allocate(Int32Array, maps.length + 1);
  for (let i = 0, count = 0; i < maps.length; offsets[++i] = count) {
    if (validity !== null && !getBit(validity, i)) continue;
    for (let at = starts[i] - starts[0]; at < ends[i] - starts[0]; at++) if (equal(at, 0)) found[count++] = at;
  }

  const items = childOf(entries, 1);
  const isFound = (i: number): boolean => offsets[i + 1] > offsets[i];
  if (occurrence === "all") {
    return listArray(
      type,
      offsets,
      gather(items, found.subarray(0, offsets[maps.length])),
      bitmapOf(maps.length, isFound),
    );
  }
  return gather(
    items,
    starts.map((_, i) => (isFound(i) ? found[occurrence === "first" ? offsets[i] : offsets[i + 1] - 1] : -1)),
  );
}
