import { formatType } from "@sheaf/core";
import type { NamedTable } from "@sheaf/core/worker";
import { type ReactNode, useState } from "react";
import { formatCount, plural } from "../../common/format.ts";
import { Icon } from "../../common/icon.tsx";
import type { Inspected } from "../cells/table-output.tsx";
import type { NotebookState } from "../model/store.ts";

/** A wide table lists this many columns at a time. */
const PAGE_COLUMNS = 100;

interface TableListProps {
  readonly state: NotebookState;
  readonly inspected: Inspected | undefined;
  readonly onPick: (cellId: string, table: NamedTable, column: number) => void;
}

export function TableList({ state: { cells, runs }, inspected, onPick }: TableListProps): ReactNode {
  return (
    <ul className="sheaf-table-list">
      {cells.flatMap(({ id, kind }) =>
        (runs.get(id)?.tables ?? []).map((named) => (
          <TableEntry
            key={`${id}/${named.name}`}
            named={named}
            startsOpen={kind === "file"}
            current={named.table?.id === inspected?.tableId ? inspected?.column : undefined}
            onPick={(column) => onPick(id, named, column)}
          />
        )),
      )}
    </ul>
  );
}

interface TableEntryProps {
  readonly named: NamedTable;
  readonly startsOpen: boolean;
  readonly current: number | undefined;
  readonly onPick: (column: number) => void;
}

function TableEntry({ named: { name, fields, table }, startsOpen, current, onPick }: TableEntryProps): ReactNode {
  const [shown, setShown] = useState(startsOpen ? PAGE_COLUMNS : 0);
  return (
    <li>
      <button
        type="button"
        className="sheaf-table-name"
        aria-expanded={shown > 0}
        onClick={() => setShown(shown > 0 ? 0 : PAGE_COLUMNS)}
      >
        <Icon name={shown > 0 ? "down" : "right"} />
        <strong className="sheaf-clip">{name}</strong>
        <span>
          {table ? `${formatCount(table.numRows)} × ${formatCount(fields.length)}` : plural(fields.length, "column")}
        </span>
      </button>
      {fields.slice(0, shown).map((field, column) => (
        <button
          key={column}
          type="button"
          title={`${field.name}: ${formatType(field.type)}`}
          aria-current={column === current}
          onClick={() => onPick(column)}
        >
          <span className="sheaf-clip">{field.name}</span>
          <span>{field.type.id}</span>
        </button>
      ))}
      {shown > 0 && shown < fields.length && (
        <button type="button" className="sheaf-muted" onClick={() => setShown(shown + PAGE_COLUMNS)}>
          {formatCount(fields.length - shown)} more…
        </button>
      )}
    </li>
  );
}
