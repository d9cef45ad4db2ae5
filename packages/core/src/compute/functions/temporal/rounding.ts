/** Times rounded to a multiple of a unit. A timestamp with a zone is rounded on its local clock. */
import { SECONDS_PER_DAY } from "../../../types/time/units.ts";
import { forEachTime, tickOf, zoneOf } from "../../cast/clock.ts";
import { showRow } from "../../cast/conversion.ts";
import { fillBlocks, tickBlocks } from "../../cast/tick-blocks.ts";
import { type ScalarFunction, scalarFunction } from "../../exec/declare.ts";
import type { Batch } from "../../exec/kernel.ts";
import {
  booleanOption,
  choiceOption,
  customOption,
  integerOption,
  type ParsedOptions,
  withDefault,
} from "../../exec/options.ts";
import { CALENDAR_UNITS, evenSpacing, gridOf, type Moment } from "./grids.ts";
import { datedOrTimed, localClock, weekStartsMonday } from "./inputs.ts";
import { timeStore } from "./store-time.ts";

type Direction = "floor" | "ceil" | "round";

const MAX_MULTIPLE = 0x7fffffff;

const options = {
  multiple: withDefault(
    customOption<number>("integer", "How many units make one step.", "an integer from 1 to 2,147,483,647", (value) => {
      const multiple = integerOption("", 1).parse(value);
      return multiple !== undefined && multiple <= MAX_MULTIPLE ? multiple : undefined;
    }),
    1,
  ),
  unit: withDefault(choiceOption("The unit of a step.", CALENDAR_UNITS), "day"),
  weekStartsMonday,
  ceilIsStrictlyGreater: withDefault(booleanOption("The ceiling of a time on a boundary is the next boundary."), false),
  calendarBasedOrigin: withDefault(
    booleanOption("Count steps from the start of the next larger unit, not from 1970."),
    false,
  ),
};

type RoundBatch = Batch<ParsedOptions<typeof options>>;

/* @__NO_SIDE_EFFECTS__ */
function rounding(direction: Direction, summary: string): ScalarFunction<readonly ["timestamps"], typeof options> {
  return scalarFunction({
    name: `${direction}_temporal`,
    summary,
    parameters: ["timestamps"],
    options,
    kernels: [
      {
        inputs: [datedOrTimed],
        output: ([type]) => type,
        nulls: "propagate",
        fill: (batch, out) => roundRows(batch, out, direction),
      },
    ],
  });
}

export const floorTemporal = rounding(
  "floor",
  "Rounds each time down to a multiple of a unit, such as 15 minutes or a month.",
);
export const ceilTemporal = rounding(
  "ceil",
  "Rounds each time up to a multiple of a unit, such as 15 minutes or a month.",
);
export const roundTemporal = rounding(
  "round",
  "Rounds each time to the nearest multiple of a unit, and a tie upwards.",
);

function roundRows(batch: RoundBatch, out: Uint8Array, direction: Direction): void {
  const { args, type } = batch;
  if (roundBySimd(batch, out, direction)) return;
  const grid = gridOf(batch.options, tickOf(type));
  const strict = batch.options.ceilIsStrictlyGreater || grid.alwaysAdvances;
  const clock = localClock(args[0]);
  const store = timeStore(batch, out);
  const instantOf = instantFinder(batch);
  const time: Moment = { seconds: 0, nanoseconds: 0 };

  forEachTime(args[0], clock, (row, i) => {
    time.seconds = clock.days[i] * SECONDS_PER_DAY + clock.seconds[i];
    time.nanoseconds = clock.nanoseconds[i];
    const seconds = time.seconds - clock.offsets[i];
    grid.floor(time);
    const floorSeconds = instantOf(time.seconds, row);
    const floorNanoseconds = time.nanoseconds;
    const pastFloor = (seconds - floorSeconds) * 1e9 + (clock.nanoseconds[i] - floorNanoseconds);
    if (direction === "floor" || (pastFloor <= 0 && !strict)) return store(row, floorSeconds, floorNanoseconds);

    grid.advance(time);
    const ceilSeconds = instantOf(time.seconds, row);
    const pastMiddle =
      (seconds - floorSeconds + (seconds - ceilSeconds)) * 1e9 +
      (2 * clock.nanoseconds[i] - floorNanoseconds - time.nanoseconds);
    if (direction === "ceil" || pastMiddle >= 0) store(row, ceilSeconds, time.nanoseconds);
    else store(row, floorSeconds, floorNanoseconds);
  });
}

function roundBySimd({ args, length, type, options }: RoundBatch, out: Uint8Array, direction: Direction): boolean {
  const spacing = evenSpacing(options, tickOf(type));
  const blocks = spacing && tickBlocks(args[0]);
  if (spacing === undefined || blocks === undefined) return false;
  const { step, origin } = spacing;
  const lead = { floor: 0, ceil: options.ceilIsStrictlyGreater ? step : step - 1, round: Math.floor(step / 2) }[
    direction
  ];
  return fillBlocks(blocks, length, out, (start, count) => blocks.boundaries(start, count, step, origin, lead));
}

/** As in Arrow, a boundary that the zone's clocks skip or show twice is an error. */
function instantFinder({ args, type, fail }: Batch): (local: number, row: number) => number {
  const zone = zoneOf(type);
  return (local, row) => {
    if (zone === undefined) return local;
    const offset = zone.offsetOfLocal(local, "earliest");
    if (offset === zone.offsetOfLocal(local, "latest")) return local - offset;
    const problem = `a time that ${Number.isNaN(offset) ? "does not exist" : "occurs twice"} in ${zone.name}`;
    return fail(
      row,
      `${showRow(args[0], row)} rounds to ${problem}. Round its local_timestamp, or cast it to UTC first.`,
    );
  };
}
