/** Finds a text's encoding, and turns any other into UTF-8. */
import { SheafError } from "../../base/error.ts";
import { hasText } from "../../io/bytes.ts";
import { encodeUtf8, findInvalidUtf8 } from "../../memory/utf8.ts";

/** Bytes that `guessEncoding` looks at. */
export const ENCODING_SAMPLE = 65_536;
/** No JavaScript string is made from more than this. */
const PIECE_BYTES = 2 ** 20;

const MARKS = [
  ["\xef\xbb\xbf", "utf-8"],
  ["\xff\xfe", "utf-16le"],
  ["\xfe\xff", "utf-16be"],
] as const;

/** The encoding that a byte-order mark declares, and the length of the mark. */
export function markedEncoding(head: Uint8Array): { encoding: string; length: number } | undefined {
  if (hasText(head, "\xff\xfe\0\0") || hasText(head, "\0\0\xfe\xff")) {
    throw new SheafError("UNSUPPORTED", "The text is in the UTF-32 encoding. Save it as UTF-8.");
  }
  const found = MARKS.find(([mark]) => hasText(head, mark));
  return found && { encoding: found[1], length: found[0].length };
}

/** UTF-16 without a mark shows by the zero half of its separators, digits and line ends, always on the same side. */
export function unmarkedUtf16(head: Uint8Array): string | undefined {
  const zeros = [0, 0];
  for (let i = 0; i + 1 < head.length; i += 2) {
    if ((head[i] === 0) !== (head[i + 1] === 0)) zeros[head[i] === 0 ? 0 : 1]++;
  }
  if (Math.max(...zeros) < Math.max(2, head.length / 16, 8 * Math.min(...zeros))) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

/** The canonical name of an encoding. */
export function checkEncoding(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch (cause) {
    const known = `Use a label such as "utf-8", "windows-1251" or "shift_jis".`;
    throw new SheafError("UNSUPPORTED", `The encoding ${JSON.stringify(label)} is not known. ${known}`, { cause });
  }
}

/**
 * The encoding of a sample that starts at a file's first byte above 0x7f, or undefined for a code page that cannot be
 * told. Western European text has its accented letters among plain ones, while other scripts have long runs of them.
 */
export function guessEncoding(sample: Uint8Array): "utf-8" | "windows-1252" | undefined {
  let [wellFormed, illFormed, inRuns, unassigned] = [0, 0, 0, 0];
  // The last character of a full sample may be cut off.
  const end = sample.length < ENCODING_SAMPLE ? sample.length : sample.findLastIndex((byte) => byte < 0x80);
  for (let start = 0; start < end; start++) {
    let stop = start;
    for (; stop < end && sample[stop] >= 0x80; stop++) if (UNASSIGNED.includes(sample[stop])) unassigned++;
    if (stop === start) continue;
    if (findInvalidUtf8(sample, start, stop) < 0) wellFormed++;
    else illFormed++;
    if (stop - start > 3 && sample.subarray(start, stop).some((byte) => byte !== sample[start])) inRuns++;
    start = stop;
  }
  // A few runs in another encoding are well-formed by chance. More than that is UTF-8 with damage, which is refused.
  if (wellFormed * 10 >= illFormed) return "utf-8";
  return unassigned > 0 || inRuns * 10 > illFormed ? undefined : "windows-1252";
}

/** The bytes that Windows-1252 leaves without a character. */
const UNASSIGNED = [0x81, 0x8d, 0x8f, 0x90, 0x9d];

/** Text in any encoding as UTF-8. `onInvalid` throws, for bytes that the encoding does not allow. */
export async function* transcode(
  chunks: AsyncIterable<Uint8Array>,
  encoding: string,
  onInvalid: () => never,
): AsyncGenerator<Uint8Array, void> {
  const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  const decode = (bytes?: Uint8Array): Uint8Array => {
    try {
      return encodeUtf8(decoder.decode(bytes, { stream: bytes !== undefined }));
    } catch {
      return onInvalid();
    }
  };
  for await (const chunk of chunks) {
    // A copy, since browsers refuse to decode shared memory.
    for (let at = 0; at < chunk.length; at += PIECE_BYTES) yield decode(chunk.slice(at, at + PIECE_BYTES));
  }
  yield decode();
}
