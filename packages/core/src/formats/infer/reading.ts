import type { DataType } from "../../types/data-type.ts";
import type { Workspace } from "../scan/workspace.ts";

/** Writes the value that a text spells to the address `out`. False if it spells none. */
export type Parse = (bytes: Uint8Array, start: number, end: number, space: Workspace, out: number) => boolean;

/** One way to read a column's texts as values of a fixed width. A column takes the first of a list that fits it all. */
export interface Reading {
  readonly type: DataType;
  readonly parse: Parse;
  /** The arguments with which the `readValues` kernel does the usual spellings. It accepts no more than `parse`. */
  readonly fast?: readonly [spelling: number, variant: number];
  /** A reading whose texts this one also accepts, with the same values. */
  readonly covers?: Reading;
  readonly guess?: Guess;
}

/** What a reading assumes beyond the standard spellings. */
export interface Guess {
  readonly setting: "decimalMark" | "dateOrder";
  readonly value: string;
  /** Ends the sentence "The column was read with…". Left out for what needs no mention unless it is in doubt. */
  readonly description?: string;
  readonly doubt?: Doubt;
}

/** A rival reading gives other values for the same texts, until one of them rules it out. */
export interface Doubt {
  readonly isOpenIn: (text: string) => boolean;
  readonly isSettledBy: (text: string) => boolean;
  /** Whether a column that never settles it stays text, rather than being read with a warning. */
  readonly keepsText: boolean;
}
