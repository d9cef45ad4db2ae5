/** The definitions that `array`, builders and `extensionValues` use. Each thread has its own. Readers need none. */
import { SheafError } from "../base/error.ts";
import { bool8Extension, jsonExtension, tensorExtension, uuidExtension } from "./canonical-extensions.ts";
import type { Extension } from "./extension.ts";

let registry: Map<string, Extension> | undefined;

function extensions(): Map<string, Extension> {
  const builtIn = (): Extension[] => [uuidExtension, jsonExtension, bool8Extension, tensorExtension];
  return (registry ??= new Map(builtIn().map((extension) => [extension.name, extension])));
}

/** The definition registered under a name, if any. */
export function findExtension(name: string): Extension | undefined {
  return extensions().get(name);
}

export function registerExtension(extension: Extension): void {
  if (typeof extension?.parameters !== "function") {
    throw new SheafError("TYPE", "registerExtension takes what defineExtension returns.");
  }
  if (extensions().has(extension.name)) {
    throw new SheafError("INVALID", `The extension "${extension.name}" is registered already. Unregister it first.`);
  }
  extensions().set(extension.name, extension);
}

/** Columns of that type keep their name, parameters and storage. */
export function unregisterExtension(name: string): void {
  if (!extensions().delete(name)) throw new SheafError("NOT_FOUND", `No extension "${name}" is registered.`);
}
