/** A notebook as a Markdown file, without its data. docs/notebook.md describes the format. */
import { SheafError } from "@sheaf/core";
import type { CellContent, NotebookDocument } from "../model/document.ts";

const VERSION = 1;
const HEADER = /^---\nsheaf: (\d+)\n(?:title: (.*)\n)?(?:.*\n)*?---(?:\n|$)/;
const MARKER = /^<!-- sheaf:(\w+) -->$/m;
const FENCED = /^(`{3,})\w*\n([^]*)\n\1$/;

export function toMarkdown({ title, cells }: NotebookDocument): string {
  // A line that looks like a marker gets one more backslash, which reading takes off.
  const parts = cells.map(
    (cell) => `<!-- sheaf:${cell.kind} -->\n\n${bodyOf(cell).replace(/^(?=\\*<!-- sheaf:)/gm, "\\")}`,
  );
  return [`---\nsheaf: ${VERSION}\ntitle: ${JSON.stringify(title)}\n---`, ...parts].join("\n\n") + "\n";
}

function bodyOf(cell: CellContent): string {
  if (cell.kind !== "file") return cell.kind === "code" ? fence("ts", cell.source) : cell.source;
  const { name, fileName, data, settings } = cell;
  return fence("json", JSON.stringify({ name, fileName, url: typeof data === "string" ? data : undefined, settings }));
}

function fence(language: string, text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const ticks = "`".repeat(longest + 1);
  return `${ticks}${language}\n${text}\n${ticks}`;
}

export function fromMarkdown(file: string): NotebookDocument {
  const text = file.replaceAll("\r\n", "\n");
  const header = HEADER.exec(text);
  if (header === null)
    throw new SheafError("INVALID", `This is not a Sheaf notebook, which starts with "---" and "sheaf: 1".`);
  if (Number(header[1]) > VERSION) {
    throw new SheafError(
      "UNSUPPORTED",
      `This notebook has version ${header[1]}, and this Sheaf reads up to ${VERSION}. Use a newer Sheaf.`,
    );
  }
  const [preamble, ...parts] = text.slice(header[0].length).split(MARKER);
  if (preamble.trim() !== "") parts.unshift("markdown", preamble);
  const cells = Array.from({ length: parts.length / 2 }, (_, i) => {
    const body = parts[2 * i + 1].replace(/^\n+/, "").trimEnd();
    return cellOf(parts[2 * i], body.replace(/^\\(?=\\*<!-- sheaf:)/gm, ""), i + 1);
  });
  const title = parseJson(header[2] ?? "");
  return { title: typeof title === "string" ? title : (header[2] ?? ""), cells };
}

function cellOf(kind: string, body: string, number: number): CellContent {
  if (kind === "markdown") return { kind, source: body };
  const source = FENCED.exec(body)?.[2];
  if (kind === "code" && source !== undefined) return { kind, source };
  const { name, fileName, url, settings } = (parseJson(source ?? "") ?? {}) as Record<string, unknown>;
  if (
    kind === "file" &&
    typeof name === "string" &&
    /^[\p{L}_$][\p{L}\p{Nd}_$]*$/u.test(name) &&
    typeof fileName === "string"
  ) {
    return {
      kind,
      name,
      fileName,
      data: typeof url === "string" ? url : null,
      settings: typeof settings === "object" && settings !== null ? settings : undefined,
    };
  }
  const expected = `text, code in one fenced block, or a file as fenced JSON with a variable's "name" and a "fileName"`;
  throw new SheafError("INVALID", `Cell ${number} of the notebook is damaged. A cell holds ${expected}.`);
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
