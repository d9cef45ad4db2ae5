import { SheafError, withPlace } from "../../base/error.ts";
import { suggest } from "../../base/suggest.ts";
import { plainTypeOf } from "../../compute/exec/decode.ts";
import type { Scalar } from "../../data/scalar.ts";
import { formatType } from "../../types/format-type.ts";
import { isDecimal, isNumeric, isTemporal } from "../../types/predicates.ts";
import type { Literal } from "../expr/static-types.ts";
import { asList } from "../expr/to-node.ts";
import { bindCall, castTo, unify } from "../plan/bind-call.ts";
import { findColumn, type Ids } from "../plan/bind.ts";
import { settle } from "../plan/literals.ts";
import { keep, type Named, nullable, project } from "../plan/operators.ts";
import type { AsofJoinPlan, BoundExpr, JoinKind, Plan, PlanColumn } from "../plan/plan.ts";
import { referTo } from "../plan/walk.ts";
import { refuseRepeats } from "./selection.ts";

type OneOrMore<Name> = Name | readonly Name[];

export interface JoinOptions<Left extends string = string, Right extends string = string> {
  /** The key columns. A cross join has none. */
  readonly on?: OneOrMore<Left>;
  /** The right side's key columns, where their names differ. */
  readonly rightOn?: OneOrMore<Right>;
  /** The default is "left outer". */
  readonly how?: JoinKind | "cross";
  /** Added to the left and the right name of columns that both sides have. The default is `["", "_right"]`. */
  readonly suffixes?: readonly [string, string];
}

export interface AsofJoinOptions<Left extends string = string, Right extends string = string> {
  /** The number or time to match. Neither side needs to be sorted. */
  readonly on: Left;
  readonly rightOn?: Right;
  /** Columns that must be equal. */
  readonly by?: OneOrMore<Left>;
  readonly rightBy?: OneOrMore<Right>;
  /** "backward", the default, takes the last right row at or before the left one. "nearest" prefers it in a tie. */
  readonly direction?: AsofJoinPlan["direction"];
  /** The greatest distance of a match: a number, or a Duration for times. */
  readonly tolerance?: Literal;
  readonly suffixes?: readonly [string, string];
}

const KINDS = [
  "inner",
  "left outer",
  "right outer",
  "full outer",
  "left semi",
  "right semi",
  "left anti",
  "right anti",
];

interface Keys {
  readonly left: readonly PlanColumn[];
  readonly right: readonly PlanColumn[];
  readonly leftKeys: readonly BoundExpr[];
  readonly rightKeys: readonly BoundExpr[];
}

/** Each key appears once, under the left name, or the right name in a right outer join. */
export function join(left: Plan, right: Plan, options: JoinOptions, ids: Ids): Plan {
  checkChoices("join", "option", Object.keys(options), ["on", "rightOn", "how", "suffixes"]);
  const kind = options.how ?? "left outer";
  checkChoices("join", "kind", [kind], [...KINDS, "cross"]);
  const keys = bindKeys(left, right, asList(options.on), asList(options.rightOn ?? options.on));
  if ((kind === "cross") !== (keys.left.length === 0)) {
    throw new SheafError("INVALID", `A join takes keys, as in { on: "id" }, unless it is { how: "cross" }.`);
  }
  const how = kind === "cross" ? "inner" : kind;
  const { leftKeys, rightKeys } = keys;
  const operator = { op: "join", left, right, how, leftKeys, rightKeys } as const;
  if (!/inner|outer/.test(how)) return { ...operator, columns: (how.startsWith("left") ? left : right).columns };

  const columns = [
    ...(how === "right outer" || how === "full outer" ? left.columns.map(nullable) : left.columns),
    ...(how === "left outer" || how === "full outer" ? right.columns.map(nullable) : right.columns),
  ];
  const leftOutputs = left.columns.flatMap((column): Named[] => {
    const key = keys.left.indexOf(column);
    if (key < 0 || how === "inner" || how === "left outer") return [keep(column)];
    return how === "right outer"
      ? []
      : [{ ...keep(column), expr: bindCall("coalesce", [leftKeys[key], rightKeys[key]]) }];
  });
  const rightOutputs = right.columns
    .filter((column) => how === "right outer" || !keys.right.includes(column))
    .map(keep);
  return project({ ...operator, columns }, withSuffixes(leftOutputs, rightOutputs, options.suffixes), ids);
}

