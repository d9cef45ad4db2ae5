/** Seeded mutation fuzzing, for any parser. SHEAF_FUZZ_SCALE multiplies the number of runs. */
import { isSheafError } from "../../src/base/error.ts";
import { SEED } from "../support/settings.ts";

const SCALE = Number(process.env.SHEAF_FUZZ_SCALE ?? 1);

/** Values at which lengths, counts and offsets tend to go wrong. */
const EDGES = [0, 1, -1, -2, 7, 8, 127, 128, 255, 256, 0x7fff, 0xffff, 2 ** 24, 2 ** 30, 2 ** 31 - 1, -(2 ** 31)];

/** A function that gives the next whole number below its argument. */
export function randomBelow(seed) {
  let state = seed | 1;
  return (bound) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((state >>> 0) / 2 ** 32) * bound);
  };
}

export const pick = (items, below) => items[below(items.length)];

/** These keep the length, and with it every offset that the file holds. */
const OVERWRITES = [
  (bytes, at, below) => bytes.with(at, bytes[at] ^ (1 << below(8))),
  (bytes, at, below) => bytes.with(at, below(256)),
  (bytes, at, below) => bytes.with(at, bytes[at] + below(17) - 8),
  (bytes, at, below) => overwrite(bytes, at - (at % 4), new Uint8Array(Int32Array.of(pick(EDGES, below)).buffer)),
  (bytes, at, below) => overwrite(bytes, at, bytes.subarray(below(bytes.length)).subarray(0, 1 + below(16))),
];

const MUTATIONS = [
  ...OVERWRITES,
  (bytes, at, below) => splice(bytes, at, 1 + below(16), []),
  (bytes, at, below) => splice(bytes, at, 0, bytes.subarray(below(bytes.length)).subarray(0, 1 + below(64))),
  (bytes, at) => bytes.slice(0, at),
];

function splice(bytes, at, removed, inserted) {
  return new Uint8Array(
    Buffer.concat([bytes.subarray(0, at), Uint8Array.from(inserted), bytes.subarray(at + removed)]),
  );
}

function overwrite(bytes, at, patch) {
  return splice(bytes, at, patch.length, patch).slice(0, bytes.length);
}

/** A copy with one to three faults. */
export function mutate(sample, below) {
  let bytes = new Uint8Array(sample);
  for (let faults = 1 + below(3); faults > 0 && bytes.length > 0; faults--) {
    bytes = pick(MUTATIONS, below)(bytes, below(bytes.length), below);
  }
  return bytes;
}

/** A copy of the same length, with up to `most` faults among the bytes from `start` to `end`. */
export function mutateWithin(sample, below, start, end, most) {
  let bytes = new Uint8Array(sample);
  for (let faults = 1 + below(most); faults > 0 && start < end; faults--) {
    bytes = pick(OVERWRITES, below)(bytes, start + below(end - start), below);
  }
  return bytes;
}

/** Edits of the tokens of a text, which leave it well-formed far more often than edits of its bytes do. */
const TOKEN_EDITS = [
  (tokens, at, word) => tokens.with(at, word),
  (tokens, at, word) => tokens.toSpliced(at, 0, word),
  (tokens, at) => tokens.toSpliced(at, 1),
  (tokens, at, _, below) => tokens.with(at, pick(tokens, below)),
  (tokens, at, _, below) =>
    tokens.with(
      at,
      tokens[at].replace(/\d/g, (digit) => (below(3) ? digit : below(10))),
    ),
  (tokens, at, _, below) => tokens.with(at, tokens[at].repeat(tokens[at].length > 99 ? 2 : pick([2, 5, 70], below))),
  (tokens, at, word, below) => {
    const values = [...tokens.keys()].filter((i) => /\w/.test(tokens[i]));
    return tokens.with(pick(values, below) ?? at, word);
  },
];

/** A function like `mutate` for UTF-8 text, which mostly swaps its tokens for `words`. */
export function textMutator(words, token = /"[^"\n]*"|[\w.]+|[^]/gu) {
  return (sample, below) => {
    if (below(4) === 0) return mutate(sample, below);
    let tokens = Buffer.from(sample).toString().match(token) ?? [];
    for (let faults = 1 + below(3); faults > 0 && tokens.length > 0; faults--) {
      tokens = pick(TOKEN_EDITS, below)(tokens, below(tokens.length), pick(words, below), below);
    }
    return new TextEncoder().encode(tokens.join(""));
  };
}

/**
 * Gives `parse` mutated copies of the samples. It may refuse with a SheafError. Whatever it returns goes to `check`,
 * which must not throw at all. Returns how many inputs were accepted and how many refused.
 */
export async function fuzz({ samples, runs, parse, check = () => {} }) {
  const below = randomBelow(SEED);
  const counts = { accepted: 0, refused: 0 };
  for (let run = 0; run < runs * SCALE; run++) {
    const input = mutate(samples[run % samples.length], below);
    let accepted = false;
    try {
      const result = await parse(input);
      accepted = true;
      await check(result, input);
    } catch (cause) {
      if (accepted || !isSheafError(cause)) {
        throw new Error(`Run ${run} failed. Its input, in base64: ${Buffer.from(input).toString("base64")}`, { cause });
      }
    }
    counts[accepted ? "accepted" : "refused"]++;
  }
  return counts;
}
