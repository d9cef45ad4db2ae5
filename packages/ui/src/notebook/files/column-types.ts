import { bool, type DataType, date32, float64, int64, string, timestamp } from "@sheaf/core";
import type { OpenOptions } from "@sheaf/core/worker";
import type { ColumnTypeName, FileSettings } from "../model/document.ts";

/** The types that a column of a CSV or JSON file can be given. */
export const COLUMN_TYPES: Record<ColumnTypeName, () => DataType> = {
  text: string,
  integer: int64,
  number: float64,
  boolean: bool,
  date: date32,
  timestamp: () => timestamp("us"),
};

export function readerSettingsOf({ columnTypes = [], ...settings }: FileSettings = {}): OpenOptions["settings"] {
  if (columnTypes.length === 0) return settings;
  return {
    ...settings,
    types: Object.fromEntries(columnTypes.map(({ column, type }) => [column, COLUMN_TYPES[type]()])),
  };
}
