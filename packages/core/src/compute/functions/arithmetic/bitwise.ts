import { implicitCasts } from "../../cast/implicit.ts";
import { scalarFunction } from "../../exec/declare.ts";
import { integer } from "../../exec/matchers.ts";
import type { BinaryFunction } from "./add-subtract.ts";
import { AND, NOT, OR, SHIFT_LEFT, SHIFT_RIGHT, XOR } from "./opcodes.ts";
import { fillIntegers, fillKernel, firstType, type IntegerOperation, nullKernel } from "./operation.ts";
import { toCommonNumber } from "./promotion.ts";

function onIntegers(operation: IntegerOperation, checked = false): BinaryFunction {
  return {
    parameters: ["x", "y"],
    coerce: implicitCasts(toCommonNumber),
    kernels: [fillKernel([integer, integer], firstType, fillIntegers(operation, checked)), nullKernel(2)],
  };
}

/** Only the amount is ever checked. Bits that are shifted out are lost. */
function shift(opcode: number): IntegerOperation {
  return {
    opcode,
    exact: (value, amount, { digits, wrap }, checked) => {
      if (amount < 0n || amount >= digits) return checked ? `The shift must be from 0 to ${digits - 1n} bits.` : value;
      return opcode === SHIFT_LEFT ? wrap(value << amount) : value >> amount;
    },
  };
}

export const bitWiseAnd = scalarFunction({
  name: "bit_wise_and",
  summary: "The bits that are set in both integers.",
  ...onIntegers({ opcode: AND, exact: (a, b) => a & b }),
});

export const bitWiseOr = scalarFunction({
  name: "bit_wise_or",
  summary: "The bits that are set in either integer.",
  ...onIntegers({ opcode: OR, exact: (a, b) => a | b }),
});

export const bitWiseXor = scalarFunction({
  name: "bit_wise_xor",
  summary: "The bits that are set in exactly one of two integers.",
  ...onIntegers({ opcode: XOR, exact: (a, b) => a ^ b }),
});

export const bitWiseNot = scalarFunction({
  name: "bit_wise_not",
  summary: "Each integer with all its bits flipped.",
  parameters: ["x"],
  kernels: [fillKernel([integer], firstType, fillIntegers({ opcode: NOT, exact: (a) => ~a })), nullKernel(1)],
});

export const shiftLeft = scalarFunction({
  name: "shift_left",
  summary: "x shifted left by y bits, or x itself if y is negative or too large for the type.",
  ...onIntegers(shift(SHIFT_LEFT)),
});

export const shiftLeftChecked = scalarFunction({
  name: "shift_left_checked",
  summary: "x shifted left by y bits; a y that is negative or too large for the type is an error.",
  ...onIntegers(shift(SHIFT_LEFT), true),
});

export const shiftRight = scalarFunction({
  name: "shift_right",
  summary: "x shifted right by y bits with its sign kept, or x itself if y is negative or too large for the type.",
  ...onIntegers(shift(SHIFT_RIGHT)),
});

export const shiftRightChecked = scalarFunction({
  name: "shift_right_checked",
  summary: "x shifted right by y bits with its sign kept; a y that is negative or too large for the type is an error.",
  ...onIntegers(shift(SHIFT_RIGHT), true),
});
