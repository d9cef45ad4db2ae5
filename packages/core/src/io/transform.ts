import { isShared } from "../memory/allocate.ts";

/** A browser inflates each chunk whole, up to 1,032 times its size, before any of it can be counted against a limit. */
const MAX_INPUT_BYTES = 65_536;

/** Chunks through one of the platform's compression streams. */
export async function* throughTransform(
  chunks: AsyncIterable<Uint8Array>,
  { readable, writable }: CompressionStream | DecompressionStream,
): AsyncGenerator<Uint8Array, void> {
  const writer = writable.getWriter();
  const reader = readable.getReader();
  let failure: { readonly error: unknown } | undefined;
  const feed = async (): Promise<void> => {
    for await (const chunk of chunks) {
      for (let at = 0; at < chunk.length; at += MAX_INPUT_BYTES) {
        const part = chunk.subarray(at, at + MAX_INPUT_BYTES);
        await writer.write((isShared(part) ? part.slice() : part) as Uint8Array<ArrayBuffer>);
      }
    }
    await writer.close();
  };
  feed().catch((error: unknown) => {
    failure = { error };
    return reader.cancel().catch(() => undefined);
  });
  try {
    for (let step = await reader.read(); !step.done; step = await reader.read())
      yield new Uint8Array(step.value.buffer, step.value.byteOffset, step.value.length);
    if (failure !== undefined) throw failure.error;
  } finally {
    await reader.cancel().catch(() => undefined);
  }
}
