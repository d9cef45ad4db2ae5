import { formatType } from "@sheaf/core";
import type { Excerpt } from "@sheaf/core/worker";
import type { ReactNode } from "react";
import { displayText, isNumberType, plural } from "../common/format.ts";

/** One row as figures, and more as a small table. */
export function ExcerptView({ excerpt: { fields, cells, numRows } }: { readonly excerpt: Excerpt }): ReactNode {
  const show = (column: number, row: number): ReactNode => {
    const text = cells[column][row];
    return text === null ? <span className="sheaf-null">null</span> : displayText(text, fields[column]) || '""';
  };
  if (numRows === 1 && fields.length <= 3) {
    return fields.map(({ name, type }, column) => (
      <p key={column} className="sheaf-function-scalar">
        <span className="sheaf-muted">
          {name} <span className="sheaf-type">{formatType(type)}</span>
        </span>
        <strong>{show(column, 0)}</strong>
      </p>
    ));
  }
  const rows = cells[0]?.length ?? 0;
  return (
    <table>
      <caption>
        {numRows > rows && `First ${rows} of `}
        {plural(numRows, "row")}
      </caption>
      <thead>
        <tr>
          {fields.map(({ name, type }, column) => (
            <th key={column} data-number={isNumberType(type)}>
              {name} <span className="sheaf-type">{type.id}</span>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {Array.from({ length: rows }, (_, row) => (
          <tr key={row}>
            {fields.map(({ type }, column) => (
              <td key={column} data-number={isNumberType(type)}>
                {show(column, row)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
