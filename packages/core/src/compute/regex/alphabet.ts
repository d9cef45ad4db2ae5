/** Sorts the positions of a text into the few kinds that a program tells apart. */
import type { Program } from "./program.ts";
import { EDGE, NEWLINE, OTHER, WORD } from "./syntax.ts";

/** What starts at a position. */
export interface Letter {
  /** The character's length in bytes. */
  readonly size: number;
  /** What anchors and word boundaries see in it. */
  readonly side: number;
  /** Which of the program's sets hold it. */
  readonly sets: ReadonlySet<number>;
}

export const END_OF_TEXT = 0;
/** A byte inside a character, or of no character. Only \C matches it. */
const STRAY_BYTE = 1;

const LEAST_OF_SIZE = [0, 0, 0x80, 0x800, 0x10000];

export function sideOf(character: number): number {
  return character === 0x0a ? NEWLINE : /\w/.test(String.fromCodePoint(character)) ? WORD : OTHER;
}

export class Alphabet {
  readonly letters: Letter[] = [EDGE, OTHER].map((side) => ({ size: 1, side, sets: new Set() }));
  /** The letter of each byte that is a whole character and has been met, else 0. */
  readonly ofByte = new Int32Array(256);
  /** The same for longer characters, in pages of 256. */
  readonly #pages = new Array<Int32Array | undefined>(0x1100);
  readonly #ofKey = new Map<string, number>();
  readonly #program: Program;

  constructor(program: Program) {
    this.#program = program;
  }

  /** The index of the letter at a position before `end`. */
  read(data: Uint8Array, at: number, end: number): number {
    const byte = data[at];
    if (byte < 0x80 || !this.#program.isUtf8) return (this.ofByte[byte] ||= this.#learn(byte, 1));
    const size = Math.clz32(~byte << 24);
    if (size < 2 || size > 4 || at + size > end) return STRAY_BYTE;
    let character = byte & (0x7f >> size);
    for (let i = 1; i < size; i++) {
      if (data[at + i] >> 6 !== 2) return STRAY_BYTE;
      character = (character << 6) | (data[at + i] & 0x3f);
    }
    if (character < LEAST_OF_SIZE[size] || character > 0x10ffff) return STRAY_BYTE;
    const page = (this.#pages[character >> 8] ??= new Int32Array(256));
    return (page[character & 0xff] ||= this.#learn(character, size));
  }

  #learn(character: number, size: number): number {
    const side = sideOf(character);
    const sets = this.#program.sets.flatMap((has, i) => (has(character) ? [i] : []));
    const key = [size, side, sets].join();
    if (!this.#ofKey.has(key)) this.#ofKey.set(key, this.letters.push({ size, side, sets: new Set(sets) }) - 1);
    return this.#ofKey.get(key)!;
  }
}
