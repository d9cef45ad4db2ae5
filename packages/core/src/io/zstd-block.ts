/** A compressed ZSTD block: literals, then sequences that each copy some literals and a match. */
import { copyLiterals, copyMatch, type Words, wordsOf } from "./lz-copy.ts";
import {
  bitsAt,
  buildFse,
  check,
  decodeHuffman,
  type FseTable,
  type HuffmanTable,
  log2,
  readFse,
  readHuffman,
  streamTop,
} from "./zstd-entropy.ts";

export const MAX_BLOCK_BYTES = 131_072;
/** More than one sequence can read past the start of its stream. */
const PADDING = 16;

/** What a block may take over from those before it in the frame. */
export interface BlockHistory {
  huffman?: HuffmanTable;
  /** For literal lengths, distances and match lengths. */
  readonly tables: FseTable[];
  /** The last three distances. */
  distances: readonly number[];
}

/** Kinds of literals, and ways to give a table. */
const RAW = 0;
const RLE = 1;
const CODED = 2;

const repeated = (count: number, value: number): number[] => Array<number>(count).fill(value);

/** For each code of a length: how many more bits to read in the low byte, and above it what to add to them. */
function lengthCodes(first: number, bits: readonly number[]): Int32Array {
  return Int32Array.from(bits, (count) => count | (((first += 1 << count) - (1 << count)) << 8));
}

interface Workspace {
  readonly input: Words;
  readonly literals: Words;
  readonly literalCodes: Int32Array;
  readonly matchCodes: Int32Array;
  /** Each predefined table, with the highest accuracy and symbol that a block's own may have. */
  readonly predefined: readonly (readonly [FseTable, maxAccuracy: number, maxSymbol: number])[];
}

let workspace: Workspace | undefined;

function newWorkspace(): Workspace {
  const [input, literals] = [0, 1].map(() => wordsOf(new Uint8Array(MAX_BLOCK_BYTES + 2 * PADDING)));
  const [short, long] = [
    [1, 1, 1, 1, 2, 2, 3, 3, 4],
    [7, 8, 9, 10, 11, 12, 13, 14, 15, 16],
  ];
  return {
    input,
    literals,
    literalCodes: lengthCodes(0, [...repeated(16, 0), ...short, 6, ...long]),
    matchCodes: lengthCodes(3, [...repeated(32, 0), ...short, 4, 5, ...long]),
    predefined: [
      [
        buildFse(
          [4, 3, ...repeated(11, 2), 1, 1, 1, ...repeated(9, 2), 3, 2, ...repeated(5, 1), ...repeated(4, -1)],
          6,
        ),
        9,
        35,
      ],
      [buildFse([...repeated(6, 1), 2, 2, 2, ...repeated(15, 1), ...repeated(5, -1)], 5), 8, 30],
      [buildFse([1, 4, 3, ...repeated(6, 2), ...repeated(37, 1), ...repeated(7, -1)], 6), 9, 52],
    ],
  };
}

/** Decodes into `target` from `start`. Matches may reach back to `floor`. Returns the end. */
export function decodeZstdBlock(
  block: Uint8Array,
  target: Uint8Array,
  start: number,
  floor: number,
  history: BlockHistory,
): number {
  const space = (workspace ??= newWorkspace());
  const { bytes, view } = space.input;
  const end = PADDING + block.length;
  bytes.set(block, PADDING);
  const [literalCount, sequencesAt] = readLiterals(space, end, history);
  let at = sequencesAt;
  let count = bytes[at++];
  if (count === 255) count = 0x7f00 + bytes[at++] + (bytes[at++] << 8);
  else if (count >= 128) count = ((count - 128) << 8) + bytes[at++];
  if (count > 0) {
    const modes = bytes[at++];
    space.predefined.forEach(([predefined, ...limits], i) => {
      const mode = (modes >>> (6 - 2 * i)) & 3;
      if (mode === RAW) history.tables[i] = predefined;
      else if (mode === CODED) [history.tables[i], at] = readFse(view, at, end, ...limits);
      else if (mode === RLE) history.tables[i] = Int32Array.of(bytes[at++]);
      check(history.tables[i] && (history.tables[i][0] & 0xff) <= limits[1]);
    });
  }
  check(count > 0 || at === end);
  return runSequences(space, { count, literalCount, at, end }, history, wordsOf(target), start, floor);
}

