import { type Field, formatType } from "@sheaf/core";
import type { ColumnSort } from "@sheaf/core/worker";
import { type ReactNode, useRef } from "react";
import { isNumberType, typeLabel } from "../common/format.ts";
import { Icon, IconButton } from "../common/icon.tsx";
import type { PlacedColumn } from "./geometry.ts";
import { columnStyle } from "./grid-row.tsx";

interface HeaderCellProps {
  readonly id: string;
  readonly field: Field;
  readonly placed: PlacedColumn;
  readonly order?: ColumnSort["order"];
  readonly isActive: boolean;
  readonly isCurrent: boolean;
  readonly onSort: (keepOthers: boolean) => void;
  readonly onMenu: () => void;
  readonly onResize: (width: number) => void;
  readonly children?: ReactNode;
}

export function HeaderCell(props: HeaderCellProps): ReactNode {
  const { id, field, placed, order, isActive, isCurrent, onSort, onMenu, onResize, children } = props;
  const edgeOffset = useRef(0);
  return (
    <div
      id={id}
      role="columnheader"
      className="sheaf-header"
      aria-label={`${field.name} ${typeLabel(field.type)}`}
      aria-colindex={placed.position + 2}
      aria-sort={order}
      data-row={-1}
      data-position={placed.position}
      data-active={isActive}
      data-current={isCurrent}
      data-pinned={placed.pinned}
      data-number={isNumberType(field.type)}
      style={columnStyle(placed)}
      onContextMenu={(event) => {
        event.preventDefault();
        onMenu();
      }}
    >
      <div
        className="sheaf-header-title"
        title={`${field.name}: ${formatType(field.type)}`}
        onClick={(event) => onSort(event.shiftKey)}
      >
        <span className="sheaf-header-name sheaf-clip">{field.name}</span>
        {order !== undefined && <Icon name={order} />}
        <span className="sheaf-type sheaf-clip">{typeLabel(field.type)}</span>
      </div>
      <IconButton
        className="sheaf-header-menu"
        icon="down"
        label={`Options for ${field.name}`}
        tabIndex={-1}
        onClick={onMenu}
      />
      {children}
      <div
        className="sheaf-header-resize"
        onPointerDown={(event) => {
          event.stopPropagation();
          event.currentTarget.setPointerCapture(event.pointerId);
          edgeOffset.current = event.clientX - placed.width;
        }}
        onPointerMove={(event) => {
          if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
          onResize(event.clientX - edgeOffset.current);
        }}
      />
    </div>
  );
}
