/** The options and inputs that aggregates share. */
import { isDecimal, isNumeric } from "../../../types/predicates.ts";
import { plainTypeOf } from "../../exec/decode.ts";
import type { TypeMatcher } from "../../exec/matchers.ts";
import { booleanOption, choiceOption, integerOption, type Option, withDefault } from "../../exec/options.ts";

/** When a group's result is null for want of values. */
export interface NullPolicy {
  readonly skipNulls: boolean;
  readonly minCount: number;
}

/* @__NO_SIDE_EFFECTS__ */
export function skipNullsOption(): Option<boolean, boolean, false> {
  return withDefault(booleanOption("Whether nulls are ignored. If not, one null makes the result null."), true);
}

/* @__NO_SIDE_EFFECTS__ */
export function minCountOption(byDefault: number): Option<number | bigint, number, false> {
  return withDefault(integerOption("With fewer values than this that are not null, the result is null.", 0), byDefault);
}

export const nullOptions = { skipNulls: skipNullsOption(), minCount: minCountOption(1) };

/** For the grouped functions that pick a value: Arrow accepts `minCount` there, and does not apply it. */
export const groupedPickOptions = {
  skipNulls: skipNullsOption(),
  minCount: /* @__PURE__ */ withDefault(/* @__PURE__ */ integerOption("Has no effect here, as in Arrow.", 0), 1),
};

export const countOptions = {
  mode: /* @__PURE__ */ withDefault(
    /* @__PURE__ */ choiceOption("Which values count.", ["only_valid", "only_null", "all"]),
    "only_valid",
  ),
};

export type CountMode = "only_valid" | "only_null" | "all";

export const anyNumber: TypeMatcher = {
  name: "integer | float | decimal",
  matches: (type) => isNumeric(type) || isDecimal(type),
};

/** Any type, once dictionaries, runs and views are decoded. An extension type is kept, since its values are. */
export const anyDecoded: TypeMatcher = {
  name: "any",
  matches: (type) => type.id === "extension" || plainTypeOf(type) === type,
};
