// The table of functions in docs/spark.md, from the compiler's own rules.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { format, resolveConfig } from "prettier";
import { AGGREGATE_RULES } from "../src/spark/sql/aggregates.ts";
import { SCALAR_RULES } from "../src/spark/sql/expression.ts";
import { declarationOf } from "../src/spark/sql/rule.ts";
import { WINDOW_RULES } from "../src/spark/sql/windows.ts";

export const PAGE_PATH = fileURLToPath(new URL("../../../docs/spark.md", import.meta.url));
const MARKER = "<!-- `npm run docs` writes the rest of this page. -->";
const NAMES_PER_ROW = 4;

const code = (names) => names.map((name) => `\`${name}\``).join(", ");

/** Neighbours of which the same is said share a row. */
function rowsOf(rules) {
  const rows = [];
  for (const { names, options = [], note = "" } of rules) {
    for (const name of names) {
      const declared = (declarationOf(name) ?? declarationOf(`hash_${name}`))?.options ?? [];
      const fixed = declared.map((option) => option.name).filter((option) => !options.includes(option));
      const [last, cells] = [rows.at(-1), `${code(fixed)} | ${note}`];
      if (last?.cells === cells && last.names.length < NAMES_PER_ROW) last.names.push(name);
      else rows.push({ names: [name], cells });
    }
  }
  return rows.map(({ names, cells }) => `| ${code(names)} | ${cells} |`);
}

function section(title, rules) {
  const head = ["| Functions | Options kept at their default | Notes |", "|---|---|---|"];
  return [`### ${title}`, "", ...head, ...rowsOf(rules), ""].join("\n");
}

export async function sparkPage() {
  const [written] = readFileSync(PAGE_PATH, "utf8").split(MARKER);
  const tables = [
    section("Of each row", SCALAR_RULES),
    section("Aggregates", AGGREGATE_RULES),
    section("Windows", WINDOW_RULES),
  ];
  return await format([written + MARKER, "", ...tables].join("\n"), {
    ...(await resolveConfig(PAGE_PATH)),
    filepath: PAGE_PATH,
  });
}
