// Writes api/: for each entry point, the declarations of what it exports, then of the types that only those name.
// With --check it writes nothing, and fails if a report is out of date.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { format } from "prettier";
import ts from "typescript";

const ROOT = resolve(import.meta.dirname, "..");
const FOLDER = join(ROOT, "api");

const entries = readdirSync(join(ROOT, "packages")).flatMap((folder) => {
  const { name, exports } = JSON.parse(readFileSync(join(ROOT, "packages", folder, "package.json"), "utf8"));
  return Object.entries(exports)
    .filter(([, target]) => target["@sheaf/source"]?.endsWith("/index.ts"))
    .map(([subpath, target]) => ({
      name: name + subpath.slice(1),
      source: join(ROOT, "packages", folder, target["@sheaf/source"]),
      report: `${folder}${subpath.slice(1).replace("/", "-")}.txt`,
    }));
});

/** A program in which each of our files holds only its shipped declarations. */
function declarationProgram(roots) {
  const settings = {
    ...ts.readConfigFile(join(ROOT, "tsconfig.base.json"), ts.sys.readFile).config.compilerOptions,
    lib: ["ES2023", "ES2024.ArrayBuffer", "DOM", "DOM.Iterable", "DOM.AsyncIterable"],
    types: ["node"],
    jsx: "react-jsx",
    declaration: true,
    emitDeclarationOnly: true,
    noCheck: true,
    // Else a change elsewhere could reorder the members of an inferred union.
    stableTypeOrdering: true,
  };
  const { options } = ts.convertCompilerOptionsFromJson(settings, ROOT);
  const host = { ...ts.createCompilerHost(options), getCurrentDirectory: () => ROOT };
  const sources = ts.createProgram(roots, options, host);
  const getSourceFile = (path, settings) => {
    const source = sources.getSourceFile(path);
    if (source.isDeclarationFile) return source;
    let declarations;
    sources.emit(source, (_, text) => (declarations = text));
    if (declarations === undefined) throw new Error(`${path} has no declarations. Check its types.`);
    return ts.createSourceFile(path, declarations, settings, true);
  };
  return ts.createProgram(roots, options, { ...host, getSourceFile });
}

const program = declarationProgram(entries.map(({ source }) => source));
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

const original = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
const exportsOf = ({ source }) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(source)));
const exported = new Set(entries.flatMap(exportsOf).map(original));

/** The top-level statements of our own files that declare a symbol. */
function statementsOf(symbol) {
  return (symbol.declarations ?? [])
    .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .filter(({ parent }) => parent !== undefined && ts.isSourceFile(parent) && !parent.isDeclarationFile);
}

function textOf(symbol, prefix) {
  return statementsOf(symbol)
    .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.parent))
    .map((text) => text.replace(/^(export )?(declare )?/, prefix).replace(/import\("[^"]+"\)\.|#private;/g, ""))
    .join("\n");
}

function exportText(alias) {
  const symbol = original(alias);
  const isTypeOnly = symbol.flags & ts.SymbolFlags.Value && alias.declarations.some(ts.isTypeOnlyExportDeclaration);
  const notes = [...(isTypeOnly ? ["its type only"] : []), ...(alias.name === symbol.name ? [] : [`as ${alias.name}`])];
  return (notes.length > 0 ? `// Exported: ${notes.join(", ")}.\n` : "") + textOf(symbol, "export ");
}

/** What the declarations of `symbols` name, directly or not, and no entry point exports. */
function hiddenBehind(symbols) {
  // A set visits what is added while it is walked.
  const reached = new Set(symbols);
  const visit = (node) => {
    const named = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
    const symbol = named && original(named);
    if (symbol && !exported.has(symbol) && statementsOf(symbol).length > 0) reached.add(symbol);
    ts.forEachChild(node, visit);
  };
  for (const symbol of reached) statementsOf(symbol).forEach(visit);
  return [...reached].filter((symbol) => !exported.has(symbol));
}

function reportOf(entry) {
  const byName = (symbols) => symbols.toSorted((a, b) => (a.name < b.name ? -1 : Number(a.name > b.name)));
  const aliases = byName(exportsOf(entry));
  const hidden = byName(hiddenBehind(aliases.map(original))).map((symbol) => textOf(symbol, ""));
  const parts = [
    `// The API of ${entry.name}. \`npm run docs\` writes this file, and \`npm run check\` compares it.`,
    ...aliases.map(exportText),
    ...(hidden.length > 0 ? ["// Named above, and not exported.", ...hidden] : []),
  ];
  return format(parts.join("\n\n"), { parser: "typescript", printWidth: 120 });
}

const reports = await Promise.all(entries.map(async (entry) => [join(FOLDER, entry.report), await reportOf(entry)]));
if (process.argv.includes("--check")) {
  const stale = reports.filter(([path, text]) => !existsSync(path) || readFileSync(path, "utf8") !== text);
  for (const [path] of stale) console.error(`The API differs from ${path}. If that is meant, run npm run docs.`);
  process.exitCode = stale.length > 0 ? 1 : 0;
} else {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER);
  for (const [path, text] of reports) writeFileSync(path, text);
}
