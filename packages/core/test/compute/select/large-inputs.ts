/** Inputs too long for fast-check to draw quickly. */
import { chunkedArray } from "../../../src/data/from-values.ts";
import { SEED } from "../../support/settings.ts";

/** A source of integers below a given bound. */
export function seededIntegers() {
  let state = SEED | 1;
  return (bound) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % bound;
  };
}

export function inChunks(values, size) {
  const chunks = Array.from({ length: Math.ceil(values.length / size) }, (_, c) => values.slice(c * size, size));
  return chunkedArray(chunks, values.type);
}
