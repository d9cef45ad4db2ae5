// The steps that the test takes in a browser, however this module was loaded.
import * as sheaf from "@sheaf/core";
import { Session } from "@sheaf/core/worker";
import { connectFlight } from "@sheaf/remote";
import { manyRows, roundTrip, sumOnTwoThreads } from "./steps.js";

const session = new Session();

globalThis.steps = {
  sumOnTwoThreads: () => sumOnTwoThreads(sheaf),
  roundTrip: (format) => roundTrip(sheaf, format),
  startSession: () => session.status(),
  async groupInSession() {
    const table = await session.open(await sheaf.writeTable(manyRows(sheaf), { format: "parquet" }));
    return (await session.reshape(table, { kind: "group", keys: ["key"], measures: [] })).numRows;
  },
  async readFlight(url) {
    const client = connectFlight(url);
    const [info] = await client.listFlights();
    return (await client.read(info).readAll()).toRows();
  },
};
