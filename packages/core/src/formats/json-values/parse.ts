/** `JSON.parse`, except that no number is rounded and a repeated key is an error. */
import { SheafError } from "../../base/error.ts";

const TOKEN = /("[^"\\]*(?:\\.[^"\\]*)*"?)(\s*:)?|[{}]|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/g;

/** A number whose text is this short, and has no exponent, survives a double. */
const EXACT_LENGTH = 15;
const NUMBER_KEY = "\0number";

/** A number that a double might round comes back as an object, which `numberText` opens. */
export function parseJson(text: string): unknown {
  const openObjects: Set<string>[] = [];
  const protect = (token: string, string: string | undefined, colon: string | undefined, at: number): string => {
    if (token === "{") openObjects.push(new Set());
    else if (token === "}") openObjects.pop();
    else if (string === undefined) {
      if (token.length > EXACT_LENGTH || /e/i.test(token)) return JSON.stringify({ [NUMBER_KEY]: token });
    } else if (colon !== undefined) {
      const keys = openObjects.at(-1);
      if (keys?.has(string)) throw new SheafError("INVALID", `The key ${string} repeats at position ${at}.`);
      keys?.add(string);
    }
    return token;
  };
  const guarded = text.replace(TOKEN, protect);
  try {
    // The text as given is parsed first where the two differ, so that an error has its true position.
    if (guarded !== text) JSON.parse(text);
    return JSON.parse(guarded);
  } catch (cause) {
    throw new SheafError("INVALID", `The text is not JSON: ${(cause as Error).message}.`, { cause });
  }
}

/** The digits of a parsed number, or undefined for any other value. */
export function numberText(json: unknown): string | undefined {
  if (typeof json === "number") return Object.is(json, -0) ? "-0" : String(json);
  const text = (json as Record<string, unknown> | null)?.[NUMBER_KEY];
  return typeof text === "string" ? text : undefined;
}
