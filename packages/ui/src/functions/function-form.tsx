import { formatType, type OptionInfo } from "@sheaf/core";
import type { FunctionCall, FunctionOffer, TableHandle, View } from "@sheaf/core/worker";
import { Fragment, type ReactNode, useState } from "react";
import { ErrorNote, SelectField, TextField } from "../common/fields.tsx";
import { isTextType } from "../common/format.ts";
import { useSession } from "../session/provider.tsx";
import { useRequest } from "../session/use-request.ts";
import { ExcerptView } from "./excerpt-view.tsx";
import { defaultText, labelOf, parseLiteral, parseOption, typeChoices } from "./form-values.ts";

const PREVIEW_DELAY_MS = 80;
/** Stands in a list of columns, which are chosen by index, for a typed value. */
const LITERAL = "value";
const NONE = "";

interface FunctionFormProps {
  readonly id: string;
  readonly offer: FunctionOffer;
  readonly table: TableHandle;
  readonly column: number;
  readonly view: View;
  readonly source: string;
  readonly onAddCode?: (code: string) => void;
}

export function FunctionForm({ id, offer, table, column, view, source, onAddCode }: FunctionFormProps): ReactNode {
  const session = useSession();
  const { fields } = table;
  const columnChoices = fields.map(({ name }, i) => [String(i), name] as const);
  // The first argument is the panel's column. These are the others.
  const fixed = offer.parameters.slice(1).filter((name) => !name.startsWith("..."));
  const rest = offer.parameters.find((name) => name.startsWith("..."));
  const [others, setOthers] = useState(() => {
    const alike = fields.findIndex(({ type }, i) => i !== column && type.id === fields[column].type.id);
    return fixed.map(() => ({ choice: String(alike < 0 ? column : alike), text: "" }));
  });
  const isText = fields[column] !== undefined && isTextType(fields[column].type);
  const [options, setOptions] = useState<Readonly<Record<string, string>>>({});
  const [key, setKey] = useState(() =>
    String(
      Math.max(
        0,
        fields.findIndex(({ type }, i) => i !== column && isTextType(type)),
      ),
    ),
  );

  const first = offer.parameters.length > 0 ? [{ column: fields[column].name }] : [];
  const given = offer.options.filter(({ name }) => options[name] && options[name] !== "");
  const missing = offer.options.filter((option) => option.required && !given.includes(option));
  const call: FunctionCall = {
    name: offer.name,
    args: [
      ...first,
      ...others.map(({ choice, text }) =>
        choice === LITERAL ? { value: parseLiteral(text) } : { column: fields[Number(choice)].name },
      ),
    ],
    options: Object.fromEntries(
      given.map((option) => [option.name, parseOption(option, options[option.name], isText)]),
    ),
    groupBy: offer.kind === "grouped" ? [fields[Number(key)].name] : undefined,
  };
  const { value, error, pending } = useRequest(
    missing.length > 0 ? null : [call, view, source],
    async (signal) => ({
      preview: await session.preview(table, call, view, { signal }),
      code: await session.code(table, source, view, { call }),
    }),
    PREVIEW_DELAY_MS,
  );

  return (
    <form
      id={id}
      className="sheaf-function-form"
      onSubmit={(event) => {
        event.preventDefault();
        if (value !== undefined && !pending) onAddCode?.(value.code);
      }}
    >
      <div className="sheaf-function-body">
        <div>
          <h3 className="sheaf-function-name">
            {offer.name}
            <span className="sheaf-muted">({offer.parameters.join(", ")})</span>
          </h3>
          <p className="sheaf-muted">{offer.summary}</p>
        </div>
        <div className="sheaf-function-fields">
          {/* Where any number of arguments may follow, the list ends in an empty choice, and choosing there adds one. */}
          {[...others, ...(rest === undefined ? [] : [{ choice: NONE, text: "" }])].map((arg, i) => {
            const label = i < fixed.length ? labelOf(fixed[i]) : `Argument ${i + 2}`;
            const change = (part: Partial<typeof arg>): void =>
              setOthers(part.choice === NONE ? others.toSpliced(i, 1) : others.toSpliced(i, 1, { ...arg, ...part }));
            return (
              <Fragment key={i}>
                <SelectField
                  label={label}
                  value={arg.choice}
                  choices={[
                    ...(i < fixed.length ? [] : [[NONE, "Nothing more"] as const]),
                    [LITERAL, "A value…"],
                    ...columnChoices,
                  ]}
                  onChange={(choice) => change({ choice })}
                />
                {arg.choice === LITERAL && (
                  <TextField label={`${label} value`} value={arg.text} onChange={(text) => change({ text })} />
                )}
              </Fragment>
            );
          })}
          {offer.kind === "grouped" && (
            <SelectField label="Group by" value={key} choices={columnChoices} onChange={setKey} />
          )}
          {offer.options.map((option) => (
            <OptionField
              key={option.name}
              option={option}
              value={options[option.name] ?? ""}
              onChange={(text) => setOptions({ ...options, [option.name]: text })}
            />
          ))}
        </div>
        <section className="sheaf-function-result" aria-label="Result" aria-live="polite" aria-busy={pending}>
          {missing.length > 0 && <p className="sheaf-muted">Fill in “{labelOf(missing[0].name)}” to see the result.</p>}
          {error && <ErrorNote>{error.message}</ErrorNote>}
          {value && <ExcerptView excerpt={value.preview} />}
        </section>
      </div>
      <div className="sheaf-function-footer">
        <pre>{value?.code}</pre>
        {onAddCode && (
          <button className="sheaf-button sheaf-primary" disabled={value === undefined}>
            Add as code
          </button>
        )}
      </div>
    </form>
  );
}

interface OptionFieldProps {
  readonly option: OptionInfo;
  readonly value: string;
  readonly onChange: (value: string) => void;
}

function OptionField({ option, value, onChange }: OptionFieldProps): ReactNode {
  const shared = {
    label: labelOf(option.name),
    hint: `${option.summary} It must be ${option.expected}.`,
    value,
    onChange,
  };
  const fallback = defaultText(option);
  const choices =
    option.kind === "boolean"
      ? ["true", "false"]
      : option.kind === "type"
        ? typeChoices().map(formatType)
        : option.choices;
  if (choices === undefined)
    return <TextField {...shared} placeholder={option.required ? option.expected : fallback} />;
  return (
    <SelectField
      {...shared}
      choices={[["", fallback || "Choose…"], ...choices.filter((choice) => choice !== fallback)]}
    />
  );
}
