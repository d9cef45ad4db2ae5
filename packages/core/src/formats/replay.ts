import { SheafError } from "../base/error.ts";
import { isBytes } from "../io/bytes.ts";
import { decodeLz4Block, encodeLz4Block, lz4BlockBound } from "../io/lz4-block.ts";
import { type ByteStream, openStream, type Source } from "../io/source.ts";
import type { ReadContext } from "./read-context.ts";
import type { ReadProgress } from "./read-options.ts";

/** Up to this much of any source is kept as it is, so that looking at its start costs no second request. */
const KEPT_BYTES = 2 ** 24;
/** Progress is reported at least this often. */
const PIECE_BYTES = 2 ** 20;
/** Smaller chunks are not worth compressing. */
const MIN_PACKED_BYTES = 4096;

interface Piece {
  readonly bytes: Uint8Array;
  /** More than the length of `bytes` if they are compressed. */
  readonly length: number;
}

/**
 * A source that can be read from its start more than once, one reading at a time. Bytes, files and URLs are opened
 * again. What has come from a stream is kept, compressed once it is large, until `forget`.
 */
export class Replay {
  readonly name: string | undefined;
  readonly #source: Source;
  readonly #context: ReadContext;
  readonly #size: number | undefined;
  #live: AsyncIterator<Uint8Array>;
  /** All that `#live` has given, or undefined once that is no longer kept. */
  #kept: Piece[] | undefined = [];
  #keptBytes = 0;
  #forgets = false;
  #reported = -1;
  #scratch: Uint8Array | undefined;

  static async open(source: Source, context: ReadContext): Promise<Replay> {
    return new Replay(source, await openStream(source, context.options), context);
  }

  private constructor(source: Source, stream: ByteStream, context: ReadContext) {
    this.name = stream.name;
    this.#source = source;
    this.#context = context;
    this.#size = stream.size;
    this.#live = inPieces(stream.chunks);
  }

  /** Says that the next reading is the last. */
  forget(): void {
    this.#forgets = true;
  }

  async *chunks(): AsyncGenerator<Uint8Array, void> {
    if (this.#kept === undefined) await this.#reopen();
    const kept = this.#kept ?? [];
    if (this.#forgets) this.#kept = undefined;
    let position = 0;
    for (const piece of this.#forgets ? drain(kept) : kept.slice()) {
      yield unpack(piece);
      this.#report((position += piece.length));
    }
    for (let step; !(step = await this.#live.next()).done;) {
      this.#keep(step.value);
      this.#report((position += step.value.length));
      yield step.value;
    }
  }

  /** For a reader that fetches ranges by itself: reports that this share of its work is done. */
  reportShare({ bytesRead, totalBytes }: ReadProgress): void {
    if (this.#size !== undefined && totalBytes) this.#report(Math.floor(this.#size * (bytesRead / totalBytes)));
  }

  async close(): Promise<void> {
    this.#kept = undefined;
    await this.#live.return?.();
  }

  #keep(chunk: Uint8Array): void {
    if (this.#kept === undefined) return;
    this.#keptBytes += chunk.length;
    if (this.#keptBytes <= KEPT_BYTES) this.#kept.push({ bytes: chunk, length: chunk.length });
    else if (canReopen(this.#source)) this.#kept = undefined;
    else this.#kept.push(this.#pack(chunk));
  }

  #pack(chunk: Uint8Array): Piece {
    const { length } = chunk;
    this.#scratch ??= new Uint8Array(lz4BlockBound(PIECE_BYTES));
    const packed = length < MIN_PACKED_BYTES ? length : encodeLz4Block(chunk, this.#scratch);
    return { bytes: packed < length ? this.#scratch.slice(0, packed) : chunk, length };
  }

  async #reopen(): Promise<void> {
    await this.#live.return?.();
    const { chunks, size } = await openStream(this.#source, this.#context.options);
    this.#live = inPieces(chunks);
    if (size !== this.#size) throw new SheafError("IO", "The file changed while it was being read. Try again.");
  }

  #report(bytesRead: number): void {
    if (bytesRead <= this.#reported) return;
    this.#reported = bytesRead;
    this.#context.options.onProgress?.(
      this.#size === undefined ? { bytesRead } : { bytesRead, totalBytes: this.#size },
    );
  }
}

export function canReopen(source: Source): boolean {
  if (typeof source === "string" || isBytes(source) || "href" in source) return true;
  return "size" in source && !("getReader" in source) && !(Symbol.asyncIterator in source);
}

async function* inPieces(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array, void> {
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += PIECE_BYTES) yield chunk.subarray(at, at + PIECE_BYTES);
  }
}

function* drain(pieces: Piece[]): Generator<Piece, void> {
  pieces.reverse();
  while (pieces.length > 0) yield pieces.pop()!;
}

function unpack({ bytes, length }: Piece): Uint8Array {
  if (bytes.length === length) return bytes;
  const chunk = new Uint8Array(length);
  decodeLz4Block(bytes, chunk, 0, 0);
  return chunk;
}
