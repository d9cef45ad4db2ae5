import type { TableHandle, View } from "@sheaf/core/worker";
import { type KeyboardEvent, type ReactNode, useEffect, useId, useState } from "react";
import { ErrorNote, SelectField } from "../common/fields.tsx";
import { Icon } from "../common/icon.tsx";
import { useSession } from "../session/provider.tsx";
import { useRequest } from "../session/use-request.ts";
import { FunctionForm } from "./function-form.tsx";
import { searchFunctions } from "./search.ts";

export interface FunctionPanelProps {
  readonly table: TableHandle;
  /** Functions run on this view's rows. */
  readonly view?: View;
  /** The index of the column that is chosen at first. */
  readonly defaultColumn?: number;
  /** What is in the search box at first. */
  readonly defaultQuery?: string;
  /** Code for the table's DataFrame, which the generated code starts from. */
  readonly source?: string;
  readonly autoFocus?: boolean;
  /** Shows an "Add as code" button. */
  readonly onAddCode?: (code: string) => void;
  /** Your own controls, before the choice of column. */
  readonly controls?: ReactNode;
}

/** Searches the worker's function registry, and previews a function on a table's columns. */
export function FunctionPanel(props: FunctionPanelProps): ReactNode {
  const {
    table,
    view = {},
    defaultColumn = 0,
    defaultQuery = "",
    source = "data",
    autoFocus,
    onAddCode,
    controls,
  } = props;
  const session = useSession();
  const id = useId();
  const [query, setQuery] = useState(defaultQuery);
  const [chosenColumn, setColumn] = useState(defaultColumn);
  const [chosenName, setName] = useState<string>();
  const column = chosenColumn < table.fields.length ? chosenColumn : 0;
  const type = table.fields.at(column)?.type;
  const { value: offers, error } = useRequest(type ?? null, () => session.functions(type));

  const matches = searchFunctions(offers ?? [], query);
  const offer = matches.find(({ name }) => name === chosenName) ?? matches.at(0);
  const activeId = offer && `${id}-${offer.name}`;
  useEffect(() => {
    if (activeId !== undefined) document.getElementById(activeId)?.scrollIntoView({ block: "nearest" });
  }, [activeId]);

  const onKeyDown = (event: KeyboardEvent): void => {
    if (offer === undefined || (event.key !== "ArrowDown" && event.key !== "ArrowUp")) return;
    event.preventDefault();
    setName(matches.at((matches.indexOf(offer) + (event.key === "ArrowDown" ? 1 : -1)) % matches.length)?.name);
  };

  return (
    <div className="sheaf sheaf-functions">
      <div className="sheaf-functions-bar">
        <Icon name="search" />
        <input
          role="combobox"
          aria-label="Search functions"
          aria-expanded
          aria-controls={`${id}-list`}
          aria-activedescendant={activeId}
          form={`${id}-form`}
          placeholder={offers ? `Search ${offers.length} functions` : "Search functions"}
          autoFocus={autoFocus}
          autoComplete="off"
          spellCheck={false}
          value={query}
          onChange={(event) => {
            setQuery(event.target.value);
            setName(undefined);
          }}
          onKeyDown={onKeyDown}
        />
        {controls}
        <SelectField
          label="Column"
          value={String(column)}
          choices={table.fields.map(({ name }, i) => [String(i), name] as const)}
          onChange={(value) => setColumn(Number(value))}
        />
      </div>
      <ul id={`${id}-list`} role="listbox" className="sheaf-functions-list" aria-label="Functions">
        {matches.map(({ name, family, fits }) => (
          <li
            key={name}
            id={`${id}-${name}`}
            role="option"
            aria-selected={name === offer?.name}
            data-fits={fits}
            onClick={() => setName(name)}
          >
            <code className="sheaf-clip">{name}</code>
            <span>{fits ? family : "other types"}</span>
          </li>
        ))}
      </ul>
      {error && <ErrorNote>{error.message}</ErrorNote>}
      {offers && !offer && <p className="sheaf-function-body sheaf-muted">No function matches “{query}”.</p>}
      {offer && (
        <FunctionForm
          key={`${table.id}/${offer.name}`}
          id={`${id}-form`}
          offer={offer}
          table={table}
          column={column}
          view={view}
          source={source}
          onAddCode={onAddCode}
        />
      )}
    </div>
  );
}
