import type { ByteRange } from "../../io/rope.ts";
import type { BatchDecoder } from "./batch-decoder.ts";
import type { FieldParts } from "./field-parts.ts";
import type { BatchMessage } from "./message.ts";

/** Reading through a gap this small costs less than another request. */
const MAX_GAP_BYTES = 8192;
/** Ranges are not merged past this size, so that a body may be larger than any one buffer can be. */
const MAX_MERGED_BYTES = 2 ** 28;

/** The ranges of a body that the decoder will read: in order, apart, aligned as the body is, and within the limit. */
export function bodyRanges(message: BatchMessage, decoder: BatchDecoder): ByteRange[] {
  const fields = decoder.partsOf(message);
  const all = ({ validity, buffers, children }: FieldParts): ByteRange[] => [
    ...(validity ? [validity] : []),
    ...buffers,
    ...children.flatMap(all),
  ];
  const ranges: { offset: number; length: number }[] = [];
  for (const { offset, length } of fields.flatMap(all).sort((a, b) => a.offset - b.offset)) {
    if (length === 0) continue;
    const start = offset - (offset % 8);
    const last = ranges.at(-1);
    const gap = last ? start - last.offset - last.length : Infinity;
    if (last && (gap < 0 || (gap <= MAX_GAP_BYTES && last.length + length <= MAX_MERGED_BYTES))) {
      last.length = Math.max(last.length, offset + length - last.offset);
    } else ranges.push({ offset: start, length: offset + length - start });
  }
  decoder.budget.check(ranges.reduce((total, range) => total + range.length, 0));
  return ranges;
}
