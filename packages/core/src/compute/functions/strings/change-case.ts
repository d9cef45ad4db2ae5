/**
 * Changes the case of a whole run of bytes, heedless of rows: ASCII first, then other characters in place. The few whose
 * other case has another size are spliced in last.
 */
import { checkOffset } from "../../../data/access.ts";
import { type ByteStrings, copyBytes } from "../../../data/byte-strings.ts";
import { allocate, grow } from "../../../memory/allocate.ts";
import { findInvalidUtf8 } from "../../../memory/utf8.ts";
import { type StringsKernels, stringsModule } from "../../../simd/generated/strings.ts";
import { scratchInstance, type SimdInstance } from "../../../simd/instance.ts";
import { characterAt, putCodePoint, utf8Size } from "./characters.ts";
import { SLOTS } from "./simd-blocks.ts";
import { type CaseChange, caseTable, type CharacterTable } from "./unicode.ts";

const BLOCK_BYTES = 1 << 15;
const CASE_BIT = 0x20;

export interface ChangedStrings extends ByteStrings {
  /** False if some bytes were not UTF-8. They are kept as they were. */
  readonly isWellFormed: boolean;
}

export function changeCase({ offsets, data }: ByteStrings, change: CaseChange, isUtf8: boolean): ChangedStrings {
  const base = offsets[0];
  const source = data.subarray(base, offsets[offsets.length - 1]);
  const patcher = new Patcher(source, caseTable(change, isUtf8));
  const simd = scratchInstance(stringsModule);
  if (simd === null) changeBytes(patcher, isUtf8);
  else changeBlocks(simd, patcher, change, isUtf8);
  const { target, resizedCount, isWellFormed } = patcher;
  if (resizedCount > 0) return { ...splice(patcher, offsets), isWellFormed };
  return { offsets: base === 0 ? offsets : rebased(offsets), data: target, isWellFormed };
}

class Patcher {
  readonly source: Uint8Array;
  readonly target: Uint8Array;
  readonly table: CharacterTable;
  /** Where the characters are that change size, and by how much in all. */
  resized: Int32Array = new Int32Array(16);
  resizedCount = 0;
  extraBytes = 0;
  isWellFormed = true;

  constructor(source: Uint8Array, table: CharacterTable) {
    this.source = source;
    this.target = allocate(Uint8Array, source.length);
    this.table = table;
  }

  /** Changes the character at `at`, which is not ASCII and is in `target` already, and returns its size. */
  patch(at: number): number {
    const { source } = this;
    const lead = source[at];
    const size = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    if (at + size > source.length || findInvalidUtf8(source, at, at + size) >= 0) {
      this.isWellFormed = false;
      return 1;
    }
    const changed = this.table.get(characterAt(source, at, true));
    if (utf8Size(changed) === size) putCodePoint(this.target, at, changed);
    else {
      this.resized = grow(this.resized, this.resizedCount + 1);
      this.resized[this.resizedCount++] = at;
      this.extraBytes += utf8Size(changed) - size;
    }
    return size;
  }
}

function changeBytes(patcher: Patcher, isUtf8: boolean): void {
  const { source, target, table } = patcher;
  target.set(source);
  for (let at = 0; at < source.length;) {
    if (source[at] >= 0x80 && isUtf8) at += patcher.patch(at);
    else target[at] = table.get(source[at++]);
  }
}

function changeBlocks(simd: SimdInstance<StringsKernels>, patcher: Patcher, change: CaseChange, isUtf8: boolean): void {
  const { source, target } = patcher;
  const firstLetter = (change === "lower" || change === "fold" ? "A" : "a").charCodeAt(0);
  const merged = change === "swap" ? CASE_BIT : 0;
  const placesAt = isUtf8 ? simd.region(SLOTS.marks, 4 * BLOCK_BYTES) : 0;
  for (let first = 0; first < source.length;) {
    const size = Math.min(BLOCK_BYTES, source.length - first);
    const staged = simd.stage(SLOTS.data, source, first, first + size);
    const count = simd.kernels.flipLetters(staged, size, firstLetter, merged, placesAt);
    simd.copyOut(staged, size, target, first);
    // A character may reach past the block, and then the next block starts after it.
    let done = 0;
    const places = simd.view(Int32Array, placesAt, count);
    for (let i = 0; i < count && places[i] < size;) {
      const taken = patcher.patch(first + places[i]);
      done = places[i] + taken;
      i += taken;
    }
    first += Math.max(size, done);
  }
}

function rebased(offsets: Int32Array): Int32Array {
  const base = offsets[0];
  const moved = allocate(Int32Array, offsets.length);
  for (let i = 0; i < moved.length; i++) moved[i] = offsets[i] - base;
  return moved;
}

function splice({ source, target, table, resized, resizedCount, extraBytes }: Patcher, given: Int32Array): ByteStrings {
  const data = allocate(Uint8Array, checkOffset(target.length + extraBytes));
  const offsets = allocate(Int32Array, given.length);
  let from = 0;
  let to = 0;
  for (let row = 1, i = 0; row < given.length; row++) {
    const end = given[row] - given[0];
    for (; i < resizedCount && resized[i] < end; i++) {
      const at = resized[i];
      const character = characterAt(source, at, true);
      copyBytes(target, from, data, to, at - from);
      to = putCodePoint(data, to + at - from, table.get(character));
      from = at + utf8Size(character);
    }
    offsets[row] = to + Math.max(0, end - from);
  }
  data.set(target.subarray(from), to);
  return { offsets, data };
}
