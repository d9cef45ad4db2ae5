/** Pieces of Spark SQL. Every expression is written so that it can be an operand as it stands. */
import { SheafError } from "@sheaf/core";

/** SQL up to this length is repeated where it is needed twice. */
const MAX_REPEATED = 160;

export function quoteName(name: string): string {
  return `\`${name.replaceAll("`", "``")}\``;
}

/** Also escapes the start of `${...}`, which Spark by default replaces even inside a literal. */
export function quoteText(text: string): string {
  const escaped = text.replace(/[\\']|\p{Cc}|\$(?=\{)/gu, (found) =>
    found === "\\" || found === "'" ? `\\${found}` : `\\u${found.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return `'${escaped}'`;
}

/** `value`, in a query that fails on the first row for which `isWrong` is true. */
export function failIf(isWrong: string, message: string, value: string): string {
  return `IF(${isWrong}, raise_error(${quoteText(message)}), ${value})`;
}

/**
 * Lets `body` use each operand many times. Long ones are bound to the variable of a lambda, since otherwise the text
 * would double with every level of nesting.
 */
export function sharing(operands: readonly string[], body: (operands: readonly string[]) => string): string {
  const inline = body(operands);
  let next = 0;
  const names = operands.map((sql) => {
    if (sql.length <= MAX_REPEATED || inline.indexOf(sql) === inline.lastIndexOf(sql)) return sql;
    while (inline.includes(`v${next}`)) next++;
    return `v${next++}`;
  });
  if (next === 0) return inline;
  return names.reduce(
    (inner, name, i) => (name === operands[i] ? inner : `transform(array(${operands[i]}), ${name} -> ${inner})[0]`),
    body(names),
  );
}

export function refuse(what: string, advice = "Collect a smaller result first, and do this step locally."): never {
  throw new SheafError("UNSUPPORTED", `${what} is not translated to Spark. ${advice}`);
}
