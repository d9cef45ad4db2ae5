import { openFile } from "@sheaf/core/node";
import { fileURLToPath } from "node:url";
import { type Command, UsageError } from "../command.ts";
import { serveNotebookSite } from "../notebook-server.ts";
import { print } from "../terminal.ts";

/** A browser keeps notebooks by origin, so the same port finds them again. */
const DEFAULT_PORT = 7423;

/** The same from src/commands and from dist/assets, in a checkout and in the installed package. */
const SITE = "../../../playground/dist";

export const command: Command = {
  operands: ["[FILE...]"],
  description:
    "Serves the notebook on loopback with these files open, and prints its URL. It runs until it is interrupted. " +
    'The word "open" may be left out.',
  flags: {
    Network: {
      port: { value: "N", short: "p", help: `The port, or 0 for a free one (default ${DEFAULT_PORT}, if it is free)` },
    },
  },
  async run(args) {
    const port = args.count("port");
    if (port !== undefined && port > 65_535) throw new UsageError("--port is at most 65535.");
    for (const path of args.operands) await (await openFile(path)).close();
    const server = await serveNotebookSite({
      site: fileURLToPath(new URL(SITE, import.meta.url)),
      files: args.operands,
      ports: port === undefined ? [DEFAULT_PORT, 0] : [port],
    });
    const interrupted = new Promise((resolve) => process.once("SIGINT", resolve).once("SIGTERM", resolve));
    try {
      await print(`The notebook is at ${server.url}\nPress Ctrl+C to stop.\n`);
      await interrupted;
    } finally {
      server.close();
    }
  },
};
