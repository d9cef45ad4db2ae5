/** Between instants and wall-clock times. */
import { SheafError } from "../../../base/error.ts";
import { boolArray } from "../../../data/assemble.ts";
import { newBitmap, setBit } from "../../../memory/bitmap.ts";
import type { DataType } from "../../../types/data-type.ts";
import { bool, timestamp } from "../../../types/flat-types.ts";
import { SECONDS_PER_DAY } from "../../../types/time/units.ts";
import { timeZone } from "../../../types/time/zone.ts";
import { daylightTest } from "../../../types/time/zone-names.ts";
import { Clock, forEachTime, tickOf, unitOf, zoneOf } from "../../cast/clock.ts";
import { showRow } from "../../cast/conversion.ts";
import { scalarFunction } from "../../exec/declare.ts";
import type { Batch, Context, Run } from "../../exec/kernel.ts";
import { choiceOption, stringOption, withDefault } from "../../exec/options.ts";
import { anyTimestamp, localClock, refuseWithoutZone } from "./inputs.ts";
import { timeStore } from "./store-time.ts";

const CHOICES = ["raise", "earliest", "latest"] as const;

interface AssumeOptions {
  readonly timezone: string;
  readonly ambiguous: (typeof CHOICES)[number];
  readonly nonexistent: (typeof CHOICES)[number];
}

export const assumeTimezone = scalarFunction({
  name: "assume_timezone",
  summary: "Reads each wall-clock time as a time in the given zone, and gives that instant.",
  parameters: ["timestamps"],
  options: {
    timezone: stringOption("A zone name such as Europe/Paris, or an offset such as +05:30."),
    ambiguous: withDefault(choiceOption("What to do with a time that the zone's clocks show twice.", CHOICES), "raise"),
    nonexistent: withDefault(choiceOption("What to do with a time that the zone's clocks skip.", CHOICES), "raise"),
  },
  kernels: [{ inputs: [anyTimestamp], output: zonedType, nulls: "propagate", fill: writeInstants }],
});

export const localTimestamp = scalarFunction({
  name: "local_timestamp",
  summary: "The wall-clock time of each instant in its own zone, as a timestamp without a zone.",
  parameters: ["values"],
  kernels: [
    {
      inputs: [anyTimestamp],
      when: ([type]) => !zoneOf(type),
      output: ([type]) => type,
      nulls: "propagate",
      run: ({ args }) => args[0],
    },
    { inputs: [anyTimestamp], output: ([type]) => timestamp(unitOf(type)), nulls: "propagate", fill: writeLocalTimes },
  ],
});

export const isDst = scalarFunction({
  name: "is_dst",
  summary: "Whether daylight saving time is in force at each instant, in its own zone.",
  parameters: ["values"],
  kernels: [{ inputs: [anyTimestamp], output: bool(), nulls: "propagate", prepare: prepareDaylightTest }],
});

function zonedType([type]: readonly DataType[], { timezone }: AssumeOptions): DataType {
  return timestamp(unitOf(type), timeZone(timezone).name);
}

function writeInstants(batch: Batch<AssumeOptions>, out: Uint8Array): void {
  const [array] = batch.args;
  if (array.type.id === "timestamp" && array.type.tz) {
    const remedy = "Cast them to show the same instants in another zone.";
    throw new SheafError("INVALID", `assume_timezone: the timestamps are in ${array.type.tz} already. ${remedy}`);
  }
  const { timezone, ambiguous, nonexistent } = batch.options;
  const zone = timeZone(timezone);
  const clock = localClock(array);
  const store = timeStore(batch, out);
  const refuse = (row: number, problem: string, option: string): never =>
    batch.fail(row, `${showRow(array, row)} ${problem} in ${timezone}. Set ${option} to "earliest" or "latest".`);
  forEachTime(array, clock, (row, i) => {
    const local = clock.days[i] * SECONDS_PER_DAY + clock.seconds[i];
    const offset = zone.offsetOfLocal(local, ambiguous === "latest" ? "latest" : "earliest");
    if (Number.isNaN(offset)) {
      if (nonexistent === "raise") refuse(row, "does not exist", "nonexistent");
      return store(row, zone.transitionNear(local), nonexistent === "earliest" ? -tickOf(array.type) : 0);
    }
    if (ambiguous === "raise" && offset !== zone.offsetOfLocal(local, "latest"))
      refuse(row, "occurs twice", "ambiguous");
    store(row, local - offset, clock.nanoseconds[i]);
  });
}

function writeLocalTimes(batch: Batch, out: Uint8Array): void {
  const clock = localClock(batch.args[0]);
  const store = timeStore(batch, out);
  forEachTime(batch.args[0], clock, (row, i) =>
    store(row, clock.days[i] * SECONDS_PER_DAY + clock.seconds[i], clock.nanoseconds[i]),
  );
}

function prepareDaylightTest({ types }: Context<unknown>): Run<unknown> {
  const zone = zoneOf(types[0]);
  if (zone === undefined) return () => refuseWithoutZone("is_dst");
  const isDaylight = daylightTest(zone);
  return ({ args, length }) => {
    const clock = new Clock(args[0], undefined);
    const bits = newBitmap(length);
    forEachTime(args[0], clock, (row, i) => {
      if (isDaylight(clock.days[i] * SECONDS_PER_DAY + clock.seconds[i])) setBit(bits, row);
    });
    return boolArray(length, bits);
  };
}
