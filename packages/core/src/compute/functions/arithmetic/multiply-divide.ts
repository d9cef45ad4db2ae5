import type { DecimalType } from "../../../types/data-type.ts";
import { float64, int64 } from "../../../types/flat-types.ts";
import { implicitCasts } from "../../cast/implicit.ts";
import { scalarFunction } from "../../exec/declare.ts";
import { decimal, integer, ofId } from "../../exec/matchers.ts";
import type { BinaryFunction } from "./add-subtract.ts";
import { productType, quotientType } from "./decimal-types.ts";
import { nearestFloats } from "./nearest-floats.ts";
import { DIVIDE, MULTIPLY } from "./opcodes.ts";
import {
  type Fill,
  fillFloats,
  fillIntegers,
  fillKernel,
  firstType,
  floatKernel,
  type FloatOperation,
  type IntegerOperation,
  nullKernel,
} from "./operation.ts";
import { toFactors } from "./promotion.ts";

const BY_ZERO = "That is a division by zero.";

export const PRODUCT: IntegerOperation & FloatOperation = {
  opcode: MULTIPLY,
  exact: (a, b) => a * b,
  compute: (a, b) => a * b,
};

const QUOTIENT: IntegerOperation & FloatOperation = {
  opcode: DIVIDE,
  // Unchecked, the one quotient that overflows is 0 in Arrow.
  exact: (a, b, { max }, checked) => (b === 0n ? BY_ZERO : checked || a / b <= max ? a / b : 0n),
  compute: (a, b) => a / b,
  refuse: (_, b) => (b === 0 ? BY_ZERO : undefined),
};

const duration = /* @__PURE__ */ ofId("duration");

const divideDecimals: Fill = (batch, out) => {
  const [a, b, result] = [...batch.types, batch.type] as DecimalType[];
  const factor = 10n ** BigInt(result.scale + b.scale - a.scale);
  fillIntegers({ exact: (x, y) => (y === 0n ? BY_ZERO : (x * factor) / y) })(batch, out);
};

function divideDurations(checked: boolean): Fill {
  const fill = fillFloats(QUOTIENT, checked);
  return (batch, out) => fill({ ...batch, args: batch.args.map(nearestFloats), types: batch.types.map(float64) }, out);
}

function multiplication(checked: boolean): BinaryFunction {
  const fill = fillIntegers(PRODUCT, checked);
  const kernels = [
    fillKernel([integer, integer], firstType, fill),
    floatKernel(2, PRODUCT),
    fillKernel([decimal, decimal], productType, fill),
    fillKernel([duration, int64()], firstType, fill),
    fillKernel([int64(), duration], (types) => types[1], fill),
    nullKernel(2),
  ];
  return { parameters: ["x", "y"], coerce: implicitCasts(toFactors), kernels };
}

function division(checked: boolean): BinaryFunction {
  const fill = fillIntegers(QUOTIENT, checked);
  const kernels = [
    fillKernel([integer, integer], firstType, fill),
    floatKernel(2, QUOTIENT, checked),
    fillKernel([decimal, decimal], quotientType, divideDecimals),
    fillKernel([duration, int64()], firstType, fill),
    fillKernel([duration, duration], float64(), divideDurations(checked)),
    nullKernel(2),
  ];
  return { parameters: ["x", "y"], coerce: implicitCasts(toFactors), kernels };
}

export const multiply = scalarFunction({
  name: "multiply",
  summary: "The product of two numbers, or of a duration and an integer; integers wrap on overflow.",
  ...multiplication(false),
});

export const multiplyChecked = scalarFunction({
  name: "multiply_checked",
  summary: "The product of two numbers, or of a duration and an integer; overflow is an error.",
  ...multiplication(true),
});

export const divide = scalarFunction({
  name: "divide",
  summary: "x divided by y, cut towards zero for integers and decimals, which cannot be divided by zero.",
  ...division(false),
});

export const divideChecked = scalarFunction({
  name: "divide_checked",
  summary: "x divided by y, cut towards zero for integers and decimals; overflow and any division by zero are errors.",
  ...division(true),
});
