import { closeSync, existsSync, mkdirSync, openSync, renameSync, writeSync } from "node:fs";
import { seeded } from "./columns.ts";
import { DATA_FOLDER, pathOf } from "./files.ts";

const BLOCK_BYTES = 1e8;
const CITIES = ["Lisbon", "Zürich", "São Paulo", "New York", "Kraków", "Tokyo", "Washington, D.C.", "Oslo"];

/** Orders, with integers, floats, dates, booleans, nulls, and text that needs quotes. Each 100 MB repeats the first. */
export function textFile(format: "csv" | "json", hundredsOfMegabytes: number): string {
  const file = `orders-${hundredsOfMegabytes}00MB.${format}`;
  if (existsSync(pathOf(file))) return file;
  const random = seeded(6);
  const lines: string[] = [];
  for (let bytes = 0; bytes < BLOCK_BYTES; bytes += Buffer.byteLength(lines.at(-1)!) + 1) {
    const row = {
      id: lines.length,
      customer: `c${Math.floor(random() * 1e6)}`,
      city: CITIES[Math.floor(random() * CITIES.length)],
      day: new Date(1.6e12 + random() * 1e11).toISOString().slice(0, 10),
      quantity: Math.ceil(random() * 50),
      price: Math.round(random() * 1e6) / 100,
      weight: random() < 0.1 ? null : Math.round(random() * 1e8) / 1e6,
      paid: random() < 0.8,
    };
    const cells = Object.values(row).map((value) => (String(value).includes(",") ? `"${value}"` : value));
    lines.push(format === "json" ? JSON.stringify(row) : cells.join(","));
  }
  const [head, separator, tail] =
    format === "json" ? ["[", ",", "]"] : ["id,customer,city,day,quantity,price,weight,paid\n", "\n", "\n"];
  const block = Buffer.from(lines.join(separator));
  mkdirSync(DATA_FOLDER, { recursive: true });
  const handle = openSync(pathOf(`${file}.part`), "w");
  for (let i = 0; i < hundredsOfMegabytes; i++) {
    writeSync(handle, i === 0 ? head : separator);
    writeSync(handle, block);
  }
  writeSync(handle, tail);
  closeSync(handle);
  renameSync(pathOf(`${file}.part`), pathOf(file));
  return file;
}
