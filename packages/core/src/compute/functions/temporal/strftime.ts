import type { DataType } from "../../../types/data-type.ts";
import { string } from "../../../types/flat-types.ts";
import { type CivilDate, civilFromDays, weekdayOf } from "../../../types/time/civil.ts";
import { SECONDS_PER_DAY, TICKS_PER_SECOND } from "../../../types/time/units.ts";
import { dayOfYearOf, ISO_WEEKS, weekNumberOf, weekYearOf } from "../../../types/time/weeks.ts";
import { abbreviator } from "../../../types/time/zone-names.ts";
import { forEachTime, unitOf, zoneOf } from "../../cast/clock.ts";
import { TextWriter } from "../../cast/text-writer.ts";
import { writeOffset, writeSeconds } from "../../cast/to-text.ts";
import { scalarFunction } from "../../exec/declare.ts";
import type { Context, Run } from "../../exec/kernel.ts";
import { choiceOption, stringOption, withDefault } from "../../exec/options.ts";
import { MONTH_NAMES, type Piece, splitFormat, WEEKDAY_NAMES } from "./directives.ts";
import { datedOrTimed, localClock, refuseWithoutZone } from "./inputs.ts";

/** One row, on its local clock. */
interface Time {
  readonly date: CivilDate;
  readonly days: number;
  readonly seconds: number;
  readonly nanoseconds: number;
  readonly offset: number;
}

type Printer = (writer: TextWriter, time: Time) => void;

export const strftime = scalarFunction({
  name: "strftime",
  summary: "Writes each time as text, by a format with directives such as %Y and %H.",
  parameters: ["timestamps"],
  options: {
    format: withDefault(stringOption("The format. %S has as many decimals as the unit."), "%Y-%m-%dT%H:%M:%S"),
    locale: withDefault(choiceOption("The locale of names. Both choices are English.", ["C", "POSIX"]), "C"),
  },
  kernels: [{ inputs: [datedOrTimed], output: string(), nulls: "propagate", prepare }],
});

/** The directives that print a number: its width, and how to find it. */
const NUMBERS: Readonly<Record<string, [width: number, value: (time: Time) => number] | undefined>> = {
  C: [2, ({ date }) => Math.floor(date.year / 100)],
  d: [2, ({ date }) => date.day],
  g: [2, ({ days }) => Math.abs(weekYearOf(days, ISO_WEEKS)) % 100],
  G: [4, ({ days }) => weekYearOf(days, ISO_WEEKS)],
  H: [2, ({ seconds }) => (seconds / 3600) | 0],
  I: [2, ({ seconds }) => ((seconds / 3600) | 0) % 12 || 12],
  j: [3, ({ days }) => dayOfYearOf(days)],
  m: [2, ({ date }) => date.month],
  M: [2, ({ seconds }) => ((seconds / 60) | 0) % 60],
  u: [1, ({ days }) => weekdayOf(days) + 1],
  U: [2, ({ days }) => fullWeekOf(days, false)],
  V: [2, ({ days }) => weekNumberOf(days, ISO_WEEKS)],
  w: [1, ({ days }) => weekdayOf(days + 1)],
  W: [2, ({ days }) => fullWeekOf(days, true)],
  y: [2, ({ date }) => Math.abs(date.year) % 100],
  Y: [4, ({ date }) => date.year],
};

const WORDS: Readonly<Record<string, ((time: Time) => string) | undefined>> = {
  a: ({ days }) => WEEKDAY_NAMES[weekdayOf(days)].slice(0, 3),
  A: ({ days }) => WEEKDAY_NAMES[weekdayOf(days)],
  b: ({ date }) => MONTH_NAMES[date.month - 1].slice(0, 3),
  B: ({ date }) => MONTH_NAMES[date.month - 1],
  e: ({ date }) => String(date.day).padStart(2),
  p: ({ seconds }) => (seconds < SECONDS_PER_DAY / 2 ? "AM" : "PM"),
};

function prepare({ types, options }: Context<{ readonly format: string }>): Run<unknown> {
  const pieces = splitFormat(options.format, /%[EO]?[A-Za-z%]/);
  let known: Printer[] | undefined;
  return ({ args, length }) => {
    // Made with the first rows, since Arrow lets any format pass on an empty column.
    const printers = (known ??= pieces.map((piece) => printerOf(piece, types[0])));
    const clock = localClock(args[0]);
    const writer = new TextWriter(length, 2 * options.format.length);
    forEachTime(args[0], clock, (row, i) => {
      const days = clock.days[i];
      const time = {
        date: civilFromDays(days),
        days,
        seconds: clock.seconds[i],
        nanoseconds: clock.nanoseconds[i],
        offset: clock.offsets[i],
      };
      writer.startRow(row);
      for (const print of printers) print(writer, time);
    });
    return writer.finish(string(), null);
  };
}

/** A directive that Arrow does not know is printed as it stands. */
function printerOf({ text, letter, modified }: Piece, type: DataType): Printer {
  const [width, number] = NUMBERS[letter] ?? [];
  if (number) return (writer, time) => writer.integer(number(time), width);
  const word = WORDS[letter];
  if (word) return (writer, time) => writer.text(word(time));
  const unit = unitOf(type);
  switch (letter) {
    case "S":
      return (writer, { seconds, nanoseconds }) => writeSeconds(writer, seconds, nanoseconds, modified ? "s" : unit);
    case "Q":
      return (writer, time) => writer.integer((time.seconds * 1e9 + time.nanoseconds) / (1e9 / TICKS_PER_SECOND[unit]));
    case "q":
      return (writer) => writer.text(unit.replace("u", "µ"));
    case "z":
    case "Z":
      return zonePrinter(letter, modified, type);
    default:
      return (writer) => writer.text(text);
  }
}

function zonePrinter(letter: string, modified: boolean, type: DataType): Printer {
  const zone = zoneOf(type);
  if (zone === undefined) return refuseWithoutZone(`strftime: %${letter}`);
  if (letter === "z") return (writer, { offset }) => writeOffset(writer, offset, modified ? ":" : "");
  const abbreviate = abbreviator(zone);
  return (writer, { days, seconds, offset }) => writer.text(abbreviate(days * SECONDS_PER_DAY + seconds - offset));
}

function fullWeekOf(days: number, weekStartsMonday: boolean): number {
  return weekNumberOf(days, { weekStartsMonday, countFromZero: true, firstWeekIsFullyInYear: true });
}
