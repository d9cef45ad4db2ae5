/** TypeScript's language service over a notebook's cells. It reads nothing but the declarations that it is given. */
import { createSystem, createVirtualTypeScriptEnvironment } from "@typescript/vfs";
import ts from "typescript";
import { type CellModule, modulesOf, SCOPE_MODULE } from "./cell-modules.ts";
import { misspeltName } from "./misspelt.ts";
import type { Checker, Description, Question, TypeProblem } from "./protocol.ts";

const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  lib: ["lib.es2023.d.ts", "lib.es2024.arraybuffer.d.ts", "lib.webworker.d.ts"],
  paths: {
    "@sheaf/core": ["/core/src/index.ts"],
    "@sheaf/core/cells": ["/core/src/worker/cells/index.ts"],
    "@sheaf/core/worker": ["/core/src/worker/index.ts"],
  },
  types: [],
  allowImportingTsExtensions: true,
  noEmit: true,
  // Plain JavaScript is welcome in a cell.
  noImplicitAny: false,
  useUnknownInCatchVariables: false,
};

const MAX_TEXT_LENGTH = 400;

export function createChecker(declarations: Readonly<Record<string, string>>): Checker {
  const scopeFile = SCOPE_MODULE.replace(/ts$/, "d.ts");
  const system = createSystem(new Map(Object.entries(declarations)));
  const environment = createVirtualTypeScriptEnvironment(system, [scopeFile], ts, OPTIONS);
  const service = environment.languageService;
  const apiNames = exportsOf(service.getProgram()!, scopeFile);
  const texts = new Map<string, string>();

  /** Brings the files up to date, and gives the one that is asked about. */
  function prepare({ cells, cellId }: Question): CellModule {
    const modules = modulesOf(cells, apiNames);
    const wanted = new Map([...modules.values()].map(({ path, text }) => [path, text]));
    for (const path of texts.keys()) {
      if (!wanted.has(path) && texts.delete(path)) environment.deleteFile(path);
    }
    for (const [path, text] of wanted) {
      if (texts.get(path) !== text) environment.createFile(path, text);
      texts.set(path, text);
    }
    return modules.get(cellId) ?? modules.get("")!;
  }

  return {
    problems(question) {
      const module = prepare(question);
      // Code that is half typed has nothing to learn from its types.
      const syntactic = service.getSyntacticDiagnostics(module.path).slice(0, 1);
      if (syntactic.length > 0) return syntactic.map((one) => ({ ...problemOf(one, module), isSyntax: true }));
      const checker = service.getProgram()?.getTypeChecker();
      const found = service.getSemanticDiagnostics(module.path);
      return found.filter(({ start = 0 }) => start >= module.offset).map((one) => problemOf(one, module, checker));
    },

    suggestions(question, position) {
      const { path, offset } = prepare(question);
      const { entries = [], isMemberCompletion } = service.getCompletionsAtPosition(path, offset + position, {}) ?? {};
      const api = new Set(isMemberCompletion ? [] : apiNames);
      return entries
        .filter(({ kind, name }) => kind !== ts.ScriptElementKind.warning && !name.startsWith("__"))
        .map(({ name, sortText }) => ({ label: name, rank: sortText >= "15" ? -2 : api.has(name) ? 0 : 2 }));
    },

    describe(question, position, label) {
      const { path, offset } = prepare(question);
      return descriptionOf(
        label === undefined
          ? service.getQuickInfoAtPosition(path, offset + position)
          : service.getCompletionEntryDetails(path, offset + position, label, {}, undefined, {}, undefined),
      );
    },
  };
}

function exportsOf(program: ts.Program, path: string): string[] {
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(path)!)!;
  return checker.getExportsOfModule(module).map(({ name }) => name);
}

function problemOf(diagnostic: ts.Diagnostic, { offset }: CellModule, checker?: ts.TypeChecker): TypeProblem {
  const { start = 0, length = 0, messageText } = diagnostic;
  const lines = ts.flattenDiagnosticMessageText(messageText, "\n").split("\n");
  const { from, to, message } = (checker && misspeltName(diagnostic, checker)) ?? {
    from: start,
    to: start + length,
    message: [...new Set([lines[0], lines.at(-1)!])].map(shortened).join("\n"),
  };
  return { from: from - offset, to: to - offset, message };
}

function shortened(text: string): string {
  const plain = text
    .replace(/SimpleType<"(\w+)">/g, "$1")
    .replace(/\s+/g, " ")
    .trim();
  return plain.length > MAX_TEXT_LENGTH ? `${plain.slice(0, MAX_TEXT_LENGTH)}…` : plain;
}

function descriptionOf(info: ts.QuickInfo | ts.CompletionEntryDetails | undefined): Description | undefined {
  const signature = ts
    .displayPartsToString(info?.displayParts)
    .replace(/^\(alias\) |\n(?:import|export) \w+$/g, "")
    // The receiver's columns would crowd out the method.
    .replace(/^\((?:method|property)\) \w+(?:<[^]*?>)?\.(?=\w+[<(:?])/, "");
  if (signature === "") return undefined;
  return {
    signature: shortened(signature),
    documentation: ts.displayPartsToString(info?.documentation),
  };
}
