/** The tree that a pattern is parsed into. */
import type { CharacterSet } from "./character-set.ts";

/** What lies on one side of a position, as far as anchors and word boundaries care. */
export const EDGE = 0;
export const NEWLINE = 1;
export const WORD = 2;
export const OTHER = 3;

export type Assertion = (before: number, after: number) => boolean;

export const atTextStart: Assertion = (before) => before === EDGE;
export const atTextEnd: Assertion = (_, after) => after === EDGE;
export const atLineStart: Assertion = (before) => before <= NEWLINE;
export const atLineEnd: Assertion = (_, after) => after <= NEWLINE;
export const atBoundary: Assertion = (before, after) => (before === WORD) !== (after === WORD);
export const offBoundary: Assertion = (before, after) => !atBoundary(before, after);

/** The bits of the flags i, m, s and U. */
export const IGNORE_CASE = 1;
export const MULTILINE = 2;
export const DOT_ALL = 4;
export const LAZY = 8;

export type Shape =
  | { readonly kind: "byte" }
  | { readonly kind: "character"; readonly set: CharacterSet }
  | { readonly kind: "assertion"; readonly holds: Assertion }
  | { readonly kind: "sequence" | "choice" }
  | { readonly kind: "group"; readonly index: number }
  | { readonly kind: "repeat"; readonly min: number; readonly max: number; readonly flags: number };

export type Node = Shape & {
  readonly parts: readonly Node[];
  readonly canBeEmpty: boolean;
  /** Whether it matches only at the start of the text. */
  readonly isAnchored: boolean;
  /** The most copies that nested counts make of anything in it. */
  readonly copies: number;
};

export function node(shape: Shape, parts: readonly Node[] = []): Node {
  let canBeEmpty = parts.every((part) => part.canBeEmpty);
  let isAnchored = parts.at(0)?.isAnchored ?? false;
  let copies = parts.reduce((most, part) => Math.max(most, part.copies), 1);
  switch (shape.kind) {
    case "byte":
    case "character":
      canBeEmpty = false;
      break;
    case "assertion":
      isAnchored = shape.holds === atTextStart;
      break;
    case "choice":
      canBeEmpty = parts.some((part) => part.canBeEmpty);
      isAnchored = parts.every((part) => part.isAnchored);
      break;
    case "repeat":
      canBeEmpty ||= shape.min === 0;
      isAnchored &&= shape.min > 0;
      copies *= Math.max(1, shape.max === Infinity ? shape.min : shape.max);
      break;
    default:
  }
  return { ...shape, parts, canBeEmpty, isAnchored, copies };
}

export function join(kind: "sequence" | "choice", parts: readonly Node[]): Node {
  return parts.length === 1 ? parts[0] : node({ kind }, parts);
}

/** Whether the counts are those of `*`, `+` or `?`. */
function isPlain(min: number, max: number): boolean {
  return max === Infinity ? min <= 1 : min === 0 && max === 1;
}

/** As in RE2, two plain repeats in a row become one, which decides what their groups hold after an empty turn. */
export function repeat(body: Node, min: number, max: number, flags: number): Node {
  if (min === 1 && max === 1) return body;
  if (body.kind === "repeat" && body.flags === flags && isPlain(min, max) && isPlain(body.min, body.max))
    return node({ kind: "repeat", min: min * body.min, max: max * body.max, flags }, body.parts);
  return node({ kind: "repeat", min, max, flags }, [body]);
}
