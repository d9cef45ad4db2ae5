export { and, andKleene, andNot, andNotKleene, invert, or, orKleene, xor } from "./boolean.ts";
export { isFinite, isInf, isNan, isNull, isValid, trueUnlessNull } from "./classes.ts";