/** Decodes into the workspace. Gives the number of literals, and the position after them. */
function readLiterals(
  { input: { bytes, view }, literals }: Workspace,
  end: number,
  history: BlockHistory,
): [number, number] {
  const [kind, format] = [bytes[PADDING] & 3, (bytes[PADDING] >>> 2) & 3];
  const sizeBits = (kind < CODED ? [5, 12, 5, 20] : [10, 10, 14, 18])[format];
  const sizeAt = 8 * PADDING + (sizeBits === 5 ? 3 : 4);
  const count = bitsAt(view, sizeAt, sizeBits);
  let at = (sizeAt + (kind < CODED ? 1 : 2) * sizeBits) / 8;
  const after = at + (kind === RAW ? count : kind === RLE ? 1 : bitsAt(view, sizeAt + sizeBits, sizeBits));
  check(count <= MAX_BLOCK_BYTES && after < end);
  if (kind === RAW) literals.bytes.set(bytes.subarray(at, after));
  else if (kind === RLE) literals.bytes.fill(bytes[at], 0, count);
  else {
    if (kind === CODED) [history.huffman, at] = readHuffman(view, at, after);
    // Four streams come after the sizes of the first three.
    const sizes = format === 0 ? [] : [0, 2, 4].map((i) => view.getUint16(at + i, true));
    const share = Math.ceil(count / (sizes.length + 1));
    at += 2 * sizes.length;
    for (let i = 0; i <= sizes.length; i++) {
      const streamEnd = i < sizes.length ? at + sizes[i] : after;
      check(history.huffman && streamEnd <= after);
      decodeHuffman(
        history.huffman,
        view,
        at,
        streamEnd,
        literals.bytes.subarray(i * share, Math.min(count, (i + 1) * share)),
      );
      at = streamEnd;
    }
  }
  return [count, after];
}

interface Sequences {
  readonly count: number;
  readonly literalCount: number;
  /** The bytes of their stream. */
  readonly at: number;
  readonly end: number;
}

function runSequences(
  space: Workspace,
  sequences: Sequences,
  history: BlockHistory,
  target: Words,
  to: number,
  floor: number,
): number {
  const { count, literalCount, at, end } = sequences;
  const { literals, literalCodes, matchCodes } = space;
  const { view } = space.input;
  let from = 0;
  if (count > 0) {
    const [literalTable, distanceTable, matchTable] = history.tables;
    let [distance, second, third] = history.distances;
    let bit = streamTop(view, at, end);
    // Each state is held as the way to find the next one. At first, that is to read a whole one.
    let [literalState, distanceState, matchState] = history.tables.map((table) => log2(table.length) << 8);
    for (let i = 0; i < count; i++) {
      // The first states come in another order than the later ones.
      literalState = nextState(literalTable, literalState, view, (bit -= (literalState >>> 8) & 0xff));
      if (i > 0) matchState = nextState(matchTable, matchState, view, (bit -= (matchState >>> 8) & 0xff));
      distanceState = nextState(distanceTable, distanceState, view, (bit -= (distanceState >>> 8) & 0xff));
      if (i === 0) matchState = nextState(matchTable, matchState, view, (bit -= matchState >>> 8));

      const distanceBits = distanceState & 0xff;
      bit -= distanceBits;
      let code = (1 << distanceBits) | bitsAt(view, bit, distanceBits < 24 ? distanceBits : 24);
      if (distanceBits > 24) code |= bitsAt(view, bit + 24, distanceBits - 24) << 24;
      const match = matchCodes[matchState & 0xff];
      const length = (match >>> 8) + bitsAt(view, (bit -= match & 0xff), match & 0xff);
      const literal = literalCodes[literalState & 0xff];
      const run = (literal >>> 8) + bitsAt(view, (bit -= literal & 0xff), literal & 0xff);

      // Codes 1 to 3 name a recent distance, counting from the second if no literals come first.
      const recent = run === 0 ? code + 1 : code;
      if (recent > 1) {
        const chosen = code > 3 ? code - 3 : recent === 2 ? second : recent === 3 ? third : distance - 1;
        if (recent > 2) third = second;
        second = distance;
        distance = chosen;
      }
      check(bit >= 8 * at && from + run <= literalCount && to + run + length <= target.length);
      check(distance > 0 && distance <= to + run - floor);
      copyLiterals(literals, from, target, to, run);
      copyMatch(target, to + run, distance, length);
      from += run;
      to += run + length;
    }
    check(bit === 8 * at);
    history.distances = [distance, second, third];
  }
  check(to + literalCount - from <= target.length);
  copyLiterals(literals, from, target, to, literalCount - from);
  return to + literalCount - from;
}

function nextState(table: FseTable, state: number, view: DataView, bit: number): number {
  return table[(state >>> 16) + bitsAt(view, bit, (state >>> 8) & 0xff)];
}
