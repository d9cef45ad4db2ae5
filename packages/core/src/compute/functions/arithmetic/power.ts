import { implicitCasts } from "../../cast/implicit.ts";
import { scalarFunction } from "../../exec/declare.ts";
import { integer } from "../../exec/matchers.ts";
import type { BinaryFunction } from "./add-subtract.ts";
import { POWER } from "./opcodes.ts";
import { fillIntegers, fillKernel, firstType, floatKernel, type IntegerOperation, nullKernel } from "./operation.ts";
import { toCommonNumber } from "./promotion.ts";

const integerPower: IntegerOperation["exact"] = (base, exponent) => {
  if (exponent < 0n) return "An integer has no negative powers. Cast it to float64 first.";
  if (exponent <= 64n) return base ** exponent;
  let low = 1n;
  for (const bit of exponent.toString(2)) low = BigInt.asIntN(64, low * low * (bit === "1" ? base : 1n));
  // The exact power may fill the memory. This has its low 64 bits, and overflows whenever it does.
  return base >= -1n && base <= 1n ? low : low + (1n << 65n);
};

/** C's `pow`, which differs from JavaScript's where the base is 1 or -1 and the exponent is not finite. */
function floatPower(base: number, exponent: number): number {
  return base === 1 || (base === -1 && Math.abs(exponent) === Infinity) ? 1 : base ** exponent;
}

function exponentiation(checked: boolean): BinaryFunction {
  const kernels = [
    fillKernel([integer, integer], firstType, fillIntegers({ opcode: POWER, exact: integerPower }, checked)),
    floatKernel(2, { compute: floatPower }),
    nullKernel(2),
  ];
  return { parameters: ["x", "y"], coerce: implicitCasts(toCommonNumber), kernels };
}

export const power = scalarFunction({
  name: "power",
  summary: "x to the power of y; integers wrap on overflow.",
  ...exponentiation(false),
});

export const powerChecked = scalarFunction({
  name: "power_checked",
  summary: "x to the power of y; integer overflow is an error.",
  ...exponentiation(true),
});
