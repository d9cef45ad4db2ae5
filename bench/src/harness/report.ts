/** Figures as Markdown, and their places in the docs. */
import { readFileSync, writeFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";
import { settings } from "./settings.ts";

const DOCS = new URL("../../../docs/", import.meta.url);

export function milliseconds(ms: number): string {
  return Number.isNaN(ms) ? "" : ms < 10 ? ms.toFixed(1) : Math.round(ms).toLocaleString("en-US");
}

export function times(ratio: number): string {
  return Number.isNaN(ratio) ? "" : `${ratio.toFixed(ratio < 2 ? 2 : 1)}×`;
}

export function megabytes(bytes: number): string {
  return `${Math.round(bytes / 1e6).toLocaleString("en-US")} MB`;
}

export function geometricMean(ratios: readonly number[]): number {
  const known = ratios.filter((ratio) => !Number.isNaN(ratio));
  return Math.exp(known.reduce((sum, ratio) => sum + Math.log(ratio), 0) / known.length);
}

/** Columns after the first `labels` hold figures. */
export function markdownTable(header: readonly string[], rows: readonly (readonly string[])[], labels = 1): string {
  const rule = header.map((_, i) => (i < labels ? "---" : "--:"));
  return [header, rule, ...rows].map((cells) => `| ${header.map((_, i) => cells[i] ?? "").join(" | ")} |`).join("\n");
}

/** The same, from columns that each start with their heading. */
export function tableOfColumns(columns: readonly (readonly string[])[], labels = 1): string {
  const [header, ...rows] = columns[0].map((_, row) => columns.map((column) => column[row]));
  return markdownTable(header, rows, labels);
}

/** Replaces what stands between a suite's two marks in docs/performance.md. */
export async function publish(suite: string, markdown: string): Promise<void> {
  console.log(await format(markdown, { parser: "markdown" }));
  if (!settings.writesDocs) return;
  const page = new URL("performance.md", DOCS);
  const [start, end] = [`<!-- ${suite} -->`, `<!-- /${suite} -->`];
  const text = readFileSync(page, "utf8");
  if (!text.includes(start)) throw new Error(`docs/performance.md has no mark ${start}.`);
  const updated = `${text.slice(0, text.indexOf(start))}${start}\n\n${markdown}\n\n${text.slice(text.indexOf(end))}`;
  writeFileSync(page, await format(updated, { ...(await resolveConfig(page)), parser: "markdown" }));
}

export function publishFile(name: string, content: string): void {
  if (settings.writesDocs) writeFileSync(new URL(name, DOCS), content);
}
