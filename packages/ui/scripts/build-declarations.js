// Writes the declarations that the editor's type checker needs into one module: what cells have in scope, and
// TypeScript's own libraries. The checker then fetches nothing.
import { mkdirSync, writeFileSync } from "node:fs";
import { basename, dirname, relative, resolve } from "node:path";
import ts from "typescript";

const packages = resolve(import.meta.dirname, "../..");
const folder = resolve(packages, "ui/src/notebook/editor/types");
const options = {
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  lib: ["lib.es2023.d.ts", "lib.es2024.arraybuffer.d.ts", "lib.webworker.d.ts"],
  paths: {
    "@sheaf/core": [resolve(packages, "core/src/index.ts")],
    "@sheaf/core/cells": [resolve(packages, "core/src/worker/cells/index.ts")],
    "@sheaf/core/worker": [resolve(packages, "core/src/worker/index.ts")],
  },
  types: [],
  strict: true,
  allowImportingTsExtensions: true,
  declaration: true,
  emitDeclarationOnly: true,
  stripInternal: true,
  noCheck: true,
};
const entry = resolve(folder, "cell-scope.ts");
const program = ts.createProgram([entry], options);
const files = {};

for (const source of program.getSourceFiles()) {
  if (program.isSourceFileDefaultLibrary(source)) files[`/${basename(source.fileName)}`] = source.text;
}

// A set visits what is added while it is walked, so this follows the imports that the declarations keep.
const reached = new Set([entry]);
for (const path of reached) {
  const name = `/${relative(packages, path).replaceAll("\\", "/").replace(/ts$/, "d.ts")}`;
  program.emit(program.getSourceFile(path), (_, text) => (files[name] = text));
  if (files[name] === undefined) throw new Error(`${path} has no declarations. Check its types.`);
  for (const { fileName } of ts.preProcessFile(files[name]).importedFiles) {
    const target = fileName.startsWith(".") ? resolve(dirname(path), fileName) : options.paths[fileName]?.[0];
    if (target !== undefined) reached.add(target);
  }
}

mkdirSync(resolve(folder, "generated"), { recursive: true });
writeFileSync(
  resolve(folder, "generated/declarations.ts"),
  `export const DECLARATIONS: Readonly<Record<string, string>> = ${JSON.stringify(files, null, 1)};\n`,
);
