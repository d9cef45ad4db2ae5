import { writeFile } from "node:fs/promises";
import { PAGE_PATH, sparkPage } from "./spark-table.js";

await writeFile(PAGE_PATH, await sparkPage());
