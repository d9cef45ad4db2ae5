#!/usr/bin/env node
import { main } from "./main.ts";

// A failed write reaches its own callback. Without a listener it would also end the process with a stack trace.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => undefined);
process.exitCode = await main(process.argv.slice(2));
