/** The text of docs/function-reference.md, from the functions' own declarations. */
import { fileURLToPath } from "node:url";
import { format, resolveConfig } from "prettier";
import { formatType, listFunctions } from "../src/index.ts";

export const REFERENCE_PATH = fileURLToPath(new URL("../../../docs/function-reference.md", import.meta.url));

const INTRODUCTION = `# Function reference

This page is generated from \`listFunctions()\` by \`npm run docs\`. [Compute functions](functions.md) says how to call them.

Each heading is the name for \`callFunction\` and \`call\`, and the line under it shows the typed export. "Takes" lists the
types that a function runs on directly: others reach those by an implicit cast, or by being decoded.`;

export async function functionReference() {
  const functions = listFunctions().filter(({ family }) => family !== "user");
  const families = [...new Set(functions.map(({ family }) => family))].sort().map((family) => ({
    title: family[0].toUpperCase() + family.slice(1),
    members: functions.filter((one) => one.family === family),
  }));
  const parts = [
    INTRODUCTION,
    families.map(({ title, members }) => `- **${title}**: ${members.map(linkTo).join(", ")}`).join("\n"),
    ...families.flatMap(({ title, members }) => [`## ${title} functions`, ...members.flatMap(entryOf)]),
  ];
  return format(parts.join("\n\n"), { ...(await resolveConfig(REFERENCE_PATH)), filepath: REFERENCE_PATH });
}

function linkTo({ name }) {
  return `[\`${name}\`](#${name})`;
}

function entryOf(info) {
  return [
    `### \`${info.name}\``,
    `\`${callOf(info)}\`, ${info.kind}. ${escaped(info.summary)}`,
    `Takes ${info.signatures.map((signature) => `\`${signature}\``).join(", ")}.`,
    info.options.map(optionLine).join("\n"),
  ];
}

function callOf({ name, kind, parameters, options }) {
  const last = options.length === 0 ? [] : [options.some(({ required }) => required) ? "options" : "options?"];
  if (kind === "grouped") return `call(${[`"${name}"`, `[${parameters.join(", ")}]`, ...last].join(", ")})`;
  return `${name.replace(/_(.)/g, (_, letter) => letter.toUpperCase())}(${[...parameters, ...last].join(", ")})`;
}

function optionLine({ name, summary, expected, required, default: value }) {
  const presence = required ? "required" : value == null ? "optional" : `default \`${defaultText(value)}\``;
  return `- \`${name}\` (${escaped(expected)}; ${presence}): ${escaped(summary)}`;
}

function defaultText(value) {
  return typeof value.id === "string" ? `${formatType(value)}()` : JSON.stringify(value);
}

/** Summaries are plain text. */
function escaped(text) {
  return text.replace(/[\\`*_<[\]]/g, "\\$&");
}
