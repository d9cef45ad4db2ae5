import type { TableHandle } from "@sheaf/core/worker";
import { type ReactNode, useState } from "react";
import { Dialog, Modal, ModalOverlay } from "react-aria-components";
import { SelectField } from "../../common/fields.tsx";
import { FunctionPanel } from "../../functions/function-panel.tsx";
import type { Inspected } from "../cells/table-output.tsx";

/** A table that some cell shows. */
export interface ShownTable {
  readonly cellId: string;
  readonly label: string;
  readonly table: TableHandle;
  readonly source?: string;
  readonly plan?: string;
}

interface FunctionDialogProps {
  readonly tables: readonly ShownTable[];
  readonly inspected: Inspected;
  readonly query: string;
  readonly onAddCode: (code: string, afterId: string) => void;
  readonly onClose: () => void;
}

export function FunctionDialog({ tables, inspected, query, onAddCode, onClose }: FunctionDialogProps): ReactNode {
  const [tableId, setTableId] = useState(inspected.tableId);
  const { cellId, table, source } = tables.find((shown) => shown.table.id === tableId) ?? tables[0];
  const add = (code: string): void => {
    onClose();
    onAddCode(code, cellId);
  };
  return (
    <ModalOverlay className="sheaf sheaf-overlay" isOpen isDismissable onOpenChange={onClose}>
      <Modal className="sheaf-popover sheaf-modal">
        <Dialog aria-label="Functions">
          <FunctionPanel
            table={table}
            view={table.id === inspected.tableId ? inspected.view : undefined}
            defaultColumn={inspected.column}
            defaultQuery={query}
            source={source}
            autoFocus
            onAddCode={source === undefined ? undefined : add}
            controls={
              <SelectField
                label="Table"
                value={table.id}
                choices={tables.map((shown) => [shown.table.id, shown.label] as const)}
                onChange={setTableId}
              />
            }
          />
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}
