/** What the targets share. Not support/bytes.ts, which needs the test runner. */

/** Low enough that what a reader may allocate stays under the cap on memory. */
export const LIMITS = { maxDecodedBytes: 2 ** 26 };

export const encode = (text) => new TextEncoder().encode(text);

export async function* inPieces(bytes, size) {
  for (let at = 0; at < bytes.length; at += size) yield bytes.slice(at, at + size);
}
