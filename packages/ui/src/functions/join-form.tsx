import type { JoinKind } from "@sheaf/core";
import type { Joining, NamedTable } from "@sheaf/core/worker";
import { Fragment, type ReactNode, useState } from "react";
import { SelectField } from "../common/fields.tsx";
import { ReshapeForm, type ReshapeProps } from "./reshape-form.tsx";

const KINDS: readonly (readonly [JoinKind, string])[] = [
  ["left outer", "All rows here"],
  ["inner", "Rows that match"],
  ["full outer", "All rows of both"],
  ["left anti", "Rows with no match"],
];
const NONE = "";

/** The indices of a column here and of one there. */
type KeyPair = readonly [number, number];

interface JoinFormProps extends ReshapeProps {
  /** At least one. */
  readonly others: readonly NamedTable[];
}

/** The list of keys ends in an empty choice, and choosing there adds a pair. */
export function JoinForm({ others, ...props }: JoinFormProps): ReactNode {
  const { table, column } = props;
  const [chosen, setChosen] = useState<{ readonly other?: string; readonly pairs?: readonly KeyPair[] }>({});
  const [how, setHow] = useState<JoinKind>("left outer");
  const other = others.find(({ name }) => name === chosen.other) ?? others[0];
  const [left, right] = [table, other].map(({ fields }) => fields.map(({ name }) => name));
  const [leftChoices, rightChoices] = [left, right].map((names) => names.map((name, i) => [String(i), name] as const));

  /** A column with its namesake there, or else with the first of its type. */
  const pairFor = (here: number): KeyPair => {
    const ofType = other.fields.findIndex(({ type }) => type.id === table.fields[here].type.id);
    return [here, right.includes(left[here]) ? right.indexOf(left[here]) : Math.max(0, ofType)];
  };
  const pairs = chosen.pairs ?? [pairFor([column, ...left.keys()].find((i) => right.includes(left[i])) ?? column)];
  const change = (i: number, ...next: KeyPair[]): void =>
    setChosen({ ...chosen, pairs: pairs.toSpliced(i, 1, ...next) });
  const keys = pairs.map(([here, there]) => [left[here], right[there]] as const);
  const reshape: Joining = { kind: "join", source: other.name, tableId: other.table?.id, keys, how };

  return (
    <ReshapeForm {...props} reshape={reshape}>
      <SelectField
        label="With"
        value={other.name}
        choices={others.map(({ name }) => name)}
        onChange={(name) => setChosen({ other: name })}
      />
      <SelectField label="Keep" value={how} choices={KINDS} onChange={setHow} />
      {[...pairs, undefined].map((pair, i) => (
        <Fragment key={i}>
          <SelectField
            label={i === 0 ? "Key here" : "And here"}
            value={pair ? String(pair[0]) : NONE}
            choices={i === 0 ? leftChoices : [[NONE, "Nothing more"], ...leftChoices]}
            onChange={(here) => (here === NONE ? change(i) : change(i, pairFor(Number(here))))}
          />
          {pair && (
            <SelectField
              label={i === 0 ? "Key there" : "And there"}
              value={String(pair[1])}
              choices={rightChoices}
              onChange={(there) => change(i, [pair[0], Number(there)])}
            />
          )}
        </Fragment>
      ))}
    </ReshapeForm>
  );
}
