// `@sheaf/ui/types.worker`: the type checker of the notebook's editor.
import { expose } from "comlink";
import { DECLARATIONS } from "./generated/declarations.ts";
import { createChecker } from "./language-service.ts";

expose(createChecker(DECLARATIONS));
postMessage("ready");
