import { SheafError, withPlace } from "../../base/error.ts";
import { resolveLimits } from "../../base/limits.ts";
import type { RecordBatch } from "../../data/record-batch.ts";
import { Table } from "../../data/table.ts";
import { ByteBudget } from "../../io/byte-budget.ts";
import { closedError } from "../../io/errors.ts";
import type { RandomAccess } from "../../io/random-access.ts";
import { Rope } from "../../io/rope.ts";
import { openRandomAccess, type Source } from "../../io/source.ts";
import type { Schema } from "../../types/schema.ts";
import { BatchDecoder } from "./batch-decoder.ts";
import { bodyRanges } from "./body-ranges.ts";
import { decodeDictionaries, decodeLoaded, loadBlock, type LoadedMessage } from "./file-blocks.ts";
import { type Block, FOOTER_PLACE, footerRange, readBlockMessage, readFooter, TRAILER_BYTES } from "./footer.ts";
import { formatOf, messagePlace, PREFIX_BYTES } from "./framing.ts";
import type { IPCSourceOptions } from "./stream-reader.ts";

/** An IPC file whose batches are read on demand, in any order. */
export interface IPCFileReader extends AsyncIterable<RecordBatch> {
  readonly schema: Schema;
  readonly numBatches: number;
  /** Reads only that batch's bytes, and of those only the chosen columns'. The first call also reads the dictionaries. */
  readBatch(index: number): Promise<RecordBatch>;
  readAll(): Promise<Table>;
  /** Closes the source. */
  close(): Promise<void>;
}

/** Small batches that lie end to end are fetched together, up to this many bytes, since a request costs a round trip. */
const RUN_BYTES = 2 ** 23;

/** Opens an IPC file for random access, reading only its footer. A URL is read by range requests. */
export async function openIPCFile(source: Source, options: IPCSourceOptions = {}): Promise<IPCFileReader> {
  const file = await openRandomAccess(source, options);
  try {
    return await readerOf(file, options);
  } catch (error) {
    await file.close();
    throw error;
  }
}

/** Closing the reader closes `file`. */
export async function readerOf(file: RandomAccess, options: IPCSourceOptions): Promise<IPCFileReader> {
  const [start, trailer] = await Promise.all([
    file.read(0, PREFIX_BYTES),
    file.read(Math.max(0, file.size - TRAILER_BYTES), TRAILER_BYTES),
  ]);
  if (formatOf(start) === "stream") {
    throw new SheafError("INVALID", "This is an IPC stream, which has no footer for random access. Use openIPCStream.");
  }
  const { offset, length } = footerRange(trailer, file.size);
  const footer = readFooter(await file.read(offset, length), offset);
  const decoder = withPlace(FOOTER_PLACE, () => new BatchDecoder(footer.schema, "file", options));
  const newBudget = (): ByteBudget => new ByteBudget(resolveLimits(options.limits).maxDecodedBytes);
  let dictionaries: Promise<LoadedMessage[]> | undefined;
  let hasDictionaries = false;
  let closed = false;

  /** The limit counts one call's bytes, so reading a file again and again never reaches it. */
  async function read(blocks: readonly Block[]): Promise<RecordBatch[]> {
    if (closed) throw closedError("file");
    const budget = newBudget();
    const loadedDictionaries = await (dictionaries ??= loadAll(footer.dictionaries, true, budget).catch(
      (error: unknown) => {
        dictionaries = undefined;
        throw error;
      },
    ));
    if (!hasDictionaries) decodeDictionaries(loadedDictionaries, decoder);
    hasDictionaries = true;
    const batches: RecordBatch[] = [];
    for (const run of options.columns === undefined ? runsOf(blocks) : blocks.map((block) => [block])) {
      for (const loaded of await (run.length > 1 ? loadRun(run) : loadAll(run, false, budget))) {
        decoder.budget = budget;
        batches.push(decodeLoaded(loaded, decoder)!);
      }
    }
    return batches;
  }

  async function loadRun(run: readonly Block[]): Promise<LoadedMessage[]> {
    const start = run[0].offset;
    const bytes = new Rope().add(await file.read(start, endOf(run.at(-1)!) - start), start);
    return run.map((block) => loadBlock(bytes, block, false));
  }

  async function loadAll(
    blocks: readonly Block[],
    isDictionary: boolean,
    budget: ByteBudget,
  ): Promise<LoadedMessage[]> {
    const loaded: LoadedMessage[] = [];
    for (const block of blocks) {
      const place = messagePlace(block.offset);
      const metadata = await file.read(block.offset, block.metadataLength);
      const message = withPlace(place, () => readBlockMessage(metadata, block, isDictionary));
      decoder.budget = budget;
      const ranges = withPlace(place, () => bodyRanges(message, decoder));
      const bodyStart = block.offset + block.metadataLength;
      const pieces = await Promise.all(ranges.map((range) => file.read(bodyStart + range.offset, range.length)));
      const body = new Rope();
      pieces.forEach((piece, i) => body.add(piece, ranges[i].offset));
      loaded.push({ offset: block.offset, message, body });
    }
    return loaded;
  }

  const numBatches = footer.batches.length;
  async function readBatch(index: number): Promise<RecordBatch> {
    if (Number.isInteger(index) && index >= 0 && index < numBatches) return (await read([footer.batches[index]]))[0];
    throw new SheafError("NOT_FOUND", `There is no batch at index ${index}: the file has ${numBatches}.`);
  }

  return {
    schema: decoder.schema,
    numBatches,
    readBatch,
    readAll: async () => Table.fromBatches(await read(footer.batches), decoder.schema),
    async *[Symbol.asyncIterator]() {
      for (let i = 0; i < numBatches; i++) yield await readBatch(i);
    },
    close() {
      closed = true;
      return file.close();
    },
  };
}

function endOf({ offset, metadataLength, bodyLength }: Block): number {
  return offset + metadataLength + bodyLength;
}

function runsOf(blocks: readonly Block[]): Block[][] {
  const runs: Block[][] = [];
  for (const block of blocks) {
    const run = runs.at(-1);
    if (run && endOf(run.at(-1)!) === block.offset && endOf(block) - run[0].offset <= RUN_BYTES) run.push(block);
    else runs.push([block]);
  }
  return runs;
}
