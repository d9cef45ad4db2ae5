import { writeFile } from "node:fs/promises";
import { functionReference, REFERENCE_PATH } from "./function-reference.js";

await writeFile(REFERENCE_PATH, await functionReference());
