/** ISO 8601 dates and times, in the forms that Arrow reads. */
import { storeProduct } from "../memory/wide-integer.ts";
import type { TimeUnit } from "../types/data-type.ts";
import { daysFromCivil, isValidDate } from "../types/time/civil.ts";
import { FRACTION_DIGITS, SECONDS_PER_DAY, TICKS_PER_SECOND } from "../types/time/units.ts";
import { parseDigits } from "./parse-integer.ts";
import { EXACT_POWERS } from "./scan-number.ts";

const SPACE = 0x20;
const PLUS = 0x2b;
const MINUS = 0x2d;
const POINT = 0x2e;
const COLON = 0x3a;
const UPPER_T = 0x54;
const UPPER_Z = 0x5a;
const DATE_LENGTH = 10;

export interface ScannedTime {
  /** From 1970 for a timestamp, in UTC if it is `zoned`. From midnight for a time. */
  seconds: number;
  /** The digits after the point, as a whole number, and how many there are. */
  fraction: number;
  fractionDigits: number;
  /** Whether the text ends in Z or an offset. */
  zoned: boolean;
}

const scanned: ScannedTime = { seconds: 0, fraction: 0, fractionDigits: 0, zoned: false };

/** Days from 1970 for YYYY-MM-DD, or NaN. */
export function parseDate(bytes: Uint8Array, start: number, end: number): number {
  if (end - start !== DATE_LENGTH || bytes[start + 4] !== MINUS || bytes[start + 7] !== MINUS) return NaN;
  const century = twoDigits(bytes, start);
  const year = twoDigits(bytes, start + 2);
  const month = twoDigits(bytes, start + 5);
  const day = twoDigits(bytes, start + 8);
  const valid = century < 100 && year < 100 && isValidDate(century * 100 + year, month, day);
  return valid ? daysFromCivil(century * 100 + year, month, day) : NaN;
}

/** Ticks from midnight for HH:MM, HH:MM:SS or HH:MM:SS.fraction. NaN for other text, or more digits than the unit has. */
export function parseTime(bytes: Uint8Array, start: number, end: number, unit: TimeUnit): number {
  if (end - start < 5 || !scanClock(bytes, start, end)) return NaN;
  return scanned.seconds * TICKS_PER_SECOND[unit] + fractionTicks(scanned, unit);
}

/**
 * Reads a date, then optionally T or a space, HH[:MM[:SS[.fraction]]], and Z, ±HH[[:]MM] or ±HH:MM:SS. Null for other text. The
 * result is overwritten by the next call.
 */
export function scanTimestamp(bytes: Uint8Array, start: number, end: number): Readonly<ScannedTime> | null {
  const dateEnd = start + DATE_LENGTH;
  const days = end < dateEnd ? NaN : parseDate(bytes, start, dateEnd);
  if (Number.isNaN(days)) return null;
  if (end === dateEnd) {
    scanned.seconds = days * SECONDS_PER_DAY;
    scanned.fraction = scanned.fractionDigits = 0;
    scanned.zoned = false;
    return scanned;
  }
  const clockEnd = zoneStart(bytes, dateEnd + 3, end);
  const offset = clockEnd === end || bytes[clockEnd] === UPPER_Z ? 0 : parseZoneOffset(bytes, clockEnd, end);
  const separated = bytes[dateEnd] === UPPER_T || bytes[dateEnd] === SPACE;
  if (!separated || Number.isNaN(offset) || !scanClock(bytes, dateEnd + 1, clockEnd)) return null;
  scanned.seconds += days * SECONDS_PER_DAY - offset;
  scanned.zoned = clockEnd < end;
  return scanned;
}

/** Writes ticks of `unit` to two words from `at`. False if the unit is too coarse for the digits, or cannot reach the year. */
export function storeTimestamp(time: Readonly<ScannedTime>, unit: TimeUnit, words: Int32Array, at: number): boolean {
  return storeProduct(time.seconds, TICKS_PER_SECOND[unit], fractionTicks(time, unit), words, at);
}

function fractionTicks({ fraction, fractionDigits }: Readonly<ScannedTime>, unit: TimeUnit): number {
  const missing = FRACTION_DIGITS[unit] - fractionDigits;
  return missing < 0 ? NaN : fraction * EXACT_POWERS[missing];
}

function scanClock(bytes: Uint8Array, start: number, end: number): boolean {
  const length = end - start;
  const digits = Math.max(0, length - 9);
  if (length !== 2 && length !== 5 && length !== 8 && (digits < 1 || digits > 9)) return false;
  const hours = twoDigits(bytes, start);
  const minutes = length < 5 ? 0 : bytes[start + 2] === COLON ? twoDigits(bytes, start + 3) : 100;
  const seconds = length < 8 ? 0 : bytes[start + 5] === COLON ? twoDigits(bytes, start + 6) : 100;
  scanned.seconds = hours * 3600 + minutes * 60 + seconds;
  scanned.fraction = digits === 0 ? 0 : bytes[start + 8] === POINT ? parseDigits(bytes, start + 9, end) : -1;
  scanned.fractionDigits = digits;
  return hours < 24 && minutes < 60 && seconds < 60 && scanned.fraction >= 0;
}

/** Where Z or an offset starts, no earlier than `first`, or `end` if there is none. */
function zoneStart(bytes: Uint8Array, first: number, end: number): number {
  if (bytes[end - 1] === UPPER_Z) return end - 1;
  for (let at = Math.max(first, end - 9); at <= end - 3; at++) if (bytes[at] === PLUS || bytes[at] === MINUS) return at;
  return end;
}

function parseZoneOffset(bytes: Uint8Array, start: number, end: number): number {
  const length = end - start;
  if (length === 9) {
    // Arrow refuses seconds here, but local mean times have them, and they are printed.
    const seconds = bytes[end - 3] === COLON ? twoDigits(bytes, end - 2) : 100;
    return seconds > 59 ? NaN : parseZoneOffset(bytes, start, end - 3) + (bytes[start] === MINUS ? -seconds : seconds);
  }
  const hours = twoDigits(bytes, start + 1);
  const hasMinutes = length === 5 || (length === 6 && bytes[start + 3] === COLON);
  const minutes = hasMinutes ? twoDigits(bytes, end - 2) : length === 3 ? 0 : 100;
  if (hours > 23 || minutes > 59) return NaN;
  return (bytes[start] === MINUS ? -60 : 60) * (hours * 60 + minutes);
}

/** 100 if they are not digits. */
function twoDigits(bytes: Uint8Array, at: number): number {
  const tens = bytes[at] - 0x30;
  const ones = bytes[at + 1] - 0x30;
  return tens >>> 0 > 9 || ones >>> 0 > 9 ? 100 : tens * 10 + ones;
}
