/** Dunning's t-digest: a distribution summed up as weighted means, which are finest at both tails. */

/** Plain data, so that it can cross to another thread. */
export interface Digest {
  /** In rising order, with a weight for each. */
  means: number[];
  weights: number[];
  /** Values that are not yet among the means. */
  pending: number[];
  min: number;
  max: number;
}

export function emptyDigest(): Digest {
  return { means: [], weights: [], pending: [], min: Infinity, max: -Infinity };
}

/** Takes in the pending values. `delta` bounds the number of means. */
export function flush(digest: Digest, delta: number): void {
  if (digest.pending.length === 0) return;
  const sorted = Float64Array.from(digest.pending).sort();
  digest.pending = [];
  absorb(digest, { means: sorted, weights: null, min: sorted[0], max: sorted[sorted.length - 1] }, delta);
}

interface Centroids {
  readonly means: ArrayLike<number>;
  /** Null when each is 1. */
  readonly weights: readonly number[] | null;
  readonly min: number;
  readonly max: number;
}

/** Merges both runs of means in order, joining neighbours as long as they span one step of the arcsine scale. */
export function absorb(digest: Digest, other: Centroids, delta: number): void {
  const { means, weights } = digest;
  const total = sumOf(weights) + (other.weights === null ? other.means.length : sumOf(other.weights));
  const merged: Pick<Digest, "means" | "weights"> = { means: [], weights: [] };
  let [own, others, seen, limit] = [0, 0, 0, -1];
  while (own < means.length || others < other.means.length) {
    const isOwn = others === other.means.length || (own < means.length && means[own] < other.means[others]);
    const weight = isOwn ? weights[own] : (other.weights?.[others] ?? 1);
    const mean = isOwn ? means[own++] : other.means[others++];
    const last = merged.means.length - 1;
    if (seen + weight <= limit) {
      merged.weights[last] += weight;
      merged.means[last] = between(merged.means[last], mean, weight / merged.weights[last]);
    } else {
      const angle = Math.asin((2 * seen) / total - 1) + (2 * Math.PI) / delta;
      const next = (total * (Math.sin(angle) + 1)) / 2;
      limit = next <= limit ? total : next;
      merged.means.push(mean);
      merged.weights.push(weight);
    }
    seen += weight;
  }
  Object.assign(digest, merged, { min: Math.min(digest.min, other.min), max: Math.max(digest.max, other.max) });
}

/** The digest must be flushed, and not empty. */
export function estimate({ means, weights, min, max }: Digest, fraction: number): number {
  const total = sumOf(weights);
  const rank = fraction * total;
  if (rank <= 1) return min;
  if (rank >= total - 1) return max;

  let at = 0;
  let through = weights[0];
  while (through < rank) through += weights[++at];
  const half = weights[at] / 2;
  const pastCentre = rank - (through - half);
  if (weights[at] === 1 && Math.abs(pastCentre) < 0.5) return means[at];
  const neighbour = pastCentre > 0 ? at + 1 : at - 1;
  if (neighbour < 0 || neighbour === means.length) {
    return between(means[at], neighbour < 0 ? min : max, Math.abs(pastCentre) / half);
  }
  return between(means[at], means[neighbour], Math.abs(pastCentre) / (half + weights[neighbour] / 2));
}

function between(from: number, to: number, share: number): number {
  if (from === to || share === 0) return from;
  return Number.isFinite(to - from) ? from + share * (to - from) : (1 - share) * from + share * to;
}

function sumOf(weights: readonly number[]): number {
  return weights.reduce((total, weight) => total + weight, 0);
}
