import { constants } from "node:os";
import { type Destination, type WriteFormat, type WriteOptions, writeTableTo } from "@sheaf/core";
import { createFile } from "@sheaf/core/node";
import { type Arguments, type Command, UsageError } from "../command.ts";
import { rowsOf } from "../input.ts";
import { READ_FLAGS } from "../read-flags.ts";
import { standardOutput } from "../terminal.ts";
import { TEXT_FORMATS, WRITE_FLAGS, writeOptionsOf } from "../write-flags.ts";

type Compression = NonNullable<WriteOptions["compression"]>;

const FORMATS: readonly WriteFormat[] = ["arrow", "arrows", "parquet", ...TEXT_FORMATS];
const FORMAT_OF_EXTENSION = new Map<string, WriteFormat>([
  ...FORMATS.map((format) => [format, format] as const),
  ["feather", "arrow"],
  ["ipc", "arrow"],
  ["ndjson", "jsonl"],
]);
const COMPRESSION_OF_EXTENSION: Readonly<Record<string, Compression>> = { gz: "gzip", zst: "zstd", lz4: "lz4" };

export const command: Command = {
  operands: ["IN", "OUT"],
  description: `Writes the table in IN to OUT, in the format that OUT's name ends with, as in out.parquet or out.csv.gz.
OUT appears whole or not at all. - stands for standard input or output.`,
  flags: {
    Output: {
      format: { value: "FORMAT", short: "f", help: "The format", choices: FORMATS },
      compression: { value: "NAME", help: "The codec", choices: ["none", "snappy", "gzip", "brotli", "lz4", "zstd"] },
      "row-group-rows": { value: "N", help: "Parquet: the most rows in a row group" },
      ...WRITE_FLAGS,
    },
    Input: READ_FLAGS,
  },
  async run(args) {
    const [from, to] = args.operands;
    const options = optionsFor(to, args);
    const limit = args.count("limit");
    const write = (destination: Destination, signal?: AbortSignal): Promise<void> =>
      writeTableTo(destination, rowsOf(from, args, { limit, signal }), { ...options, signal });
    if (to !== "-") return interruptibly(async (signal) => write(await createFile(to), signal));
    if (process.stdout.isTTY && (!TEXT_FORMATS.includes(options.format) || (options.compression ?? "none") !== "none"))
      throw new UsageError("This format is not for a terminal. Name a file, or redirect the output.");
    return write(standardOutput());
  },
};

function optionsFor(path: string, args: Arguments): WriteOptions {
  const [, extension, packing] = /(?:\.(\w+?))??(?:\.(gz|zst|lz4))?$/.exec(path.toLowerCase())!;
  const format = args.text<WriteFormat>("format") ?? FORMAT_OF_EXTENSION.get(extension);
  if (format === undefined)
    throw new UsageError(
      `The name ${JSON.stringify(path)} tells no format. Pass --format with one of ${FORMATS.join(" ")}.`,
    );
  if (packing !== undefined && !TEXT_FORMATS.includes(format))
    throw new UsageError(`Arrow and Parquet are compressed inside. Leave off .${packing}, and pass --compression.`);
  return {
    ...writeOptionsOf(args, format),
    compression: args.text<Compression>("compression") ?? COMPRESSION_OF_EXTENSION[packing],
    rowGroupRows: args.count("row-group-rows"),
  };
}

/** Turns an interruption into a cancellation, so that the unfinished file is removed before the process ends. */
async function interruptibly(work: (signal: AbortSignal) => Promise<void>): Promise<void> {
  const controller = new AbortController();
  for (const name of ["SIGINT", "SIGTERM", "SIGHUP"] as const)
    process.once(name, () => controller.abort(128 + constants.signals[name]));
  try {
    await work(controller.signal);
  } catch (error) {
    if (controller.signal.aborted) process.exit(controller.signal.reason as number);
    throw error;
  }
}
