/** Functions of each list alone. */
import { formatCount, SheafError } from "../../../base/error.ts";
import { checkOffset, MAX_OFFSET, spansOf, validityOf } from "../../../data/access.ts";
import type { ArrowArray } from "../../../data/array.ts";
import { listArray } from "../../../data/assemble.ts";
import { gather } from "../../../data/gather.ts";
import { allocate } from "../../../memory/allocate.ts";
import { getBit } from "../../../memory/bitmap.ts";
import type { DataType } from "../../../types/data-type.ts";
import { int32, int64 } from "../../../types/flat-types.ts";
import { childFieldsOf } from "../../../types/layout.ts";
import { fixedSizeList, list } from "../../../types/nested-types.ts";
import { scalarFunction } from "../../exec/declare.ts";
import type { Batch } from "../../exec/kernel.ts";
import { integer, listLike } from "../../exec/matchers.ts";
import { booleanOption, integerOption, type ParsedOptions, withDefault } from "../../exec/options.ts";
import { checkedRows, indexArray } from "../../select/row-numbers.ts";

export const listValueLength = scalarFunction({
  name: "list_value_length",
  summary: "The number of items in each list.",
  parameters: ["lists"],
  kernels: [
    {
      inputs: [listLike],
      output: ([type]) => (type.id.startsWith("large") ? int64() : int32()),
      nulls: "propagate",
      run: ({ args: [lists], type, length }) => {
        const { starts, ends } = spansOf(lists);
        const sizes = allocate(Int32Array, length);
        for (let i = 0; i < length; i++) sizes[i] = ends[i] - starts[i];
        return indexArray(type, sizes);
      },
    },
  ],
});

export const listElement = scalarFunction({
  name: "list_element",
  summary: "The item at an index of each list. A list that is too short is an error.",
  parameters: ["lists", "index"],
  kernels: [
    {
      inputs: [listLike, integer],
      output: ([type]) => childFieldsOf(type)[0].type,
      nulls: "computed",
      run: elementsAt,
    },
  ],
});

const sliceOptions = {
  start: integerOption("The index of the first item.", 0),
  stop: withDefault(integerOption("The index to stop before. By default, the end of each list.", 0), null),
  step: withDefault(integerOption("The distance between items.", 1), 1),
  returnFixedSizeList: withDefault(
    booleanOption("Give lists of one size, padded with nulls. By default, only if the input has a fixed size."),
    null,
  ),
};
type SliceOptions = ParsedOptions<typeof sliceOptions>;

export const listSlice = scalarFunction({
  name: "list_slice",
  summary: "A range of the items of each list.",
  parameters: ["lists"],
  options: sliceOptions,
  kernels: [{ inputs: [listLike], output: slicedType, nulls: "computed", run: sliceLists }],
});

function elementsAt({ args: [lists, index], length, fail }: Batch): ArrowArray {
  const { starts, ends, values } = spansOf(lists);
  const validity = validityOf(lists);
  const positions = checkedRows(index, MAX_OFFSET, fail);
  const rows = allocate(Int32Array, length);
  for (let i = 0; i < length; i++) {
    if (positions[i] < 0) fail(i, "the index is null.");
    const isValid = validity === null || getBit(validity, i);
    if (isValid && positions[i] >= ends[i] - starts[i]) {
      fail(i, `the index ${positions[i]} is out of bounds: the list has ${formatCount(ends[i] - starts[i])} items.`);
    }
    rows[i] = isValid ? starts[i] + positions[i] : -1;
  }
  return gather(values, rows);
}

function slicedType([type]: readonly DataType[], { start, stop, step, returnFixedSizeList }: SliceOptions): DataType {
  if (stop !== null && start > stop)
    throw new SheafError("INVALID", `list_slice: start, ${start}, is past stop, ${stop}.`);
  const [item] = childFieldsOf(type);
  const isFixed = type.id === "fixed_size_list";
  if (!(returnFixedSizeList ?? isFixed)) return isFixed ? list(item) : type;
  const end = stop ?? (isFixed ? type.listSize : null);
  if (end === null)
    throw new SheafError("INVALID", "list_slice: returnFixedSizeList needs a stop, since the lists vary in size.");
  return fixedSizeList(item, Math.ceil(Math.max(0, end - start) / step));
}

function sliceLists({ args: [lists], type, length, options: { start, stop, step } }: Batch<SliceOptions>): ArrowArray {
  const { starts, ends, values } = spansOf(lists);
  const validity = validityOf(lists);
  const fixedSize = type.id === "fixed_size_list" ? type.listSize : null;
  const counts = allocate(Int32Array, length);
  const offsets = allocate(Int32Array, length + 1);
  for (let i = 0, total = 0; i < length; i++) {
    const size = validity === null || getBit(validity, i) ? ends[i] - starts[i] : 0;
    counts[i] = Math.ceil(Math.max(0, Math.min(size, stop ?? size) - start) / step);
    offsets[i + 1] = total = checkOffset(total + (fixedSize ?? counts[i]));
  }
  const rows = allocate(Int32Array, offsets[length]).fill(-1);
  for (let i = 0; i < length; i++) {
    for (let k = 0; k < counts[i]; k++) rows[offsets[i] + k] = starts[i] + start + k * step;
  }
  return listArray(type, offsets, gather(values, rows), validity);
}
