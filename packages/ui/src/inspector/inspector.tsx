import type { TableHandle, View } from "@sheaf/core/worker";
import type { ReactNode } from "react";
import { Tab, TabList, TabPanel, Tabs } from "react-aria-components";
import { ColumnTab } from "./column-tab.tsx";
import { LayoutTab, ValueTab } from "./detail-tabs.tsx";
import { PlanTab } from "./plan-tab.tsx";

export interface InspectorProps {
  readonly table: TableHandle;
  /** The column's index. The default is the first. */
  readonly column?: number;
  /** The row, within the view, whose value to show. */
  readonly row?: number;
  readonly view?: View;
  /** A query's plan, as `explain()` gives it. */
  readonly plan?: string;
  /** Offers functions that suit the column. It is called with no name for "more". */
  readonly onFunction?: (name?: string) => void;
}

/** A column's profile, one value as a tree, the physical layout, and the plan that made the table. */
export function Inspector({ table, column = 0, row, view = {}, plan, onFunction }: InspectorProps): ReactNode {
  if (table.fields[column] === undefined) return <p className="sheaf sheaf-muted">There is no column to inspect.</p>;
  const key = `${table.id}/${column}`;
  return (
    <Tabs className="sheaf sheaf-inspector">
      <TabList className="sheaf-tabs" aria-label="Inspector">
        <Tab id="column">Column</Tab>
        <Tab id="value">Value</Tab>
        <Tab id="layout">Layout</Tab>
        {plan !== undefined && <Tab id="plan">Plan</Tab>}
      </TabList>
      <TabPanel id="column" className="sheaf-tab-panel">
        <ColumnTab key={key} table={table} column={column} view={view} onFunction={onFunction} />
      </TabPanel>
      <TabPanel id="value" className="sheaf-tab-panel">
        <ValueTab key={key} table={table} column={column} row={row} view={view} />
      </TabPanel>
      <TabPanel id="layout" className="sheaf-tab-panel">
        <LayoutTab key={key} table={table} column={column} />
      </TabPanel>
      <TabPanel id="plan" className="sheaf-tab-panel">
        <PlanTab plan={plan ?? ""} />
      </TabPanel>
    </Tabs>
  );
}
