export { acosh, acoshChecked, asinh, atanh, atanhChecked, cosh, sinh, tanh } from "./hyperbolic.ts";
export {
  exp,
  expm1,
  ln,
  lnChecked,
  log10,
  log10Checked,
  log1p,
  log1pChecked,
  log2,
  log2Checked,
  logb,
  logbChecked,
  sqrt,
  sqrtChecked,
} from "./logarithms.ts";
export { random } from "./random.ts";
export { ceil, floor, round, roundBinary, roundToMultiple, trunc } from "./round.ts";
export {
  acos,
  acosChecked,
  asin,
  asinChecked,
  atan,
  atan2,
  cos,
  cosChecked,
  hypot,
  sin,
  sinChecked,
  tan,
  tanChecked,
} from "./trigonometry.ts";
