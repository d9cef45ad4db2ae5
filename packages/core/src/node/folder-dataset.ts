import { readdir, stat } from "node:fs/promises";
import { join } from "node:path";
import { SheafError } from "../base/error.ts";
import { withIOErrors } from "../io/errors.ts";
import type { DataFrame } from "../query/data-frame.ts";
import { dataset, type DatasetOptions } from "../query/dataset/dataset.ts";
import { openFile, type Path, pathOf } from "./open-file.ts";

/**
 * Every file under a folder, in order of path, as one lazy frame with Hive partitions. Names that start with `.` or `_`,
 * such as `_SUCCESS`, are left out, and links to folders are not followed.
 */
export async function folderDataset(folder: Path, options: DatasetOptions = {}): Promise<DataFrame> {
  const root = pathOf(folder);
  const paths = await withIOErrors(`Cannot list ${JSON.stringify(root)}`, () => filesUnder(root, ""));
  if (paths.length === 0 && options.schema === undefined) {
    throw new SheafError("NOT_FOUND", `There are no data files under ${JSON.stringify(root)}.`);
  }
  const files = paths.map((path) => ({ path, source: () => openFile(join(root, path)) }));
  return dataset(files, { partitioning: "hive", ...options });
}

async function filesUnder(root: string, prefix: string): Promise<string[]> {
  const entries = await readdir(join(root, prefix), { withFileTypes: true });
  const found: string[][] = [];
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const path = prefix + entry.name;
    if (/^[._][^=]*$/.test(entry.name)) continue;
    if (entry.isDirectory()) found.push(await filesUnder(root, `${path}/`));
    else if ((await stat(join(root, path))).isFile()) found.push([path]);
  }
  return found.flat();
}
