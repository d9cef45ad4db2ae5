/** The functions that take each row from one of several arguments. */
import { SheafError } from "../../../base/error.ts";
import { validityOf } from "../../../data/access.ts";
import type { ArrowArray } from "../../../data/array.ts";
import { logicalValidityOf } from "../../../data/logical-validity.ts";
import { getBit, newBitmap, setBit } from "../../../memory/bitmap.ts";
import type { DataType } from "../../../types/data-type.ts";
import { bool } from "../../../types/flat-types.ts";
import { typeEquals } from "../../../types/type-equals.ts";
import { commonType, implicitCasts } from "../../cast/implicit.ts";
import { scalarFunction } from "../../exec/declare.ts";
import type { Batch, Coercion, Run, ScalarKernel } from "../../exec/kernel.ts";
import { either, type Input, integer, ofId, type TypeMatcher } from "../../exec/matchers.ts";
import { blend, type Choice } from "../../select/blend.ts";
import { fieldOf } from "../../select/field-of.ts";
import { checkedRows } from "../../select/row-numbers.ts";
import { trueBitsOf } from "../../select/selection.ts";

const alike: TypeMatcher = { name: "any, with a common type", matches: () => true };
const conditions: TypeMatcher = {
  name: "struct of bool",
  matches: (type) => type.id === "struct" && type.fields.every((field) => ["bool", "null"].includes(field.type.id)),
};

export const ifElse = scalarFunction({
  name: "if_else",
  summary: "The left value where the condition is true, the right one where it is false, and null where it is null.",
  parameters: ["condition", "left", "right"],
  coerce: toCommonType(1),
  kernels: [
    branchKernel([either(bool(), ofId("null"))], (batch) => {
      const [condition] = batch.args;
      return blend(batch.type, batch.length, [
        choiceOf(batch, 1, rowsOf(batch, 0, trueBitsOf(condition))),
        choiceOf(batch, 2, rowsOf(batch, 0, logicalValidityOf(condition))),
      ]);
    }),
  ],
});

export const caseWhen = scalarFunction({
  name: "case_when",
  summary:
    "The value of the first condition that is true. One more value than conditions is the default, which is otherwise null.",
  parameters: ["conditions", "value", "...values"],
  coerce: toCommonType(1),
  kernels: [{ ...branchKernel([conditions], firstTrue), output: caseType }],
});

export const choose = scalarFunction({
  name: "choose",
  summary: "For each row, the value of the argument that its index picks, counting from 0.",
  parameters: ["indices", "value", "...values"],
  coerce: toCommonType(1),
  kernels: [
    {
      ...branchKernel([either(integer, ofId("null"))], byIndex),
      // Alone among these functions, Arrow's choose decodes dictionaries.
      inputs: [either(integer, ofId("null")), { ...alike, matches: (type) => type.id !== "dictionary" }],
    },
  ],
});

export const coalesce = scalarFunction({
  name: "coalesce",
  summary: "For each row, the first argument that is not null.",
  parameters: ["value", "...values"],
  coerce: toCommonType(0),
  kernels: [
    branchKernel([], (batch) => {
      const last = batch.args.length - 1;
      const choices = batch.args.map((arg, i) =>
        choiceOf(batch, i, i === last ? null : rowsOf(batch, i, logicalValidityOf(arg))),
      );
      return blend(batch.type, batch.length, choices);
    }),
  ],
});

/** Casts the arguments from position `first` on to one type. */
function toCommonType(first: number): Coercion {
  return implicitCasts((types) => {
    const common = commonType(types.slice(first));
    return common && types.map((type, i) => (i < first ? type : common));
  });
}

/** A kernel of some selectors, then values of one type. */
function branchKernel(selectors: readonly Input[], run: Run<unknown>): ScalarKernel {
  const first = selectors.length;
  return {
    inputs: [...selectors, alike],
    when: (types) => types.slice(first).every((type) => typeEquals(type, types[first])),
    output: (types) => types[first],
    nulls: "computed",
    scalars: "keep",
    run,
  };
}

function choiceOf({ args, isScalar }: Batch, position: number, where: Uint8Array | null): Choice {
  return { values: args[position], isScalar: isScalar[position], where };
}

/** A bitmap about one argument, for all the batch's rows. */
function rowsOf({ isScalar, length }: Batch, position: number, bits: Uint8Array | null): Uint8Array | null {
  if (bits === null || !isScalar[position]) return bits;
  return getBit(bits, 0) ? null : newBitmap(length);
}

function caseType([selector, ...values]: readonly DataType[]): DataType {
  const count = selector.id === "struct" ? selector.fields.length : 0;
  if (values.length === count || values.length === count + 1) return values[0];
  const expected = `${count} conditions need ${count} values, or ${count + 1} with a default`;
  throw new SheafError("INVALID", `case_when: ${expected}, and got ${values.length}.`);
}

function firstTrue(batch: Batch): ArrowArray {
  const [selector, ...values] = batch.args;
  const validity = validityOf(selector);
  for (let row = 0; validity !== null; row++) {
    if (!getBit(validity, row)) batch.fail(row, "the struct of conditions is null. Only its fields may be.");
  }
  const choices = values.map((_, i) =>
    choiceOf(batch, i + 1, i < selector.children.length ? rowsOf(batch, 0, trueBitsOf(fieldOf(selector, i))) : null),
  );
  return blend(batch.type, batch.length, choices);
}

function byIndex(batch: Batch): ArrowArray {
  const [indices, ...values] = batch.args;
  const picks = checkedRows(indices, values.length, batch.fail);
  const masks = values.map(() => newBitmap(picks.length));
  for (let i = 0; i < picks.length; i++) if (picks[i] >= 0) setBit(masks[picks[i]], i);
  return blend(
    batch.type,
    batch.length,
    masks.map((mask, i) => choiceOf(batch, i + 1, rowsOf(batch, 0, mask))),
  );
}
