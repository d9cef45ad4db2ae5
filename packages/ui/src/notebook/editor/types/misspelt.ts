/** TypeScript reports a wrong column name against a whole expression, in the types of a whole query. This finds the name. */
import ts from "typescript";
import type { TypeProblem } from "./protocol.ts";

const LISTED_CHOICES = 8;

/** Positions count within the diagnostic's file. */
export function misspeltName(
  { file, start = 0, length = 0 }: ts.Diagnostic,
  checker: ts.TypeChecker,
): TypeProblem | undefined {
  const flagged = file && find(file, (node) => node.end === start + length && node.getStart(file) === start);
  const parent = flagged?.parent;
  const value = parent && ts.isPropertyAssignment(parent) ? parent.initializer : flagged;
  if (value === undefined || !ts.isExpression(value)) return undefined;

  const expected = namesOf(checker.getContextualType(value), checker);
  const wrong = namesOf(checker.getTypeAtLocation(value), checker).filter((name) => !expected.includes(name));
  const literal = find(value, (node) => ts.isStringLiteralLike(node) && wrong.includes(node.text));
  if (literal === undefined || expected.length === 0) return undefined;
  const choices = expected.slice(0, LISTED_CHOICES).map((name) => JSON.stringify(name));
  return {
    from: literal.getStart(file),
    to: literal.end,
    message: `${literal.getText(file)} is not one of ${choices.join(", ")}${expected.length > LISTED_CHOICES ? ", …" : "."}`,
  };
}

function find(node: ts.Node, matches: (node: ts.Node) => boolean): ts.Node | undefined {
  return matches(node) ? node : ts.forEachChild(node, (child) => find(child, matches));
}

/** The strings that a type allows, and the columns that its expressions may read. */
function namesOf(type: ts.Type | undefined, checker: ts.TypeChecker): string[] {
  if (type === undefined) return [];
  if (type.isStringLiteral()) return [type.value];
  if (type.isUnion()) return [...new Set(type.types.flatMap((member) => namesOf(member, checker)))];
  const typeOf = (owner: ts.Type | undefined, property: string): ts.Type | undefined => {
    const symbol = owner?.getProperty(property);
    return symbol && checker.getTypeOfSymbol(symbol).getNonNullableType();
  };
  return namesOf(typeOf(typeOf(type, "static"), "names"), checker);
}
