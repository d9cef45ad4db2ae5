import { type Column, toContiguous } from "../data/chunked-array.ts";
import { type EqualsOptions, rowComparator } from "../data/equals.ts";
import { formatType } from "../types/format-type.ts";
import { typeEquals } from "../types/type-equals.ts";
import { rowText } from "./pretty.ts";

/** The search is quadratic in the number of edits. Past this many, all that lies between the equal ends is one hunk. */
const MAX_EDITS = 2000;

interface Hunk {
  readonly from: number;
  readonly to: number;
  removed: number;
  added: number;
}

/**
 * The fewest rows to remove from `a` and add from `b` that turn one into the other, as a unified diff. It is empty just
 * when they are equal under `options`.
 */
export function diff(a: Column, b: Column, options: EqualsOptions = {}): string {
  if (!typeEquals(a.type, b.type, options))
    return `# The types differ: ${formatType(a.type)} and ${formatType(b.type)}\n`;
  const lines = (sign: string, column: Column, start: number, length: number): string =>
    Array.from({ length }, (_, i) => `${sign}${rowText(column, start + i)}\n`).join("");
  return hunksOf(a, b, options)
    .map(
      ({ from, to, removed, added }) =>
        `@@ -${from}, +${to} @@\n${lines("-", a, from, removed)}${lines("+", b, to, added)}`,
    )
    .join("");
}

function hunksOf(a: Column, b: Column, options: EqualsOptions): Hunk[] {
  const equal = rowComparator(toContiguous(a), toContiguous(b), options);
  const shorter = Math.min(a.length, b.length);
  let [head, tail] = [0, 0];
  while (head < shorter && equal(head, head)) head++;
  while (head + tail < shorter && equal(a.length - 1 - tail, b.length - 1 - tail)) tail++;
  const [aEnd, bEnd] = [a.length - tail, b.length - tail];
  let edit = shortestEdits(equal, head, aEnd, bEnd);
  if (edit === undefined) return [{ from: head, to: head, removed: aEnd - head, added: bEnd - head }];
  const hunks: Hunk[] = [];
  for (; edit.before !== undefined; edit = edit.before) {
    const { from, to } = edit.before;
    const isAddition = edit.to - edit.from > to - from;
    const [removed, added] = isAddition ? [0, 1] : [1, 0];
    // An edit that no equal row follows joins the hunk after it.
    const next = edit.to === to + added ? hunks.pop() : undefined;
    hunks.push({ from, to, removed: removed + (next?.removed ?? 0), added: added + (next?.added ?? 0) });
  }
  return hunks.reverse();
}

/** The rows of both sides that are reached by one more edit than `before`, and then the equal rows that follow it. */
interface Edit {
  readonly from: number;
  readonly to: number;
  readonly before?: Edit;
}

/** Myers's search for the fewest edits. Gives the last of them, or undefined if there are too many. */
function shortestEdits(
  equal: (from: number, to: number) => boolean,
  start: number,
  aEnd: number,
  bEnd: number,
): Edit | undefined {
  const slide = (from: number, to: number, before?: Edit): Edit | undefined => {
    if (from > aEnd || to > bEnd) return undefined;
    for (; from < aEnd && to < bEnd && equal(from, to); from++) to++;
    return { from, to, before };
  };
  // For each number of removals among the edits so far, the way that gets furthest.
  let furthest = [slide(start, start)];
  while (furthest.length <= MAX_EDITS + 1) {
    const last = furthest.find((edit) => edit?.from === aEnd && edit.to === bEnd);
    if (last !== undefined) return last;
    furthest = [...furthest, undefined].map((adding, removals, earlier) => {
      const removing = removals > 0 ? earlier[removals - 1] : undefined;
      if (removing && removing.from < aEnd && !(adding && adding.to < bEnd && adding.from > removing.from))
        return slide(removing.from + 1, removing.to, removing);
      return adding && slide(adding.from, adding.to + 1, adding);
    });
  }
  return undefined;
}
