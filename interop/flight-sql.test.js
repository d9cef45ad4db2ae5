import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:net";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { FlightSqlClient } from "@sheaf/remote";
import { connectFlight } from "@sheaf/remote/node";
import { startPython } from "./flight-peer.js";
import { exchangeFolder } from "./peer.js";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Sail's Flight SQL server, once it answers. */
async function sail(t) {
  const port = await freePort();
  startPython(t, ["-m", "pysail", "flight", "server", "--ip", "127.0.0.1", "--port", String(port)], {
    cwd: exchangeFolder(),
    stdio: "ignore",
  });
  const sql = new FlightSqlClient(connectFlight(`grpc://127.0.0.1:${port}`));
  for (let attempt = 1; ; attempt++) {
    try {
      await sql.query("SELECT 1").readAll();
      return sql;
    } catch (error) {
      if (error.status !== "UNAVAILABLE" || attempt === 240) throw error;
      await sleep(250);
    }
  }
}

test("Flight SQL against Sail", async (t) => {
  const sql = await sail(t);
  const rows = await sql.query("SELECT id * 2 AS twice, array('é', NULL) AS list FROM range(2) ORDER BY id").readAll();
  assert.deepEqual(rows.toRows(), [
    { twice: 0n, list: ["é", null] },
    { twice: 2n, list: ["é", null] },
  ]);
  assert.equal((await sql.query("SELECT id FROM range(300000)").readAll()).numRows, 300_000);
  await assert.rejects(sql.query("SELECT * FROM nowhere").readAll(), { name: "SheafError", message: /nowhere/ });
  await sql.query("CREATE TEMPORARY VIEW pets AS SELECT 1 AS legs").readAll();
  assert.deepEqual((await sql.query("SELECT legs FROM pets").readAll()).toRows(), [{ legs: 1 }]);
  // Sail has neither command. Its refusals show that it decodes each as the one meant.
  await assert.rejects(sql.listTables({ tablePattern: "p%" }), {
    status: "UNIMPLEMENTED",
    message: /get_flight_info_tables/,
  });
  await assert.rejects(sql.update("DROP VIEW pets"), { status: "UNIMPLEMENTED", message: /do_put_statement_update/ });
});
