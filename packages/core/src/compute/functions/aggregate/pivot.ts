import { SheafError } from "../../../base/error.ts";
import type { ArrowArray } from "../../../data/array.ts";
import { structArray } from "../../../data/assemble.ts";
import { array } from "../../../data/from-values.ts";
import { gather } from "../../../data/gather.ts";
import { logicalValidityOf } from "../../../data/logical-validity.ts";
import { allocate } from "../../../memory/allocate.ts";
import { getBit } from "../../../memory/bitmap.ts";
import { decodeUtf8 } from "../../../memory/utf8.ts";
import type { BinaryType, DataType } from "../../../types/data-type.ts";
import { field } from "../../../types/field.ts";
import { binary, string } from "../../../types/flat-types.ts";
import { struct } from "../../../types/nested-types.ts";
import { isInteger, isStringOrBinary } from "../../../types/predicates.ts";
import { castArray } from "../../cast/cast-array.ts";
import { aggregateFunction, groupedFunction } from "../../exec/declare.ts";
import type { Accumulator, AggregateKernel, Context, Groups } from "../../exec/kernel.ts";
import { anyType, type TypeMatcher } from "../../exec/matchers.ts";
import { choiceOption, listOption, type ParsedOptions, stringOption, withDefault } from "../../exec/options.ts";
import { createGrouper } from "../../group/grouper.ts";
import { type GroupedValues, KeptRows } from "./kept-rows.ts";

const pivotOptions = {
  keyNames: /* @__PURE__ */ listOption(/* @__PURE__ */ stringOption("The keys that become the result's fields.")),
  unexpectedKeyBehavior: /* @__PURE__ */ withDefault(
    /* @__PURE__ */ choiceOption("What to do with a key that is not among the names.", ["ignore", "raise"]),
    "ignore",
  ),
};

type PivotOptions = ParsedOptions<typeof pivotOptions>;

/** The rows kept, and for each batch of them, the field that each row belongs in. */
interface PivotState {
  readonly batches: readonly GroupedValues[];
  readonly fields: readonly Int32Array[];
}

class Pivot implements Accumulator<PivotState> {
  readonly #context: Context<PivotOptions>;
  readonly #names = createGrouper([binary()]);
  readonly #kept: KeptRows;
  readonly #fields: Int32Array[] = [];

  constructor(context: Context<PivotOptions>) {
    this.#context = context;
    this.#kept = new KeptRows(context.types[1]);
    this.#names.add([bytesOfKeys(array(context.options.keyNames, string()))]);
  }

  update([keys, values]: readonly ArrowArray[], { ids, length }: Groups): void {
    if (keys.nullCount > 0) this.#fail("a pivot key is null. Filter such rows out, or fill them in.");
    const bytes = bytesOfKeys(keys);
    const fields = this.#names.find([bytes]);
    const unexpected = this.#context.options.unexpectedKeyBehavior === "raise" ? fields.indexOf(-1) : -1;
    if (unexpected >= 0) {
      const key = JSON.stringify(decodeUtf8(bytes.get(unexpected)!));
      this.#fail(`the key ${key} is not among keyNames. Add it, or pass { unexpectedKeyBehavior: "ignore" }.`);
    }
    const validity = logicalValidityOf(values);
    const all = allocate(Int32Array, length);
    let count = 0;
    for (let row = 0; row < length; row++) {
      if (fields[row] >= 0 && (validity === null || getBit(validity, row))) all[count++] = row;
    }
    const rows = all.subarray(0, count);
    this.#kept.append(gather(values, rows), ids && rows.map((row) => ids[row]));
    this.#fields.push(rows.map((row) => fields[row]));
  }

  save(): PivotState {
    return { batches: this.#kept.batches, fields: this.#fields };
  }

  merge({ batches, fields }: PivotState, groups: Groups): void {
    this.#kept.merge(batches, groups);
    for (const part of fields) this.#fields.push(part);
  }

  finish(groupCount: number): ArrowArray {
    const { keyNames } = this.#context.options;
    const { values, ids } = this.#kept.joined();
    const columns = keyNames.map(() => allocate(Int32Array, groupCount).fill(-1));
    let row = 0;
    for (const part of this.#fields) {
      for (const at of part) {
        if (columns[at][ids[row]] >= 0) {
          this.#fail(
            `the key ${JSON.stringify(keyNames[at])} has more than one value that is not null. Aggregate them first.`,
          );
        }
        columns[at][ids[row]] = row++;
      }
    }
    return structArray(
      this.#context.type,
      groupCount,
      columns.map((rows) => gather(values, rows)),
    );
  }

  #fail(message: string): never {
    throw new SheafError("INVALID", `${this.#context.name}: ${message}`);
  }
}

/** An integer key matches the name that spells it. */
function bytesOfKeys(keys: ArrowArray): ArrowArray<BinaryType> {
  return castArray(isInteger(keys.type) ? castArray(keys, string()) : keys, binary());
}

function pivotTypeOf([, type]: readonly DataType[], { keyNames }: PivotOptions): DataType {
  const seen = new Set<string>();
  const repeated = keyNames.find((name) => seen.size === seen.add(name).size);
  if (repeated !== undefined)
    throw new SheafError("INVALID", `pivot_wider: keyNames has ${JSON.stringify(repeated)} twice.`);
  return struct(keyNames.map((name) => field(name, type)));
}

const pivotKey: TypeMatcher = {
  name: "string | binary | integer",
  matches: (type) => isStringOrBinary(type) || isInteger(type),
};

const pivotKernel: AggregateKernel<PivotOptions> = {
  inputs: [pivotKey, anyType],
  output: pivotTypeOf,
  create: (context) => new Pivot(context),
};

export const pivotWider = aggregateFunction({
  name: "pivot_wider",
  summary: "A struct with a field per key name, holding the one value that has that key.",
  parameters: ["keys", "values"],
  options: pivotOptions,
  kernels: [pivotKernel],
});

export const hashPivotWider = groupedFunction({
  name: "hash_pivot_wider",
  summary: "For each group, a struct with a field per key name, holding the one value that has that key.",
  parameters: ["keys", "values"],
  options: pivotOptions,
  kernels: [pivotKernel],
});
