import { readTable, type Table } from "sheaf";
import { openFile } from "sheaf/node";
import { Session } from "sheaf/worker";

export const pets: Table = await readTable(await openFile("pets.csv"));
// @ts-expect-error A number is not a source.
void new Session().open(1);
