import type { Field } from "@sheaf/core";
import { Fragment, type ReactNode, useState } from "react";
import { SelectField } from "../common/fields.tsx";
import { isNumberType } from "../common/format.ts";
import { SmallForm } from "../common/popover-button.tsx";

const NONE = "";
const FOR_NUMBERS = ["mean", "sum", "median", "stddev"];
const FOR_ANY = ["countDistinct", "min", "max"];

interface GroupFormProps {
  readonly fields: readonly Field[];
  /** The first key. */
  readonly column: number;
  /** Receives DataFrame method calls, as code. */
  readonly onSubmit: (steps: readonly string[]) => void;
}

/** Each list ends in an empty choice, and choosing there adds a row. Columns go by index, since a name may be empty. */
export function GroupForm({ fields, column, onSubmit }: GroupFormProps): ReactNode {
  const [keys, setKeys] = useState([String(column)]);
  const [measures, setMeasures] = useState<readonly { readonly column: string; readonly method: string }[]>([]);
  const columns = fields.map(({ name }, i) => [String(i), name] as const);
  const quoted = (index: string): string => JSON.stringify(fields[Number(index)].name);
  const methodsFor = (index: string): string[] => [
    ...(isNumberType(fields[Number(index)].type) ? FOR_NUMBERS : []),
    ...FOR_ANY,
  ];

  const submit = (): void => {
    const count = keys.some((key) => quoted(key) === '"rows"') ? "row_count" : "rows";
    const entries = measures.map(({ column: index, method }) => {
      const name = `${fields[Number(index)].name}_${method}`;
      return `${/^[a-z]\w*$/i.test(name) ? name : JSON.stringify(name)}: col(${quoted(index)}).${method}()`;
    });
    onSubmit([
      `groupBy(${[...new Set(keys)].map(quoted).join(", ")})`,
      `aggregate({ ${[`${count}: countRows()`, ...new Set(entries)].join(", ")} })`,
      `sortBy(["${count}", "descending"])`,
    ]);
  };

  return (
    <SmallForm action="Add as code" onSubmit={submit}>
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
      {[...measures, { column: NONE, method: NONE }].map((measure, i) => (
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
    </SmallForm>
  );
}
