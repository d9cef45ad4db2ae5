import { isSheafError, openParquet, openParquetWriter, type ParquetReader, SheafError } from "@sheaf/core";
import { createFile, openFile } from "@sheaf/core/node";
import { bytesOf, type FlightDescriptor, type FlightInfo } from "../../flight/model.ts";
import { DatasetFolder } from "./dataset-folder.ts";
import type { FlightHandlers } from "./handlers.ts";

const DROP = "drop_dataset";

/**
 * Handlers that keep each dataset as a Parquet file in a folder, which is created if need be. A put is acknowledged
 * once its file is on disk, and until then readers see the old dataset. Each call holds one row group at a time.
 */
export async function parquetStore(path: string): Promise<FlightHandlers> {
  const folder = await DatasetFolder.open(path);

  async function openDataset(name: string): Promise<{ dataset: ParquetReader; size: number }> {
    const file = await openFile(await folder.existing(name));
    try {
      return { dataset: await openParquet(file), size: file.size };
    } catch (error) {
      await file.close();
      throw error;
    }
  }

  async function describe(name: string): Promise<FlightInfo> {
    const { dataset, size } = await openDataset(name);
    await dataset.close();
    const endpoints = [{ ticket: bytesOf(name) }];
    return {
      descriptor: { path: [name] },
      schema: dataset.schema,
      endpoints,
      totalRecords: dataset.numRows,
      totalBytes: size,
      ordered: true,
    };
  }

  return {
    async *listFlights() {
      for (const name of await folder.names()) {
        // One file that is damaged, or is no dataset, must not hide the others.
        const info = await describe(name).catch((error: unknown) => {
          if (!isSheafError(error) || (error.cause as NodeJS.ErrnoException | undefined)?.code === "EMFILE")
            hidePaths(error);
        });
        if (info) yield info;
      }
    },

    getFlightInfo: (descriptor) => describe(nameIn(descriptor)).catch(hidePaths),

    async *doGet(ticket, { signal }) {
      const { dataset } = await openDataset(textOf(ticket)).catch(hidePaths);
      try {
        yield dataset.schema;
        yield* dataset.batches({ signal });
      } catch (error) {
        hidePaths(error);
      } finally {
        await dataset.close();
      }
    },

    async doPut(descriptor, reader, { signal }) {
      const target = await folder.writable(nameIn(descriptor)).catch(hidePaths);
      const schema = await reader.schema();
      const sink = await createFile(target).catch(hidePaths);
      try {
        const writer = await openParquetWriter(sink, schema, { signal });
        for await (const batch of reader) await writer.write(batch);
        await writer.close();
      } catch (error) {
        await sink.abort(error);
        hidePaths(error);
      }
    },

    listActions: () => [{ type: DROP, description: "Delete a dataset." }],

    async doAction({ type, body }) {
      if (type !== DROP)
        throw new SheafError("UNSUPPORTED", `There is no action ${JSON.stringify(type)}. The only one is ${DROP}.`);
      await folder.remove(textOf(body)).catch(hidePaths);
    },
  };
}

function nameIn({ path }: FlightDescriptor): string {
  if (path?.length === 1) return path[0];
  throw new SheafError("INVALID", "A dataset's descriptor is a path of one part, its name.");
}

function textOf(bytes: Uint8Array): string {
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
}

/** The file system's errors name the server's paths, so they go to its log and not to the client. */
function hidePaths(error: unknown): never {
  const code = ((isSheafError(error) ? error.cause : error) as NodeJS.ErrnoException | undefined)?.code;
  if (isSheafError(error) && "status" in error) throw error;
  if (code === "ENOENT") throw new SheafError("NOT_FOUND", "The dataset is no longer there.");
  if (code === "ENOSPC" || code === "EDQUOT") throw new SheafError("LIMIT", "The server's disk is full.");
  throw isSheafError(error) && error.code === "IO" ? new Error(error.message, { cause: error }) : error;
}
