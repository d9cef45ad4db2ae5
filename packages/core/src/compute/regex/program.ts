/** Turns a pattern into a graph of instructions, by Thompson's construction. */
import type { CharacterSet } from "./character-set.ts";
import { Parser } from "./parse.ts";
import type { Refuse } from "./scanner.ts";
import { type Assertion, LAZY, type Node, node, repeat } from "./syntax.ts";

/** `next` and `otherwise` are indices of instructions. A fork prefers `next`. */
export type Instruction =
  | { readonly kind: "match" }
  | { readonly kind: "byte"; readonly next: number }
  | { readonly kind: "character"; readonly next: number; readonly set: number }
  | { readonly kind: "assertion"; readonly next: number; readonly holds: Assertion }
  | { readonly kind: "save"; readonly next: number; readonly slot: number }
  | { readonly kind: "fork"; readonly next: number; readonly otherwise: number };

export interface Program {
  readonly instructions: readonly Instruction[];
  readonly entry: number;
  readonly sets: readonly CharacterSet[];
  /** The name of each group from the first on. Group n is saved in the slots 2n and 2n + 1, and the match is group 0. */
  readonly groupNames: readonly (string | undefined)[];
  readonly isUtf8: boolean;
}

/** The most characters in a pattern, and the most parts once its repeats are written out. */
const MAX_SIZE = 250_000;
/** The most instructions times groups, since a search may keep every group's place for each instruction. */
const MAX_PLACES = 10_000_000;
/** Keeps the recursion within the stack. */
const MAX_HEIGHT = 3000;

/** Without `isUtf8`, both the pattern's characters and the text's bytes are Latin-1. */
export function compile(pattern: string, isUtf8: boolean, ignoreCase: boolean, refuse: Refuse): Program {
  const tooLarge = (): never => refuse("is too large once its repeats are written out. Use fewer repeats or groups.");
  if (pattern.length > MAX_SIZE) refuse("has more than 250,000 characters. Use a shorter one.");
  const parser = new Parser(pattern, isUtf8, ignoreCase, refuse);
  const tree = node({ kind: "group", index: 0 }, [parser.parse()]);
  const instructions: Instruction[] = [{ kind: "match" }];
  const sets = new Map<CharacterSet, number>();
  const add = (instruction: Instruction): number => instructions.push(instruction) - 1;
  let size = 0;

  /** Adds the instructions of a part that goes on to `next`, and returns the first. */
  function emit(part: Node, next: number, height: number): number {
    if (++size > MAX_SIZE || ++height > MAX_HEIGHT) tooLarge();
    const { parts } = part;
    switch (part.kind) {
      case "byte":
        return add({ kind: "byte", next });
      case "character":
        if (!sets.has(part.set)) sets.set(part.set, sets.size);
        return add({ kind: "character", next, set: sets.get(part.set)! });
      case "assertion":
        return add({ kind: "assertion", next, holds: part.holds });
      case "group": {
        const end = add({ kind: "save", next, slot: 2 * part.index + 1 });
        return add({ kind: "save", next: emit(parts[0], end, height), slot: 2 * part.index });
      }
      case "sequence":
        for (const item of parts.toReversed()) next = emit(item, next, height);
        return next;
      case "choice": {
        let first = emit(parts.at(-1)!, next, height);
        for (let i = parts.length - 2; i >= 0; i--)
          first = add({ kind: "fork", next: emit(parts[i], next, height), otherwise: first });
        return first;
      }
      case "repeat":
        return emitRepeat(part, next, height + 1);
    }
  }

  function emitRepeat(
    { parts: [body], min, max, flags }: Node & { kind: "repeat" },
    next: number,
    height: number,
  ): number {
    const fork = (again: number): Instruction =>
      flags & LAZY ? { kind: "fork", next, otherwise: again } : { kind: "fork", next: again, otherwise: next };
    if (max === 1 && min === 0) return add(fork(emit(body, next, height)));
    if (max === Infinity && min <= 1) {
      const loop = add(fork(next));
      const first = emit(body, loop, height);
      instructions[loop] = fork(first);
      // As in RE2, x* is (x+)? where x can be empty: one fork could not both enter the loop and leave it after an empty turn.
      return min === 1 ? first : body.canBeEmpty ? add(fork(first)) : loop;
    }
    // x{2,} is xx+, and x{2,4} is xx(xx?)?.
    let first = next;
    if (max === Infinity) first = emit(repeat(body, 1, max, flags), next, height);
    else if (max > min) {
      first = emit(repeat(body, 0, 1, flags), next, height);
      for (let i = min + 1; i < max; i++) first = add(fork(emit(body, first, height)));
    }
    for (let i = max === Infinity ? 1 : 0; i < min; i++) first = emit(body, first, height);
    return first;
  }

  let entry = emit(tree, 0, 0);
  // A search is a match of \C*? and then the pattern.
  if (!tree.isAnchored) entry = emit(repeat(node({ kind: "byte" }), 0, Infinity, LAZY), entry, 0);
  const { groupNames } = parser;
  if (instructions.length * groupNames.length > MAX_PLACES) tooLarge();
  return { instructions, entry, sets: [...sets.keys()], groupNames, isUtf8 };
}
