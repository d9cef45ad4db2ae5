/** Marks the method calls of a cell with their lines, so that the worker can tell which one made a faulty query. */
import type { Program } from "acorn";
import { recursive } from "acorn-walk";

/** Returns a function that gives a range of the code, with each call wrapped in `__step(line, …)`. Lines stay as they are. */
export function withSteps(code: string, program: Program): (start: number, end: number) => string {
  const insertions: { readonly at: number; readonly text: string; readonly owner: number }[] = [];
  const skip = (): void => undefined;
  recursive(program, undefined, {
    // Loops and functions may be hot, and a wrapper would break the short circuit of `?.`.
    Function: skip,
    Class: skip,
    ForStatement: skip,
    ForInStatement: skip,
    ForOfStatement: skip,
    WhileStatement: skip,
    DoWhileStatement: skip,
    ChainExpression: skip,
    CallExpression({ callee, arguments: given, start, end }, state, visit) {
      const line = callee.type === "MemberExpression" ? callee.property.loc?.start.line : undefined;
      if (line !== undefined) insertions.push({ at: start, text: ` __step(${line}, `, owner: start });
      for (const child of [callee, ...given]) visit(child, state);
      if (line !== undefined) insertions.push({ at: end, text: ")", owner: start });
    },
  });
  // The sort is stable, which keeps outer calls outside.
  insertions.sort((a, b) => a.at - b.at);

  return (start, end) => {
    let [text, from] = ["", start];
    for (const { at, text: inserted } of insertions.filter(({ owner }) => owner >= start && owner < end)) {
      text += code.slice(from, at) + inserted;
      from = at;
    }
    return text + code.slice(from, end);
  };
}
