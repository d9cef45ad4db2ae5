import type { Field } from "@sheaf/core";
import type { ColumnFilter, Comparison, View } from "@sheaf/core/worker";
import { type ReactNode, useMemo, useState } from "react";
import { Dialog, Popover } from "react-aria-components";
import { SelectField, TextField } from "../common/fields.tsx";
import { isNumberType, isTextType, isTimeType } from "../common/format.ts";
import { Icon, type IconName } from "../common/icon.tsx";
import { COMPARISON_SIGNS, toggleColumn } from "./view-edits.ts";

type Condition = Comparison | "contains" | "null" | "valid";

interface ColumnMenuProps {
  readonly anchor: Element;
  readonly field: Field;
  readonly column: number;
  readonly view: View;
  readonly onViewChange: (view: View) => void;
  readonly onClose: () => void;
}

export function ColumnMenu(props: ColumnMenuProps): ReactNode {
  const { anchor, field, column, view, onViewChange, onClose } = props;
  const triggerRef = useMemo(() => ({ current: anchor }), [anchor]);
  const item = (icon: IconName, label: string, action: () => void): ReactNode => (
    <button
      type="button"
      className="sheaf-menu-item"
      onClick={() => {
        action();
        onClose();
      }}
    >
      <Icon name={icon} />
      {label}
    </button>
  );
  return (
    <Popover
      className="sheaf sheaf-popover"
      triggerRef={triggerRef}
      placement="bottom start"
      offset={2}
      isOpen
      onOpenChange={onClose}
    >
      <Dialog className="sheaf-column-menu" aria-label={`Column ${field.name}`}>
        {item("ascending", "Sort ascending", () => onViewChange({ ...view, sort: [{ column, order: "ascending" }] }))}
        {item("descending", "Sort descending", () =>
          onViewChange({ ...view, sort: [{ column, order: "descending" }] }),
        )}
        {item("pin", view.pinned?.includes(column) ? "Unpin" : "Pin to the left", () =>
          onViewChange(toggleColumn(view, "pinned", column)),
        )}
        {item("hide", "Hide", () => onViewChange(toggleColumn(view, "hidden", column)))}
        <FilterForm
          field={field}
          column={column}
          onSubmit={(filter) => {
            onViewChange({ ...view, filters: [...(view.filters ?? []), filter] });
            onClose();
          }}
        />
      </Dialog>
    </Popover>
  );
}

interface FilterFormProps {
  readonly field: Field;
  readonly column: number;
  readonly onSubmit: (filter: ColumnFilter) => void;
}

function FilterForm({ field: { type }, column, onSubmit }: FilterFormProps): ReactNode {
  const isText = isTextType(type);
  const [op, setOp] = useState<Condition>(isText ? "contains" : "eq");
  const [text, setText] = useState("");
  const choices: (readonly [Condition, string])[] = [
    ...(isText ? [["contains", "contains"] as const] : []),
    ...(Object.entries(COMPARISON_SIGNS) as [Comparison, string][]),
    ["null", "is null"],
    ["valid", "is not null"],
  ];
  const isUnary = op === "null" || op === "valid";
  const value = isText ? text : isNumberType(type) ? text.trim().replace(/,(?=\d{3}\b)/g, "") : text.trim();
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit(isUnary ? { column, op } : { column, op, value });
      }}
    >
      <SelectField label="Condition" value={op} choices={choices} onChange={setOp} />
      {!isUnary && (
        <TextField label="Value" value={text} placeholder={isTimeType(type) ? "YYYY-MM-DD" : ""} onChange={setText} />
      )}
      <button className="sheaf-button sheaf-primary" disabled={!isUnary && !isText && value === ""}>
        Filter
      </button>
    </form>
  );
}
