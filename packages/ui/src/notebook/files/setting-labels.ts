/** The reader's options as the "Read as…" form names them. */
export const SETTING_LABELS = {
  format: "Format",
  encoding: "Encoding",
  separator: "Separator",
  quote: "Quotes",
  escape: "Quotes inside quotes",
  header: "First row",
  skipLines: "Lines to skip",
  shortRows: "Short rows",
  keepEmptyRows: "Empty rows",
  decimalMark: "Decimal mark",
  dateOrder: "Dates",
  layout: "Layout",
  path: "Path to the rows",
  nullValues: "Words for null",
  types: "Column types",
};

export type SettingName = keyof typeof SETTING_LABELS;

const OPTION = new RegExp(`\\b(?:${Object.keys(SETTING_LABELS).join("|")})\\b`, "g");
const QUOTED = /"(?:[^"\\]|\\.)*"/g;
const ADVICE = /\b(?:The \w+(?: and \w+)? options? change|Choose one with the |[Pp]ass )/;

/** A reader's message ends with the option to pass. This ends it with the form's field, and leaves quoted data alone. */
export function inFormWords(message: string): string {
  const unquoted = message.replace(QUOTED, (text) => " ".repeat(text.length));
  const start = unquoted.search(ADVICE);
  const options = start < 0 ? [] : [...new Set(unquoted.slice(start).match(OPTION))];
  if (options.length === 0) return message;
  const fields = options.map((option) => `“${SETTING_LABELS[option as SettingName]}”`).join(" or ");
  return `${message.slice(0, start)}${message[start] === "p" ? "change" : "Change"} ${fields} under “Read as…”.`;
}
