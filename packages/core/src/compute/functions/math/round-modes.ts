/** Arrow's ten ways to round, and how each treats a float. */
import type { RoundMode } from "../../../types/values/decimal-math.ts";
import { choiceOption, withDefault } from "../../exec/options.ts";

/** The "half" modes go to the nearer neighbour, and name only what happens in a tie. */
const ROUND_MODES = [
  "down",
  "up",
  "towards_zero",
  "towards_infinity",
  "half_down",
  "half_up",
  "half_towards_zero",
  "half_towards_infinity",
  "half_to_even",
  "half_to_odd",
] as const;

export const roundModeOption = withDefault(
  choiceOption("Which way to round, and to break ties.", ROUND_MODES),
  "half_to_even",
);

/** Bits of `Rule.upWhen`: a value is negative or not, and the neighbour below it is even or odd. */
const NEGATIVE_EVEN = 1;
const NEGATIVE_ODD = 2;
const POSITIVE_EVEN = 4;
const POSITIVE_ODD = 8;

/** A mode as numbers, so that one loop serves all of them. */
export interface Rule {
  readonly toNearest: boolean;
  readonly upWhen: number;
}

export function ruleOf(mode: RoundMode): Rule {
  const [negative, positive] = [NEGATIVE_EVEN | NEGATIVE_ODD, POSITIVE_EVEN | POSITIVE_ODD];
  const upWhen: Record<string, number> = {
    down: 0,
    up: negative | positive,
    towards_zero: negative,
    towards_infinity: positive,
    to_even: NEGATIVE_ODD | POSITIVE_ODD,
    to_odd: NEGATIVE_EVEN | POSITIVE_EVEN,
  };
  return { toNearest: mode.startsWith("half_"), upWhen: upWhen[mode.replace("half_", "")] };
}

function goesUp({ upWhen }: Rule, isPositive: boolean, belowIsOdd: boolean): number {
  return (upWhen >> (2 * Number(isPositive) + Number(belowIsOdd))) & 1;
}

/** Rounds a float that is not whole. A negative one that goes up to zero keeps its sign. */
export function roundFloat(value: number, rule: Rule): number {
  const below = Math.floor(value);
  const middle = below + 0.5;
  const up = rule.toNearest && value !== middle ? Number(value > middle) : goesUp(rule, value > 0, (below & 1) === 1);
  return below === -1 ? -(1 - up) : below + up;
}
