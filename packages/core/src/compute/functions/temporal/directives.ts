/** The format strings that strftime and strptime share, in the C locale. */

export const MONTH_NAMES = [
  "January",
  "February",
  "March",
  "April",
  "May",
  "June",
  "July",
  "August",
  "September",
  "October",
  "November",
  "December",
];
export const WEEKDAY_NAMES = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];

/** Directives that stand for others. %OS is the whole seconds, where strftime gives %S a fraction. */
const SHORTHANDS: Readonly<Record<string, string | undefined>> = {
  c: "%a %b %e %H:%M:%OS %Y",
  D: "%m/%d/%y",
  F: "%Y-%m-%d",
  h: "%b",
  n: "\n",
  r: "%I:%M:%OS %p",
  R: "%H:%M",
  t: "\t",
  T: "%H:%M:%S",
  x: "%m/%d/%y",
  X: "%H:%M:%OS",
};

export interface Piece {
  /** As it was written. */
  readonly text: string;
  /** The directive's last character, or "" for plain text. */
  readonly letter: string;
  /** Whether E or O comes before the letter. */
  readonly modified: boolean;
}

/** `directive` matches one directive, and has no groups. */
export function splitFormat(format: string, directive: RegExp): Piece[] {
  return format.split(new RegExp(`(${directive.source})`)).flatMap((text, i): Piece[] => {
    if (i % 2 === 0) return text === "" ? [] : [{ text, letter: "", modified: false }];
    if (text === "%%") return [{ text: "%", letter: "", modified: false }];
    const letter = text.slice(-1);
    const longhand = SHORTHANDS[letter];
    return longhand ? splitFormat(longhand, directive) : [{ text, letter, modified: /[EO].$/.test(text) }];
  });
}
