/** What is typed into the function form, as the values that a function takes. */
import {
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
  timestamp,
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

export function parseOption({ kind }: OptionInfo, text: string): unknown {
  switch (kind) {
    case "string":
    case "choice":
      return text;
    case "type":
      return typeChoices().find((type) => formatType(type) === text);
    case "list":
    case "values":
      return (text.match(/\s*"[^"]*"\s*|[^,]+/g) ?? []).map((item) => parseLiteral(item.trim()));
    default:
      return parseLiteral(text);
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
