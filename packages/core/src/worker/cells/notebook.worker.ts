import { serve } from "../channel/serve.ts";
import { sessionMethods } from "../methods.ts";
import { TableStore } from "../tables/store.ts";
import { cellMethods } from "./methods.ts";

// An error from deep in the engine must still reach back to the line of the cell.
Error.stackTraceLimit = 100;

const store = new TableStore();
serve({ ...sessionMethods(store), ...cellMethods(store) });
