/** The fixed limits. Those with an option are in safety.test.ts. */
import { once } from "node:events";
import net from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { serving } from "./support.ts";

test("metadata that comes without end before a schema is not all held", async () => {
  const appMetadata = new Uint8Array(2 ** 22);
  const doGet = function* () {
    for (;;) yield { appMetadata };
  };
  const { client } = await serving({ doGet });
  await expect(client.doGet("t").schema()).rejects.toMatchObject({
    code: "LIMIT",
    message: expect.stringContaining("before the schema"),
  });
});

test("a server closes the connection after its 1,024th", async () => {
  const { server } = await serving({});
  const sockets = [];
  onTestFinished(() => sockets.forEach((socket) => socket.destroy()));
  while (sockets.length <= 1024) {
    sockets.push(net.connect(server.port, "127.0.0.1").resume());
    await once(sockets.at(-1), "connect");
  }
  await once(sockets[1024], "close");
  expect(sockets[1023].destroyed).toBe(false);
});
