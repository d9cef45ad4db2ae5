import { frame, table } from "@sheaf/core";
import type { NotebookHost } from "@sheaf/core/cells";
import type { Session } from "@sheaf/core/worker";
import type { FlightClient } from "@sheaf/remote";
import type { DataGridProps } from "@sheaf/ui";

const pets = frame(table({ name: ["Ada"] }));
pets.select("name");
// @ts-expect-error There is no such column.
pets.select("nam");
// @ts-expect-error Internal members are not shipped.
void pets.planner;

export type Reached = [NotebookHost, Session["open"], FlightClient["doPut"], DataGridProps["table"]];
