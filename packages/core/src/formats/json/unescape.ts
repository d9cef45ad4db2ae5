import { BACKSLASH, CASE_BIT, LOWER_U, ZERO } from "../scan/codes.ts";
import type { TextWindow, Unescape } from "../scan/text-window.ts";

/** From the letter after a backslash to the byte that the two stand for. */
export const SHORT_ESCAPES = /* @__PURE__ */ new Map(
  Array.from(`"\\/bfnrt`, (letter, i) => [letter.charCodeAt(0), `"\\/\b\f\n\r\t`.charCodeAt(i)]),
);

/** The value of four hexadecimal digits, or -1. */
export function hexAt(bytes: Uint8Array, at: number): number {
  let value = 0;
  for (let i = at; i < at + 4; i++) {
    const letter = (bytes[i] | CASE_BIT) - 0x61;
    if (bytes[i] >= ZERO && bytes[i] <= ZERO + 9) value = value * 16 + bytes[i] - ZERO;
    else if (letter >= 0 && letter < 6) value = value * 16 + letter + 10;
    else return -1;
  }
  return value;
}

/** For strings whose escapes have been checked. */
export function jsonUnescape(window: TextWindow): Unescape {
  return (at, end, out) => {
    const { bytes } = window.space;
    while (at < end) {
      const byte = bytes[at++];
      if (byte !== BACKSLASH) bytes[out++] = byte;
      else if (bytes[at++] !== LOWER_U) bytes[out++] = SHORT_ESCAPES.get(bytes[at - 1])!;
      else {
        let point = hexAt(bytes, at);
        at += 4;
        if (point >> 11 === 0x1b) {
          const low = bytes[at] === BACKSLASH && bytes[at + 1] === LOWER_U ? hexAt(bytes, at + 2) : -1;
          const paired = point < 0xdc00 && low >> 10 === 0x37;
          point = paired ? 0x10000 + ((point & 0x3ff) << 10) + (low & 0x3ff) : replaced(window, at - 6);
          if (paired) at += 6;
        }
        out = writePoint(bytes, out, point);
      }
    }
    return out;
  };
}

function replaced(window: TextWindow, at: number): number {
  const problem = "is half of a surrogate pair, which UTF-8 cannot hold. Such halves became U+FFFD.";
  window.context.warn("encoding", () => `The escape at ${window.placeOf(at)} ${problem}`);
  return 0xfffd;
}

function writePoint(bytes: Uint8Array, out: number, point: number): number {
  const following = point < 0x80 ? 0 : point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
  bytes[out++] = following === 0 ? point : (0xff80 >> following) | (point >> (6 * following));
  for (let i = following - 1; i >= 0; i--) bytes[out++] = 0x80 | ((point >> (6 * i)) & 0x3f);
  return out;
}
