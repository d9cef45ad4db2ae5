import { formatType, pretty } from "@sheaf/core";
import type { Command } from "../command.ts";
import { schemaOf } from "../input.ts";
import { READ_FLAGS } from "../read-flags.ts";
import { print } from "../terminal.ts";

export const command: Command = {
  operands: ["FILE"],
  description: "Prints the name and type of each column of FILE, or of standard input for -.",
  flags: {
    Output: {
      format: { value: "FORMAT", short: "f", help: "The format", choices: ["text", "json"] },
      metadata: { help: "Text: list the metadata of the file and its columns too" },
    },
    Input: READ_FLAGS,
  },
  async run(args) {
    const schema = await schemaOf(args.operands[0], args);
    if (args.text("format") !== "json")
      return print(`${pretty(schema, { showMetadata: args.has("metadata"), maxWidth: Infinity })}\n`);
    const columns = schema.fields.map(({ name, type, nullable }) => ({ name, type: formatType(type), nullable }));
    return print(`${JSON.stringify(columns, null, 2)}\n`);
  },
};
