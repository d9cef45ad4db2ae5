/** The only place in Sheaf that evaluates code. Only `serveNotebook` reaches it. */
import { SheafError } from "../../base/error.ts";
import { suggest } from "../../base/suggest.ts";
import { toFailure } from "../channel/wire.ts";
import type { CellProgram } from "./protocol.ts";

const SOURCE_NAME = "sheaf-cell";
/** The language puts a constructed function's body on its third line. */
const LINES_BEFORE_BODY = 2;
let runs = 0;

export type Evaluated =
  | { readonly shown: unknown; readonly defined: readonly unknown[] }
  | { readonly message: string; readonly line?: number };

export async function evaluate({ body, uses }: CellProgram, scope: ReadonlyMap<string, unknown>): Promise<Evaluated> {
  const inputs = [...new Set([...uses, "__step"])].filter((name) => scope.has(name));
  const sourceName = `${SOURCE_NAME}-${runs++}.js`;
  try {
    const AsyncFunction = (async () => {}).constructor as new (
      ...parts: string[]
    ) => (...args: unknown[]) => Promise<unknown[]>;
    const run = new AsyncFunction(...inputs, `"use strict";${body}\n//# sourceURL=${sourceName}`);
    const [shown, ...defined] = await run(...inputs.map((name) => scope.get(name)));
    return { shown, defined };
  } catch (error) {
    return { message: explain(error, scope), line: lineOf(error, sourceName) };
  }
}

function explain(error: unknown, scope: ReadonlyMap<string, unknown>): string {
  if (error instanceof EvalError) {
    throw new SheafError("UNSUPPORTED", "Cells cannot run here. Allow 'unsafe-eval' for the notebook's worker script.");
  }
  const message = toFailure(error).message.replaceAll("__step(...)", "(...)");
  const unknown = /^ReferenceError: (\S+) is not defined$/.exec(message)?.[1];
  return unknown === undefined ? message : `${message}.${suggest(unknown, scope.keys())}`;
}

function lineOf(error: unknown, sourceName: string): number | undefined {
  const after = error instanceof Error ? error.stack?.split(`${sourceName}:`).at(1) : undefined;
  return after === undefined ? undefined : parseInt(after) - LINES_BEFORE_BODY;
}
