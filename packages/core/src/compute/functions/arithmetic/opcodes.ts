/** The numbers by which the SIMD kernels are told what to do. assembly/ compiles this file too. */

export const ADD = 0;
export const SUBTRACT = 1;
export const MULTIPLY = 2;
export const DIVIDE = 3;
export const POWER = 4;
export const NEGATE = 5;
export const ABS = 6;
export const SIGN = 7;
export const MIN = 8;
export const MAX = 9;
export const AND = 10;
export const OR = 11;
export const XOR = 12;
export const NOT = 13;
export const SHIFT_LEFT = 14;
export const SHIFT_RIGHT = 15;
export const SQRT = 16;
export const CEIL = 17;
export const FLOOR = 18;
export const TRUNC = 19;
/** Rounds an integer to a multiple. Add the four bits of a rounding rule's `upWhen`, and TO_NEAREST if it applies. */
export const ROUND = 32;
export const TO_NEAREST = 16;

export const EQUAL = 0;
export const LESS = 1;
export const LESS_EQUAL = 2;

/** A lane is one of these, plus its width in bytes. */
export const SIGNED = 0;
export const UNSIGNED = 64;
export const FLOAT = 128;
