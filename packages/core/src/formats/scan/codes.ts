/** Constants that the general scanners share with those in assembly/. */

/**
 * A cell locates one value in the text. It is two 32-bit words: the address of the text, then its length in bytes
 * shifted left by `KIND_BITS`, with the kind below it.
 */
export const CELL_BYTES = 8;
export const KIND_BITS = 3;
export const KIND_MASK = 7;

/** An empty CSV field, JSON's `null`, or a key that an object lacks. Only the last has the address 0. */
export const MISSING = 0;
/** A CSV field without quotes, or a JSON number, `true` or `false`. */
export const BARE = 1;
/** The text between quotes. */
export const QUOTED = 2;
/** The text between quotes, with escapes still to be undone. */
export const ESCAPED = 3;
export const OBJECT = 4;
export const ARRAY = 5;

export const TAB = 0x09;
export const LINE_FEED = 0x0a;
export const RETURN = 0x0d;
export const SPACE = 0x20;
export const QUOTE = 0x22;
export const PLUS = 0x2b;
export const COMMA = 0x2c;
export const MINUS = 0x2d;
export const POINT = 0x2e;
export const ZERO = 0x30;
export const COLON = 0x3a;
export const OPEN_BRACKET = 0x5b;
export const BACKSLASH = 0x5c;
export const CLOSE_BRACKET = 0x5d;
export const LOWER_E = 0x65;
export const LOWER_U = 0x75;
export const OPEN_BRACE = 0x7b;
export const CLOSE_BRACE = 0x7d;
/** Set, this bit makes an ASCII letter lower case, and a bracket a brace. */
export const CASE_BIT = 0x20;

/** The spellings that the `readValues` kernel knows. */
export const FAST_INTEGER = 0;
export const FAST_FLOAT = 1;
export const FAST_BOOL = 2;
export const FAST_DATE = 3;
export const FAST_TIMESTAMP = 4;
export const FAST_ZONED = 5;

export const ORDER_ISO = 0;
export const ORDER_YMD = 1;
export const ORDER_DMY = 2;
export const ORDER_MDY = 3;