export function joinAsof(left: Plan, right: Plan, options: AsofJoinOptions, ids: Ids): Plan {
  const known = ["on", "rightOn", "by", "rightBy", "direction", "tolerance", "suffixes"];
  checkChoices("joinAsof", "option", Object.keys(options), known);
  const { direction = "backward" } = options;
  checkChoices("joinAsof", "direction", [direction], ["backward", "forward", "nearest"]);
  const by = bindKeys(left, right, asList(options.by), asList(options.rightBy ?? options.by));
  const on = bindKeys(left, right, [options.on], [options.rightOn ?? options.on]);
  const type = plainTypeOf(on.leftKeys[0].type);
  if (!isNumeric(type) && !isDecimal(type) && !isTemporal(type)) {
    throw new SheafError("TYPE", `joinAsof matches on a number or a time, not on ${formatType(type)}.`);
  }
  const [leftOn, rightOn] = [on.leftKeys[0], on.rightKeys[0]].map((key) => castTo(key, type));
  const tolerance = options.tolerance == null ? undefined : bindTolerance(options.tolerance, leftOn);
  const columns = [...left.columns, ...right.columns.map(nullable)];
  const { leftKeys, rightKeys } = by;
  const operator: Plan = {
    op: "asof",
    left,
    right,
    leftKeys,
    rightKeys,
    leftOn,
    rightOn,
    direction,
    tolerance,
    columns,
  };
  const matched = on.left[0].field.name === on.right[0].field.name ? [...by.right, ...on.right] : by.right;
  const rightOutputs = right.columns.filter((column) => !matched.includes(column)).map(keep);
  return project(operator, withSuffixes(left.columns.map(keep), rightOutputs, options.suffixes), ids);
}

function bindTolerance(value: Literal, on: BoundExpr): Scalar {
  return withPlace("The tolerance of joinAsof", () => {
    const distance = bindCall("subtract", [on, on]);
    const tolerance = settle({ op: "untyped", value }, distance.type);
    bindCall("less_equal", [distance, tolerance]);
    return (tolerance as BoundExpr & { op: "literal" }).value;
  });
}

function bindKeys(leftPlan: Plan, rightPlan: Plan, leftNames: readonly string[], rightNames: readonly string[]): Keys {
  if (leftNames.length !== rightNames.length) {
    throw new SheafError("INVALID", `The join has ${leftNames.length} left and ${rightNames.length} right keys.`);
  }
  const left = withPlace("Left side of the join", () => leftNames.map((name) => findColumn(leftPlan.columns, name)));
  const right = withPlace("Right side of the join", () =>
    rightNames.map((name) => findColumn(rightPlan.columns, name)),
  );
  const pairs = left.map((column, i) =>
    unify(
      [referTo(column), referTo(right[i])],
      `The join keys ${JSON.stringify(leftNames[i])} and ${JSON.stringify(rightNames[i])}`,
    ),
  );
  return { left, right, leftKeys: pairs.map((pair) => pair[0]), rightKeys: pairs.map((pair) => pair[1]) };
}

function withSuffixes(left: Named[], right: Named[], suffixes: readonly [string, string] = ["", "_right"]): Named[] {
  const names = [left, right].map((side) => new Set(side.map(({ name }) => name)));
  const suffixed = new Set<string>();
  const outputs = [left, right].flatMap((side, i) =>
    side.map(({ name, expr }) => {
      if (!names[1 - i].has(name) || suffixes[i] === "") return { name, expr };
      suffixed.add(name + suffixes[i]);
      return { name: name + suffixes[i], expr };
    }),
  );
  const affected = outputs.filter(({ name }) => suffixed.has(name));
  refuseRepeats("With these suffixes, the join", affected);
  return outputs;
}

function checkChoices(verb: string, what: string, given: readonly string[], known: readonly string[]): void {
  const wrong = given.find((name) => !known.includes(name));
  if (wrong === undefined) return;
  const choices = `It takes ${known.map((name) => `"${name}"`).join(", ")}.`;
  throw new SheafError(
    "INVALID",
    `${verb} has no ${what} ${JSON.stringify(wrong)}.${suggest(wrong, known)} ${choices}`,
  );
}
