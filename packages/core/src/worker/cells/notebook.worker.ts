import { serve } from "../channel/serve.ts";
import { sessionMethods } from "../methods.ts";
import { TableStore } from "../tables/store.ts";
import { cellMethods } from "./methods.ts";

const store = new TableStore();
serve({ ...sessionMethods(store), ...cellMethods(store) });
