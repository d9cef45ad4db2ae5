/** What is typed into the function form, as the values that a function takes. */
import {
  binary,
  bool,
  type DataType,
  date32,
  decimal128,
  float32,
  float64,
  formatType,
  int8,
  int16,
  int32,
  int64,
  type OptionInfo,
  string,
  time64,
  timestamp,
  uint8,
  uint16,
  uint32,
  uint64,
} from "@sheaf/core";

export function typeChoices(): DataType[] {
  return [
    string(),
    float64(),
    float32(),
    int64(),
    int32(),
    int16(),
    int8(),
    decimal128(18, 2),
    bool(),
    date32(),
    timestamp("s"),
    timestamp("ms"),
    timestamp("us"),
    timestamp("ns"),
    time64("us"),
    uint64(),
    uint32(),
    uint16(),
    uint8(),
    binary(),
  ];
}

/** A number, a boolean or null where the text spells one, and else the text. Quotes force text. */
export function parseLiteral(text: string): string | number | bigint | boolean | null {
  const word = text.trim();
  if (/^-?\d+$/.test(word) && !Number.isSafeInteger(Number(word))) return BigInt(word);
  if (/^-?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(word)) return Number(word);
  if (word === "true" || word === "false") return word === "true";
  return word === "null" ? null : (/^"(.*)"$/.exec(word)?.[1] ?? text);
}

/**
 * Lists are typed with commas. Anything nested, such as sort keys or metadata, is typed as JSON. The values to look for
 * in a column of text stay text.
 */
export function parseOption({ kind }: OptionInfo, text: string, isTextColumn: boolean): unknown {
  if (kind === "string" || kind === "choice") return text;
  if (kind === "type") return typeChoices().find((type) => formatType(type) === text);
  const parseItem = (item: string): unknown => {
    const value = parseLiteral(item);
    return isTextColumn && kind.startsWith("value") && value !== null && typeof value !== "string" ? item : value;
  };
  const json = /^\s*[[{]/.test(text) ? parseJson(text) : undefined;
  if (kind !== "list" && kind !== "values") return kind === "other" ? (json ?? parseItem(text)) : parseItem(text);
  if (json !== undefined) return Array.isArray(json) ? json : [json];
  return (text.match(/\s*"[^"]*"\s*|[^,]+/g) ?? []).map((item) => parseItem(item.trim()));
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** An option's default as the form shows it, or "" where it has none that can be typed. */
export function defaultText(option: OptionInfo): string {
  const items: unknown[] = [option.default].flat();
  return items.every((item) => ["string", "number", "boolean"].includes(typeof item)) ? items.join(", ") : "";
}

/** "skipNulls" and "...values" as labels. */
export function labelOf(name: string): string {
  const words = name.replace("...", "").replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return words.charAt(0).toUpperCase() + words.slice(1);
}
