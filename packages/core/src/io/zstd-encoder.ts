import { SheafError } from "../base/error.ts";

export type Compressor = (bytes: Uint8Array) => Uint8Array;

/** Arrow's own default. */
const LEVEL = 1;

let loading: Promise<Compressor> | undefined;

/** Fetches the ZSTD encoder, 250 kB of WebAssembly, on first use. */
export function loadZstdEncoder(): Promise<Compressor> {
  return (loading ??= load().catch((cause: unknown) => {
    loading = undefined;
    throw new SheafError("IO", `The ZSTD encoder did not load. Try again, or use "lz4", which is built in.`, { cause });
  }));
}

async function load(): Promise<Compressor> {
  const { init, compress } = await import("@bokuweb/zstd-wasm");
  await init();
  return (bytes) => {
    try {
      return compress(bytes, LEVEL);
    } catch (cause) {
      throw new SheafError("LIMIT", "A buffer is too large for the ZSTD encoder. Write smaller batches.", { cause });
    }
  };
}
