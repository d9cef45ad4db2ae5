/** SQL's LIKE patterns, as tokens: a byte to match, or one of the two wildcards. */
import { nextCharacter } from "./characters.ts";

export const ANY_RUN = -1;
const ANY_CHARACTER = -2;

const PERCENT = 0x25;
const UNDERSCORE = 0x5f;
const BACKSLASH = 0x5c;

/** A backslash at the very end is dropped, as in Arrow. */
export function parseLike(pattern: Uint8Array): Int16Array {
  const tokens: number[] = [];
  for (let at = 0; at < pattern.length; at++) {
    const byte = pattern[at];
    if (byte === BACKSLASH) {
      if (++at < pattern.length) tokens.push(pattern[at]);
    } else if (byte !== PERCENT) tokens.push(byte === UNDERSCORE ? ANY_CHARACTER : byte);
    else if (tokens.at(-1) !== ANY_RUN) tokens.push(ANY_RUN);
  }
  return Int16Array.from(tokens);
}

/** The runs of bytes around the wildcards, empty ones included. */
export function literalsOf(tokens: Int16Array): Uint8Array[] {
  const runs: number[][] = [[]];
  for (const token of tokens) {
    if (token < 0) runs.push([]);
    else runs[runs.length - 1].push(token);
  }
  return runs.map((run) => Uint8Array.from(run));
}

/** On a mismatch only the latest % needs to take more, so the time is at most the value's length times the pattern's. */
export function matchesLike(
  tokens: Int16Array,
  data: Uint8Array,
  start: number,
  end: number,
  isUtf8: boolean,
): boolean {
  let next = 0;
  let afterRun = -1;
  let runEnd = start;
  for (let at = start; at < end;) {
    const token = next < tokens.length ? tokens[next++] : null;
    if (token === data[at]) at++;
    else if (token === ANY_CHARACTER) at = nextCharacter(data, at, end, isUtf8);
    else if (token === ANY_RUN) {
      if (next === tokens.length) return true;
      afterRun = next;
      runEnd = at;
    } else if (afterRun < 0) return false;
    else {
      next = afterRun;
      at = runEnd = nextCharacter(data, runEnd, end, isUtf8);
    }
  }
  return next === tokens.length || (next === tokens.length - 1 && tokens[next] === ANY_RUN);
}
