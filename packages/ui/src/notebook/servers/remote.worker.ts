// `@sheaf/ui/remote.worker`: the notebook's worker, with connections to Flight and Spark servers.
import { SheafError } from "@sheaf/core";
import { serveNotebook } from "@sheaf/core/cells";
import type { Connection } from "./connections.ts";
import type { ServerMethods } from "./protocol.ts";

serveNotebook((host): ServerMethods => {
  const connections = new Map<string, Connection>();
  const disconnect = (cellId: string): void => {
    connections.get(cellId)?.close();
    connections.delete(cellId);
  };
  return {
    async connectServer({ signal }, cellId, server, credentials) {
      // `@sheaf/remote` loads on first use.
      const { connect } = await import("./connections.ts");
      disconnect(cellId);
      const { connection, answer } = await connect(server, credentials, host, signal);
      if (connection !== undefined) connections.set(cellId, connection);
      host.bind(cellId, server.name, connection?.source);
      return answer;
    },
    disconnectServer: (_, cellId) => disconnect(cellId),
    async uploadTable(call, cellId, name, tableId, view) {
      const upload = connections.get(cellId)?.upload;
      if (upload === undefined) throw new SheafError("IO", "The server is not connected. Run its cell again.");
      return upload(name, await host.rows(tableId, view, call), call);
    },
  };
});
