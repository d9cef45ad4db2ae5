export { add, addChecked, subtract, subtractChecked } from "./add-subtract.ts";
export {
  bitWiseAnd,
  bitWiseNot,
  bitWiseOr,
  bitWiseXor,
  shiftLeft,
  shiftLeftChecked,
  shiftRight,
  shiftRightChecked,
} from "./bitwise.ts";
export { divide, divideChecked, multiply, multiplyChecked } from "./multiply-divide.ts";
export { power, powerChecked } from "./power.ts";
export { abs, absChecked, negate, negateChecked, sign } from "./signs.ts";
