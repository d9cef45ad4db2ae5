import { readTable, type Table } from "@sheaf/core";
import { openFile } from "@sheaf/core/node";
import { parquetStore, type RemoteServer, serveFlight } from "@sheaf/remote/node";

export const pets: Table = await readTable(await openFile("pets.csv"));
export const server: RemoteServer = await serveFlight(await parquetStore("."));
