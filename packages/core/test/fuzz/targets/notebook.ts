import { readFileSync } from "node:fs";
import { fromMarkdown, toMarkdown } from "../../../../ui/src/notebook/storage/markdown-file.ts";
import { textMutator } from "../mutate.ts";
import { attempt, checkAlike } from "../outcome.ts";

const MARKERS = ["code", "markdown", "file", "grid"].map((kind) => `\n<!-- sheaf:${kind} -->\n`);
const WORDS = [
  ...MARKERS,
  "```",
  "````",
  "\n",
  "\r\n",
  "---",
  "\\",
  "null",
  "[]",
  "{}",
  "-1",
  "1e999",
  `""`,
  `"__proto__"`,
];

const kindsOf = ({ cells }) => cells.map(({ kind }) => kind).join("\n");

export const notebook = {
  // The bundle lies as deep in the package as this file does, so the path holds for both.
  samples: () => [readFileSync(new URL("../../../../ui/test/notebooks/version-1.md", import.meta.url))],
  mutate: textMutator(WORDS),
  check(input) {
    const opened = attempt(() => fromMarkdown(Buffer.from(input).toString()));
    if (opened.refusal) return false;
    const again = attempt(() => fromMarkdown(toMarkdown(opened.value)));
    checkAlike("A notebook changes when it is saved and opened", opened, again, kindsOf);
    return true;
  },
};
