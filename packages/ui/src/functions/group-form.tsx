import type { Grouping } from "@sheaf/core/worker";
import { Fragment, type ReactNode, useState } from "react";
import { SelectField } from "../common/fields.tsx";
import { isNumberType } from "../common/format.ts";
import { ReshapeForm, type ReshapeProps } from "./reshape-form.tsx";

type Method = Grouping["measures"][number]["method"];

const NONE = "";
const FOR_NUMBERS: readonly Method[] = ["mean", "sum", "median", "stddev"];
const FOR_ANY: readonly Method[] = ["countDistinct", "min", "max"];

/** Each list ends in an empty choice, and choosing there adds a row. Columns go by index, since a name may be empty. */
export function GroupForm(props: ReshapeProps): ReactNode {
  const { fields } = props.table;
  const [keys, setKeys] = useState([String(props.column)]);
  const [measures, setMeasures] = useState<readonly { readonly column: string; readonly method: Method }[]>([]);
  const columns = fields.map(({ name }, i) => [String(i), name] as const);
  const nameOf = (index: string): string => fields[Number(index)].name;
  const methodsFor = (index: string): Method[] => [
    ...(isNumberType(fields[Number(index)].type) ? FOR_NUMBERS : []),
    ...FOR_ANY,
  ];

  const reshape: Grouping = {
    kind: "group",
    keys: keys.map(nameOf),
    measures: measures.map(({ column, method }) => ({ column: nameOf(column), method })),
  };

  return (
    <ReshapeForm {...props} reshape={reshape}>
      {[...keys, NONE].map((key, i) => (
        <SelectField
          key={i}
          label={i === 0 ? "Group by" : "Then by"}
          value={key}
          choices={i === 0 ? columns : [[NONE, "Nothing"], ...columns]}
          onChange={(next) => setKeys(next === NONE ? keys.toSpliced(i, 1) : keys.toSpliced(i, 1, next))}
        />
      ))}
      <p className="sheaf-muted">Each group gets its count of rows, and:</p>
      {[...measures, { column: NONE, method: FOR_ANY[0] }].map((measure, i) => (
        <Fragment key={i}>
          <SelectField
            label="Measure"
            value={measure.column}
            choices={[[NONE, "Nothing more"], ...columns]}
            onChange={(next) =>
              setMeasures(
                next === NONE
                  ? measures.toSpliced(i, 1)
                  : measures.toSpliced(i, 1, { column: next, method: methodsFor(next)[0] }),
              )
            }
          />
          {measure.column !== NONE && (
            <SelectField
              label="Aggregate"
              value={measure.method}
              choices={methodsFor(measure.column)}
              onChange={(method) => setMeasures(measures.with(i, { ...measure, method }))}
            />
          )}
        </Fragment>
      ))}
    </ReshapeForm>
  );
}
