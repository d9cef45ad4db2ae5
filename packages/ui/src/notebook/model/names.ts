const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof undefined var void while with yield`.split(/\s+/),
);

export function isVariableName(name: string): boolean {
  return /^[\p{L}_$][\p{L}\p{Nd}_$]*$/u.test(name) && !RESERVED.has(name);
}

/** A free variable name for a file: "flights-200k.arrow" gives `flights200k`. */
export function variableNameFor(fileName: string, taken: ReadonlySet<string>): string {
  const words = fileName.replace(/(\.[a-z]\w{0,7})+$/i, "").match(/[\p{L}\p{Nd}]+/gu) ?? ["data"];
  const joined = words
    .map((word, i) =>
      i > 0 ? word[0].toUpperCase() + word.slice(1) : word.replace(/^\p{Lu}+/u, (start) => start.toLowerCase()),
    )
    .join("");
  const stem = /^\p{L}/u.test(joined) ? joined : `data${joined}`;
  let name = stem;
  for (let n = 2; taken.has(name) || RESERVED.has(name); n++) name = `${stem}${/\d$/.test(stem) ? "_" : ""}${n}`;
  return name;
}
