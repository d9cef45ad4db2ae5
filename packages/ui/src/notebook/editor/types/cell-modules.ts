/** Each cell as a TypeScript module: a preamble that imports the names in scope and exports its own, then its source. */
import ts from "typescript";
import type { TypedCell } from "./protocol.ts";

export const SCOPE_MODULE = "/ui/src/notebook/editor/types/cell-scope.ts";

export interface CellModule {
  readonly path: string;
  readonly text: string;
  /** Where the cell's source starts. */
  readonly offset: number;
}

/** By cell id. The known types are in one more module, under the id "". */
export function modulesOf(cells: readonly TypedCell[], apiNames: readonly string[]): Map<string, CellModule> {
  const pathOf = (id: string): string => `/cells/${id || "known"}.ts`;
  const declared = new Map(cells.map(({ id, source }) => [id, declaredNames(source)]));

  const homes = new Map(apiNames.map((name) => [name, SCOPE_MODULE]));
  const known: string[] = [];
  // Of two cells that define one name, the first counts.
  for (const cell of cells.toReversed()) {
    for (const name of declared.get(cell.id) ?? []) homes.set(name, pathOf(cell.id));
  }
  for (const [name, type] of new Map(cells.toReversed().flatMap((cell) => cell.known))) {
    homes.set(name, pathOf(""));
    known.push(`export declare const ${name}: ${type};`);
  }

  const header = [
    `import type * as $ from "${SCOPE_MODULE}";`,
    `type $TypeWithId<Id, T = $.DataType> = T extends { id: infer Ids } ? (Id extends Ids ? T : never) : never;`,
  ];
  const modules = new Map([["", { path: pathOf(""), text: [...header, ...known].join("\n"), offset: 0 }]]);
  for (const { id, source } of cells) {
    const own = declared.get(id) ?? new Set();
    const imported = new Map<string, string[]>();
    for (const [name, home] of homes) {
      if (own.has(name)) continue;
      if (!imported.has(home)) imported.set(home, []);
      imported.get(home)?.push(name);
    }
    const imports = [...imported].map(([home, names]) => `import { ${names.join(", ")} } from "${home}";`);
    const preamble = `${imports.join("")}export { ${[...own].join(", ")} };\n`;
    modules.set(id, { path: pathOf(id), text: preamble + source, offset: preamble.length });
  }
  return modules;
}

function declaredNames(source: string): Set<string> {
  const namesIn = (name: ts.Node | undefined): string[] => {
    if (name === undefined) return [];
    if (ts.isIdentifier(name)) return name.text === "" ? [] : [name.text];
    const elements = (name as Partial<ts.BindingPattern>).elements ?? [];
    return [...elements].flatMap((element) => namesIn((element as Partial<ts.BindingElement>).name));
  };
  const { statements } = ts.createSourceFile("cell.ts", source, ts.ScriptTarget.Latest);
  return new Set(
    statements.flatMap((statement) =>
      ts.isVariableStatement(statement)
        ? statement.declarationList.declarations.flatMap(({ name }) => namesIn(name))
        : namesIn((statement as Partial<ts.DeclarationStatement>).name),
    ),
  );
}
