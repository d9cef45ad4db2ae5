import type { ReadSettings } from "@sheaf/core";
import { type ReactNode, useState } from "react";
import { SelectField, TextField } from "../../common/fields.tsx";
import { PopoverButton, SmallForm } from "../../common/popover-button.tsx";

type Choice = readonly [value: string | boolean, label: string];
const same = (...values: string[]): Choice[] => values.map((value) => [value, value]);

const SELECTS: readonly { key: keyof ReadSettings; label: string; formats?: RegExp; choices: readonly Choice[] }[] = [
  { key: "format", label: "Format", choices: same("arrow", "parquet", "json", "jsonl", "csv", "tsv") },
  {
    key: "encoding",
    label: "Encoding",
    formats: /sv|json/,
    choices: same("utf-8", "utf-16le", "windows-1252", "windows-1250", "windows-1251", "shift_jis", "gbk"),
  },
  {
    key: "separator",
    label: "Separator",
    formats: /sv/,
    choices: [
      [",", "comma"],
      [";", "semicolon"],
      ["\t", "tab"],
      ["|", "bar"],
    ],
  },
  {
    key: "header",
    label: "First row",
    formats: /sv/,
    choices: [
      [true, "names"],
      [false, "data"],
    ],
  },
  {
    key: "decimalMark",
    label: "Decimal mark",
    formats: /sv/,
    choices: [
      [".", "point"],
      [",", "comma"],
    ],
  },
  {
    key: "dateOrder",
    label: "Dates",
    formats: /sv|json/,
    choices: [
      ["dmy", "day first"],
      ["mdy", "month first"],
      ["ymd", "year first"],
    ],
  },
  {
    key: "layout",
    label: "Layout",
    formats: /json/,
    choices: same("rows", "lines", "arrays", "values", "columns", "index", "split"),
  },
];

interface ReadSettingsProps {
  /** What the user has set. */
  readonly given: ReadSettings;
  /** What the file was last read by. */
  readonly found: ReadSettings;
  readonly onChange: (settings: ReadSettings) => void;
}

export function ReadSettingsButton({ onChange, ...props }: ReadSettingsProps): ReactNode {
  return (
    <PopoverButton label="Read as…">
      {(close) => (
        <SettingsForm
          {...props}
          onChange={(settings) => {
            close();
            onChange(settings);
          }}
        />
      )}
    </PopoverButton>
  );
}

function SettingsForm({ given, found, onChange }: ReadSettingsProps): ReactNode {
  const [settings, setSettings] = useState(given);
  const set = (key: keyof ReadSettings, value: unknown): void => setSettings({ ...settings, [key]: value });
  const format = settings.format ?? found.format ?? "";
  return (
    <SmallForm action="Read again" onSubmit={() => onChange(settings)}>
      {SELECTS.filter(({ formats }) => formats?.test(format) ?? true).map(({ key, label, choices }) => {
        const guess = given[key] === undefined ? choices.find(([value]) => value === found[key])?.[1] : undefined;
        return (
          <SelectField
            key={key}
            label={label}
            value={choices.find(([value]) => value === settings[key])?.[1] ?? ""}
            choices={[["", guess ? `Detected: ${guess}` : "Detect"], ...choices.map(([, text]) => text)]}
            onChange={(text) => set(key, choices.find((choice) => choice[1] === text)?.[0])}
          />
        );
      })}
      {format.endsWith("sv") && (
        <TextField
          label="Lines to skip"
          value={String(settings.skipLines ?? "")}
          placeholder={String(found.skipLines ?? 0)}
          onChange={(text) => set("skipLines", /^\d+$/.test(text) ? Number(text) : undefined)}
        />
      )}
      {format === "json" && (
        <TextField
          label="Path to the rows"
          value={[settings.path ?? []].flat().join(".")}
          placeholder={[found.path ?? []].flat().join(".")}
          onChange={(text) => set("path", text || undefined)}
        />
      )}
    </SmallForm>
  );
}
