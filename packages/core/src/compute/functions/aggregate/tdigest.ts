import type { ArrowArray } from "../../../data/array.ts";
import { fixedArray } from "../../../data/assemble.ts";
import { allocate } from "../../../memory/allocate.ts";
import { getBit, newBitmap, setBits } from "../../../memory/bitmap.ts";
import type { DataType } from "../../../types/data-type.ts";
import { float64 } from "../../../types/flat-types.ts";
import { fixedSizeList } from "../../../types/nested-types.ts";
import { aggregateFunction, groupedFunction, vectorFunction } from "../../exec/declare.ts";
import type { AggregateKernel, Groups } from "../../exec/kernel.ts";
import { integerOption, type ParsedOptions, withDefault } from "../../exec/options.ts";
import { absorb, type Digest, emptyDigest, estimate, flush } from "./digest.ts";
import { accumulateColumn, fractionsOption, perGroup } from "./fractions.ts";
import { anyNumber, minCountOption, nullOptions, type NullPolicy, skipNullsOption } from "./options.ts";
import type { Piece } from "./piece.ts";
import { Running, type RunningState } from "./running.ts";

const DELTA = 100;
const BUFFER_SIZE = 500;

const digestOptions = {
  q: fractionsOption(),
  delta: /* @__PURE__ */ withDefault(
    /* @__PURE__ */ integerOption("How finely the digest sums up the values. More is slower and more exact.", 1),
    DELTA,
  ),
  bufferSize: /* @__PURE__ */ withDefault(
    /* @__PURE__ */ integerOption("How many values wait before they are merged into the digest.", 1),
    BUFFER_SIZE,
  ),
  skipNulls: skipNullsOption(),
  minCount: minCountOption(0),
};

type DigestOptions = ParsedOptions<typeof digestOptions>;

interface DigestState extends RunningState {
  readonly digests: readonly (Digest | undefined)[];
}

/** The one cell is the count, NaNs included. A group that has any other value has a digest. */
class Digests extends Running {
  readonly #type: DataType;
  readonly #options: DigestOptions;
  readonly #digests: (Digest | undefined)[] = [];

  constructor(type: DataType, options: DigestOptions) {
    super(1, options);
    this.#type = type;
    // Below 10, one step of the scale would span most of the values.
    this.#options = { ...options, delta: Math.max(10, options.delta) };
  }

  protected override reserve(groupCount: number): void {
    super.reserve(groupCount);
    while (this.#digests.length < groupCount) this.#digests.push(undefined);
  }

  protected add(piece: Piece): void {
    const { delta, bufferSize } = this.#options;
    const [ids, values] = [piece.ids(), piece.doubles()];
    for (let row = 0; row < ids.length; row++) {
      this.cells[ids[row]]++;
      if (Number.isNaN(values[row])) continue;
      const digest = (this.#digests[ids[row]] ??= emptyDigest());
      if (digest.pending.push(values[row]) >= bufferSize) flush(digest, delta);
    }
  }

  override save(groupCount: number): DigestState {
    for (const digest of this.#digests) if (digest !== undefined) flush(digest, this.#options.delta);
    return { ...super.save(groupCount), digests: this.#digests };
  }

  override merge(state: DigestState, groups: Groups): void {
    super.merge(state, groups);
    for (const [group, other] of state.digests.entries()) {
      if (other !== undefined)
        absorb((this.#digests[groups.ids?.[group] ?? 0] ??= emptyDigest()), other, this.#options.delta);
    }
  }

  finish(groupCount: number): ArrowArray {
    const { q, delta } = this.#options;
    const allowed = this.validity(groupCount);
    const results = allocate(Float64Array, groupCount * q.length);
    const validity = newBitmap(results.length);
    for (const [group, digest] of this.#digests.entries()) {
      if (digest === undefined || (allowed !== null && !getBit(allowed, group))) continue;
      flush(digest, delta);
      q.forEach((fraction, i) => (results[group * q.length + i] = estimate(digest, fraction)));
      setBits(validity, group * q.length, q.length);
    }
    return perGroup(this.#type, fixedArray(float64(), results.length, results, validity), groupCount);
  }
}

const groupedDigestKernel: AggregateKernel<DigestOptions> = {
  inputs: [anyNumber],
  output: (_, { q }) => fixedSizeList(float64(), q.length),
  create: ({ type, options }) => new Digests(type, options),
};

const approximateMedianKernel: AggregateKernel<NullPolicy> = {
  inputs: [anyNumber],
  output: float64,
  create: ({ type, options }) => new Digests(type, { ...options, q: [0.5], delta: DELTA, bufferSize: BUFFER_SIZE }),
};

export const tdigest = vectorFunction({
  name: "tdigest",
  summary: "Approximate quantiles of the values, one per fraction in q, in bounded memory.",
  parameters: ["values"],
  options: digestOptions,
  contiguous: true,
  kernels: [
    {
      inputs: [anyNumber],
      output: float64,
      runChunked: ([column], { type, options }) => accumulateColumn(new Digests(type, options), column),
    },
  ],
});

export const hashTdigest = groupedFunction({
  name: "hash_tdigest",
  summary: "Approximate quantiles of each group, as a fixed-size list.",
  parameters: ["values"],
  options: digestOptions,
  kernels: [groupedDigestKernel],
});

export const approximateMedian = aggregateFunction({
  name: "approximate_median",
  summary: "The approximate median of the values, in bounded memory.",
  parameters: ["values"],
  options: nullOptions,
  kernels: [approximateMedianKernel],
});

export const hashApproximateMedian = groupedFunction({
  name: "hash_approximate_median",
  summary: "The approximate median of each group's values.",
  parameters: ["values"],
  options: nullOptions,
  kernels: [approximateMedianKernel],
});
