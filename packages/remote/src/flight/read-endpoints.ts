import { type QueryProgress, type Schema, SheafError } from "@sheaf/core";
import { isRemoteError } from "../rpc/status.ts";
import type { FlightEndpoint, FlightInfo } from "./model.ts";
import type { ReaderItem } from "./reader.ts";

/** The ways to fetch an endpoint, in the order in which to try them. */
export type Routes = (endpoint: FlightEndpoint) => (() => AsyncIterable<ReaderItem>)[];

/** The endpoints of a flight in turn, as one stream. */
export async function* readEndpoints(
  info: FlightInfo,
  routes: Routes,
  onProgress?: (progress: QueryProgress) => void,
): AsyncGenerator<ReaderItem, void> {
  let schema: Schema | undefined;
  let rowsRead = 0;
  for (const [index, endpoint] of info.endpoints.entries()) {
    for await (const item of fromFirstAvailable(routes(endpoint))) {
      if ("schema" in item) {
        schema ??= item.schema;
        if (!schema.equals(item.schema))
          throw new SheafError("INVALID", `Endpoint ${index} of the flight has other columns than the first.`);
      } else if (item.data !== undefined) {
        onProgress?.({ rowsRead: (rowsRead += item.data.numRows), totalRows: info.totalRecords });
      }
      yield item;
    }
  }
  if (schema === undefined && info.schema !== undefined) yield { schema: info.schema };
}

/** Moves on only from a server that has sent nothing, so that no row comes twice. */
async function* fromFirstAvailable(routes: ReturnType<Routes>): AsyncGenerator<ReaderItem, void> {
  for (const route of routes) {
    let started = false;
    try {
      for await (const item of route()) {
        started = true;
        yield item;
      }
      return;
    } catch (error) {
      if (started || route === routes.at(-1) || !isRemoteError(error) || error.status !== "UNAVAILABLE") throw error;
    }
  }
}
