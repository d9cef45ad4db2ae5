import type { Field, JoinKind } from "@sheaf/core";
import type { NamedTable } from "@sheaf/core/worker";
import { type ReactNode, useState } from "react";
import { SelectField } from "../common/fields.tsx";
import { SmallForm } from "../common/popover-button.tsx";

const KINDS: readonly (readonly [JoinKind, string])[] = [
  ["left outer", "All rows here"],
  ["inner", "Rows that match"],
  ["full outer", "All rows of both"],
  ["left anti", "Rows with no match"],
];

interface JoinFormProps {
  readonly fields: readonly Field[];
  readonly column: number;
  /** At least one. */
  readonly others: readonly NamedTable[];
  readonly onSubmit: (steps: readonly string[]) => void;
}

export function JoinForm({ fields, column, others, onSubmit }: JoinFormProps): ReactNode {
  const [chosen, setChosen] = useState<{ other?: string; on?: string; rightOn?: string }>({});
  const [how, setHow] = useState<JoinKind>("left outer");
  const other = others.find(({ name }) => name === chosen.other) ?? others[0];
  const [left, right] = [fields, other.fields].map((side) => side.map(({ name }) => name));
  const on = chosen.on ?? [left[column], ...left].find((name) => right.includes(name)) ?? left[column];
  const rightOn = chosen.rightOn ?? (right.includes(on) ? on : right[0]);

  const keys = `on: ${JSON.stringify(on)}${rightOn === on ? "" : `, rightOn: ${JSON.stringify(rightOn)}`}`;
  return (
    <SmallForm action="Add as code" onSubmit={() => onSubmit([`join(${other.name}, { ${keys}, how: "${how}" })`])}>
      <SelectField
        label="With"
        value={other.name}
        choices={others.map(({ name }) => name)}
        onChange={(name) => setChosen({ other: name })}
      />
      <SelectField label="Keep" value={how} choices={KINDS} onChange={setHow} />
      <SelectField label="Key here" value={on} choices={left} onChange={(name) => setChosen({ ...chosen, on: name })} />
      <SelectField
        label="Key there"
        value={rightOn}
        choices={right}
        onChange={(name) => setChosen({ ...chosen, rightOn: name })}
      />
    </SmallForm>
  );
}
