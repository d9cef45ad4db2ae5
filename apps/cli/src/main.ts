import { existsSync } from "node:fs";
import manifest from "../package.json" with { type: "json" };
import { Arguments, UsageError } from "./command.ts";
import { COMMANDS } from "./commands/index.ts";
import { commandHelp, mainHelp } from "./help.ts";
import { print, report } from "./terminal.ts";

const EXIT = { done: 0, failed: 1, misused: 2 } as const;

/** Runs a command line, and gives its exit code. */
export async function main(words: readonly string[]): Promise<number> {
  try {
    await dispatch(words);
    return EXIT.done;
  } catch (error) {
    const { name, message, stack, cause } = Object(error) as Error;
    // The reader of the output, such as `head`, has all that it wants.
    if ([error, cause].some((one) => (one as NodeJS.ErrnoException | undefined)?.code === "EPIPE")) return EXIT.done;
    if (name === "UsageError") {
      const command = COMMANDS.some((entry) => entry.name === words[0]) ? `${words[0]} ` : "";
      report(`${message} See sheaf ${command}--help.`);
      return EXIT.misused;
    }
    for (const line of name === "SheafError" ? [message] : String(stack ?? error).split("\n")) report(line);
    return EXIT.failed;
  }
}

async function dispatch(words: readonly string[]): Promise<void> {
  const [name = "open", ...rest] = words;
  if (name === "--version") return print(`${manifest.version}\n`);
  if (name === "help" || isHelp(name)) return rest.length === 0 ? print(mainHelp()) : dispatch([rest[0], "--help"]);
  const entry = COMMANDS.find((known) => known.name === name);
  if (entry === undefined) {
    if (/^-|[./\\]/.test(name) || existsSync(name)) return dispatch(["open", ...words]);
    const names = COMMANDS.map((known) => known.name).join(", ");
    throw new UsageError(`${JSON.stringify(name)} is neither a file nor a command (${names}).`);
  }
  const { command } = await entry.load();
  const flags = rest.includes("--") ? rest.slice(0, rest.indexOf("--")) : rest;
  return flags.some(isHelp) ? print(commandHelp(name, command)) : command.run(new Arguments(rest, command));
}

function isHelp(word: string): boolean {
  return word === "--help" || word === "-h";
}
