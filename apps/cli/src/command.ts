/** What a command declares, and how its arguments are checked against that. */
import { parseArgs } from "node:util";

export interface Flag {
  readonly help: string;
  /** What help calls the flag's value. Without one, the flag is a switch. */
  readonly value?: string;
  readonly choices?: readonly string[];
  readonly short?: string;
}

export type Flags = Readonly<Record<string, Flag>>;

export interface Command {
  /** Their names in help. A last one such as "[FILE...]" stands for any number. */
  readonly operands: readonly string[];
  readonly description: string;
  /** By the heading that help lists them under. */
  readonly flags: Readonly<Record<string, Flags>>;
  run(args: Arguments): Promise<void>;
}

export class UsageError extends Error {
  override readonly name = "UsageError";
}

export class Arguments {
  readonly operands: string[] = [];
  readonly #values = new Map<string, string[]>();

  constructor(words: readonly string[], command: Command) {
    const flags = new Map(Object.values(command.flags).flatMap((group) => Object.entries(group)));
    const options = Object.fromEntries(
      Array.from(flags, ([name, { value, short }]) => [
        name,
        { type: value === undefined ? "boolean" : "string", ...(short && { short }) } as const,
      ]),
    );
    for (const token of parseArgs({ args: [...words], options, strict: false, tokens: true }).tokens) {
      if (token.kind === "positional") this.operands.push(token.value);
      if (token.kind !== "option") continue;
      checkFlag(token.rawName, token.value, flags.get(token.name));
      this.#values.set(token.name, [...this.all(token.name), token.value ?? ""]);
    }
    const missing = command.operands.slice(this.operands.length).filter((name) => !name.startsWith("["));
    if (missing.length > 0) throw new UsageError(`Missing ${missing.join(" and ")}.`);
    const extra = command.operands.at(-1)?.includes("...") ? undefined : this.operands.at(command.operands.length);
    if (extra !== undefined) throw new UsageError(`Unexpected argument ${JSON.stringify(extra)}.`);
  }

  has(name: string): boolean {
    return this.#values.has(name);
  }

  /** The values of a flag that may be repeated. */
  all(name: string): readonly string[] {
    return this.#values.get(name) ?? [];
  }

  /** The last value given. Name `T` only for a flag whose `choices` it lists. */
  text<T extends string = string>(name: string): T | undefined {
    return this.all(name).at(-1) as T | undefined;
  }

  count(name: string): number | undefined {
    const text = this.text(name);
    if (text === undefined || /^\d{1,15}$/.test(text)) return text === undefined ? undefined : Number(text);
    throw new UsageError(`--${name} takes a whole number, not ${JSON.stringify(text)}.`);
  }

  /** A shell makes a tab hard to type, so "tab" and "\t" stand for one. */
  character(name: string): string | undefined {
    return this.text(name)?.replace(/^(tab|\\t)$/, "\t");
  }
}

function checkFlag(name: string, value: string | undefined, flag: Flag | undefined): void {
  if (flag === undefined) throw new UsageError(`Unknown option ${name}.`);
  if (flag.value === undefined && value !== undefined) throw new UsageError(`${name} takes no value.`);
  if (flag.value !== undefined && value === undefined) throw new UsageError(`${name} needs a value.`);
  if (flag.choices?.includes(value!) === false)
    throw new UsageError(`${name} is one of ${flag.choices.join(" ")}, not ${JSON.stringify(value)}.`);
}
