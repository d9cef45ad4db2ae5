import { diffArrays } from "diff";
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
  const [left, right] = [a, b].map(({ length }) => Array.from({ length: length - head - tail }, (_, i) => head + i));
  const changes = diffArrays(left, right, { comparator: equal, maxEditLength: MAX_EDITS });
  if (changes === undefined) return [{ from: head, to: head, removed: left.length, added: right.length }];
  const hunks: Hunk[] = [{ from: head, to: head, removed: 0, added: 0 }];
  for (const { added, removed, count } of changes) {
    const last = hunks[hunks.length - 1];
    if (removed) last.removed += count;
    else if (added) last.added += count;
    else hunks.push({ from: last.from + last.removed + count, to: last.to + last.added + count, removed: 0, added: 0 });
  }
  return hunks.filter(({ removed, added }) => removed + added > 0);
}
