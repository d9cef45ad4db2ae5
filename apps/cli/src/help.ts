import type { Command, Flag } from "./command.ts";
import { COMMANDS } from "./commands/index.ts";

export function mainHelp(): string {
  return paragraphs([
    "Usage: sheaf [FILE...]\n       sheaf COMMAND [OPTIONS]",
    "Opens Arrow, Parquet, JSON and CSV files in a notebook, or shows, converts or serves them.",
    section(
      "Commands",
      COMMANDS.map(({ name, summary }) => [name, summary]),
    ),
    section("Options", [
      ["-h, --help", "Show this help, or a command's: sheaf cat --help"],
      ["--version", "Show the version"],
    ]),
  ]);
}

export function commandHelp(name: string, { operands, description, flags }: Command): string {
  const sections = Object.entries(flags).map(([title, group]) => section(title, Object.entries(group).map(flagRow)));
  return paragraphs([`Usage: sheaf ${[name, ...operands].join(" ")} [OPTIONS]`, description, ...sections]);
}

function flagRow([name, { help, value, choices, short }]: [string, Flag]): string[] {
  return [`${short ? `-${short}, ` : ""}--${name} ${value ?? ""}`, choices ? `${help}: ${choices.join(" ")}` : help];
}

function section(title: string, rows: readonly string[][]): string {
  const width = Math.max(...rows.map(([term]) => term.length));
  return [`${title}:`, ...rows.map(([term, text]) => `  ${term.padEnd(width)}  ${text}`)].join("\n");
}

function paragraphs(texts: readonly string[]): string {
  return `${texts.join("\n\n")}\n`;
}
