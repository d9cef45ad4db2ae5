import { SheafError } from "@sheaf/core";
import {
  parquetStore,
  passwordAuth,
  type RemoteServer,
  serveFlight,
  serveGateway,
  type ServerOptions,
  type ServerTLSOptions,
  sparkService,
} from "@sheaf/remote/node";
import { readFile } from "node:fs/promises";
import { type Arguments, type Command, UsageError } from "../command.ts";
import { print, report } from "../terminal.ts";

const DEFAULT_PORT = 8815;

export const command: Command = {
  operands: ["[DIR]"],
  description:
    "Serves the Parquet files of DIR over Arrow Flight, to gRPC clients and browsers, until it is interrupted. " +
    "With --upstream it is instead a gateway from browsers to another Flight server. With --spark it is one to Spark Connect too.",
  flags: {
    Network: {
      port: { value: "N", short: "p", help: `The port, or 0 for a free one (default ${DEFAULT_PORT})` },
      host: { value: "ADDRESS", help: "The address to listen on (default 127.0.0.1)" },
      origin: { value: "ORIGIN", help: "Let pages of this origin call from a browser. May be repeated" },
      upstream: { value: "URL", help: "Forward Flight calls to this server, such as grpc://host:8815" },
      spark: {
        value: "URL",
        help: "Forward Spark Connect calls to sc://host:15002, with SHEAF_SPARK_TOKEN if it is set",
      },
      "upstream-ca": { value: "FILE", help: "The authority to trust for an --upstream or --spark with TLS" },
    },
    Access: {
      users: { value: "FILE", help: "Require a sign-in. Each line is name:password. Or set SHEAF_USERS to such lines" },
      "token-seconds": { value: "N", help: "How long a sign-in lasts (default 3600)" },
      "tls-cert": { value: "FILE", help: "Use TLS, with this certificate" },
      "tls-key": { value: "FILE", help: "The certificate's private key" },
      "tls-client-ca": { value: "FILE", help: "Require client certificates from this authority" },
      "allow-anonymous": { help: "Listen beyond loopback though nobody has to sign in" },
    },
    Limits: {
      "max-message-bytes": { value: "N", help: "The largest message accepted (default 268435456)" },
      "max-calls": { value: "N", help: "Calls in progress at once (default 128)" },
    },
  },
  async run(args) {
    const server = await start(args, await serverOptions(args));
    const interrupted = new Promise((resolve) => process.once("SIGINT", resolve).once("SIGTERM", resolve));
    const browsers = args.has("origin")
      ? `Browsers connect to ${server.url}`
      : "No browser may call it. Allow a page with --origin.";
    try {
      await print(`Serving on ${server.location}\n${browsers}\n`);
      await interrupted;
    } finally {
      await server.close();
    }
  },
};

async function start(args: Arguments, own: ServerOptions): Promise<RemoteServer> {
  const folder = args.operands.at(0);
  const [location, spark] = [args.text("upstream"), args.text("spark")];
  if ((folder ?? location ?? spark) === undefined) throw new UsageError("Missing DIR, --upstream or --spark.");
  if (folder !== undefined && location !== undefined) throw new UsageError("Give DIR or --upstream, not both.");
  const ca = await fileOf(args, "upstream-ca");
  const tls = ca === undefined ? undefined : { ca };
  const forward =
    spark === undefined ? [] : [sparkService(spark, { tls, token: process.env.SHEAF_SPARK_TOKEN || undefined })];
  const options = { ...own, forward };
  if (folder !== undefined) return serveFlight(await parquetStore(folder), options);
  return serveGateway({ ...options, upstream: location === undefined ? undefined : { location, tls } });
}

async function serverOptions(args: Arguments): Promise<ServerOptions> {
  const users = (await fileOf(args, "users")) ?? process.env.SHEAF_USERS;
  const seconds = args.count("token-seconds");
  const tls = await tlsOptions(args);
  if (users !== undefined && tls === undefined && args.has("host"))
    report("Without TLS, passwords and data cross the network unencrypted.");
  return {
    host: args.text("host"),
    port: args.count("port") ?? DEFAULT_PORT,
    origins: args.all("origin"),
    tls,
    auth:
      users === undefined ? undefined : passwordAuth(parseUsers(users), { tokenLifetimeMs: seconds && seconds * 1000 }),
    allowAnonymous: args.has("allow-anonymous"),
    maxMessageBytes: args.count("max-message-bytes"),
    maxCalls: args.count("max-calls"),
    onError: (error, call) => report(`${call.name} failed: ${String(error)}`),
  };
}

async function tlsOptions(args: Arguments): Promise<ServerTLSOptions | undefined> {
  const [cert, key, clientCa] = await Promise.all(
    ["tls-cert", "tls-key", "tls-client-ca"].map((flag) => fileOf(args, flag)),
  );
  if (cert !== undefined && key !== undefined) return { cert, key, clientCa };
  if ((cert ?? key ?? clientCa) !== undefined) throw new UsageError("TLS needs both --tls-cert and --tls-key.");
  return undefined;
}

/** An error names a line by its number alone, since the line may hold a password. */
function parseUsers(text: string): [string, string][] {
  return text
    .replace(/^\uFEFF/, "")
    .split(/\r?\n/)
    .flatMap((line, index): [string, string][] => {
      if (line.trim() === "" || line.startsWith("#")) return [];
      const parts = /^([^:]+):(.+)$/.exec(line);
      if (parts === null) throw new SheafError("INVALID", `Line ${index + 1} of the users is not name:password.`);
      return [[parts[1], parts[2]]];
    });
}

async function fileOf(args: Arguments, flag: string): Promise<string | undefined> {
  const path = args.text(flag);
  if (path === undefined) return undefined;
  // The path is not repeated, in case a password was given in its place.
  return readFile(path, "utf8").catch(({ code }: NodeJS.ErrnoException) => {
    throw new SheafError("IO", `Cannot read the file given to --${flag} (${code}).`);
  });
}
