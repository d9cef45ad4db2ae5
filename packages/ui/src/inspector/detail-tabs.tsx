import { formatType, type Metadata } from "@sheaf/core";
import type { TableHandle, Tree, View } from "@sheaf/core/worker";
import type { ReactNode } from "react";
import { ErrorNote } from "../common/fields.tsx";
import { formatBytes, formatCount, plural } from "../common/format.ts";
import { TreeView } from "../common/tree-view.tsx";
import { useSession } from "../session/provider.tsx";
import { useRequest } from "../session/use-request.ts";
import { ColumnTitle, Facts } from "./parts.tsx";

interface TabProps {
  readonly table: TableHandle;
  readonly column: number;
}

export function ValueTab({
  table,
  column,
  row,
  view,
}: TabProps & { readonly row?: number; readonly view: View }): ReactNode {
  const session = useSession();
  const { value, error } = useRequest(row === undefined ? null : [row, view], () =>
    session.value(table, column, row ?? 0, view),
  );
  if (row === undefined) return <p className="sheaf-muted">Select a cell to see its whole value.</p>;
  return (
    <>
      <ColumnTitle field={table.fields[column]} />
      <h3 className="sheaf-heading">Row {formatCount(row + 1)}</h3>
      {error && <ErrorNote>{error.message}</ErrorNote>}
      {value && <TreeView tree={{ ...value, type: undefined }} depth={2} />}
    </>
  );
}

export function LayoutTab({ table, column }: TabProps): ReactNode {
  const session = useSession();
  const field = table.fields[column];
  const { value: layout, error } = useRequest(column, () => session.layout(table, column));
  return (
    <>
      <ColumnTitle field={field} />
      {error && <ErrorNote>{error.message}</ErrorNote>}
      <Facts
        facts={[
          ["Nullable", field.nullable ? "yes" : "no"],
          ["Memory", layout && formatBytes(layout.bytes)],
        ]}
      />
      {layout && <TreeView tree={layout.tree} depth={layout.chunks > 3 ? 1 : 2} />}
      <MetadataList title="Column metadata" metadata={field.metadata} />
      <h3 className="sheaf-heading">Schema</h3>
      <TreeView tree={schemaTree(table)} depth={table.fields.length > 30 ? 0 : 1} />
      <MetadataList title="Table metadata" metadata={table.metadata} />
    </>
  );
}

function schemaTree({ fields, numRows }: TableHandle): Tree {
  const children = fields.map(({ name, type, nullable }) => ({
    label: name,
    text: `${formatType(type)}${nullable ? "" : " not null"}`,
  }));
  return { label: "", text: `${plural(numRows, "row")} × ${plural(fields.length, "column")}`, children };
}

function MetadataList({ title, metadata }: { readonly title: string; readonly metadata?: Metadata }): ReactNode {
  if (!metadata?.size) return null;
  return (
    <>
      <h3 className="sheaf-heading">{title}</h3>
      {[...metadata].map(([label, text]) => (
        <TreeView
          key={label}
          depth={0}
          tree={text.length < 80 ? { label, text } : { label, text: "…", children: [{ label: "", text }] }}
        />
      ))}
    </>
  );
}
