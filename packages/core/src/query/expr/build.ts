/** The functions that expressions start from. */
import { SheafError } from "../../base/error.ts";
import { scalar } from "../../data/from-values.ts";
import type { DataType } from "../../types/data-type.ts";
import { Expr, type ExprLike, type NamesOf } from "./expr.ts";
import type { CaseNode } from "./node.ts";
import type { Int64, Literal } from "./static-types.ts";
import { callNode, valueNode } from "./to-node.ts";

/** The column of this name. A name that the compiler does not know is checked when the query runs. */
export function col<Name extends string>(name: Name): Expr<string extends Name ? never : Name, { column: Name }> {
  if (typeof name !== "string") throw new SheafError("TYPE", `col takes a column's name, not a ${typeof name}.`);
  return new Expr({ op: "column", name });
}

/** A constant. Without a type, it takes that of the column that it meets, where it fits exactly. */
export function lit<const V extends Literal>(value: V): Expr<never, { literal: V }>;
export function lit<T extends DataType>(value: unknown, type: T): Expr<never, T>;
export function lit(value: unknown, type?: DataType): Expr<never> {
  return new Expr(valueNode(type === undefined ? value : scalar(value, type)));
}

/** Any registry function, the user's own included. A grouped aggregate works with or without its `hash_`. */
export function call<const Args extends readonly ExprLike[] = []>(
  name: string,
  args?: Args,
  options?: object | null,
): Expr<NamesOf<Args[number]>, DataType> {
  if (args !== undefined && !Array.isArray(args)) {
    throw new SheafError("INVALID", `Pass the arguments of ${name} as a list: [col(name)].`);
  }
  return new Expr(callNode(name, args ?? [], options));
}

/** The aggregate that counts rows. */
export function countRows(): Expr<never, Int64> {
  return new Expr(callNode("count_all", []));
}

/** Each row's place in its window, from 1. */
export function rowNumber(): Expr<never, Int64> {
  return new Expr(callNode("window_row_number", []));
}

/** Starts `when(condition).then(value)`, which more `when`s and an `otherwise` may follow. */
export function when<X extends ExprLike>(condition: X): When<NamesOf<X>> {
  return new When([], condition);
}

export class When<out Names extends string> {
  readonly kind = "when";
  readonly #branches: CaseNode["branches"];
  readonly #condition: ExprLike;

  /** @internal Start from `when`. */
  constructor(branches: CaseNode["branches"], condition: ExprLike) {
    this.#branches = branches;
    this.#condition = condition;
  }

  then<X extends ExprLike>(value: X): Then<Names | NamesOf<X>> {
    return new Then([...this.#branches, { condition: valueNode(this.#condition), value: valueNode(value) }]);
  }
}

/** The value of the first branch whose condition is true. Without an `otherwise`, the other rows are null. */
export class Then<out Names extends string> extends Expr<Names, DataType> {
  readonly #branches: CaseNode["branches"];

  /** @internal Start from `when`. */
  constructor(branches: CaseNode["branches"]) {
    super({ op: "case", branches, otherwise: valueNode(null) });
    this.#branches = branches;
  }

  when<X extends ExprLike>(condition: X): When<Names | NamesOf<X>> {
    return new When(this.#branches, condition);
  }

  otherwise<X extends ExprLike>(value: X): Expr<Names | NamesOf<X>, DataType> {
    return new Expr({ op: "case", branches: this.#branches, otherwise: valueNode(value) });
  }
}
