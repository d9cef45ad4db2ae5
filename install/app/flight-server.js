// Serves one dataset over Flight, to pages of the origin in the argument, and prints its URL once it has read it back.
import { deepEqual } from "node:assert/strict";
import { mkdtempSync } from "node:fs";
import { table } from "@sheaf/core";
import { connectFlight, parquetStore, serveFlight } from "@sheaf/remote/node";

const server = await serveFlight(await parquetStore(mkdtempSync("flight-")), { origins: process.argv.slice(2) });
const client = connectFlight(server.location);
await client.doPut("pets.parquet", table({ name: ["Ada"] }));
const [info] = await client.listFlights();
deepEqual((await client.read(info).readAll()).toRows(), [{ name: "Ada" }]);
client.close();
console.log(server.url);
