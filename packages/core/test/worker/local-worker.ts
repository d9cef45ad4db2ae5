import { serveSession } from "../../src/worker/index.ts";

/** The real session behind real messages, on this thread. */
export function startWorker() {
  const { port1, port2 } = new MessageChannel();
  serveSession(port2);
  return Object.assign(port1, { terminate: () => port1.close() });
}
