/** The editor's use of the type checker: errors, completion and descriptions. */
import type { CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import { syntaxTree } from "@codemirror/language";
import { linter, lintKeymap } from "@codemirror/lint";
import { type Extension, StateEffect } from "@codemirror/state";
import { EditorView, hoverTooltip, keymap, ViewPlugin } from "@codemirror/view";
import type { NotebookStore } from "../model/store.ts";
import { complete } from "./completion.ts";
import type { TypeChecker } from "./types/checker.ts";
import { typedCellsOf } from "./types/known-types.ts";
import type { Description, Question, TypeProblem } from "./types/protocol.ts";

const CHECK_DELAY_MS = 600;
const typesChanged = StateEffect.define();

export interface TypedCellContext {
  readonly store: NotebookStore;
  readonly cellId: string;
  readonly checker: TypeChecker | undefined;
}

export type LineProblem = TypeProblem & { readonly line: number };

function questionOf({ store, cellId }: TypedCellContext): Question {
  return { cells: typedCellsOf(store.getState()), cellId };
}

export function typeChecking(cell: TypedCellContext, onProblems: (problems: LineProblem[]) => void): Extension {
  const { checker, store } = cell;
  if (checker === undefined) return [];
  return [
    EditorView.domEventHandlers({ focus: () => checker.start() }),
    ViewPlugin.define((view) => {
      const recheck = (): void => view.dispatch({ effects: typesChanged.of(null) });
      let { runs } = store.getState();
      const stops = [
        checker.onReady(recheck),
        store.subscribe(() => {
          const before = runs;
          runs = store.getState().runs;
          if (runs !== before && checker.remote !== undefined) queueMicrotask(recheck);
        }),
      ];
      return { destroy: () => stops.forEach((stop) => stop()) };
    }),
    linter(
      async ({ state }) => {
        const problems = (await checker.remote?.problems(questionOf(cell))) ?? [];
        const { doc } = state;
        onProblems(problems.map((one) => ({ ...one, line: doc.lineAt(Math.min(one.from, doc.length)).number })));
        return problems.map((problem) => ({ ...problem, severity: "error" as const }));
      },
      {
        delay: CHECK_DELAY_MS,
        needsRefresh: ({ transactions }) =>
          transactions.some(({ effects }) => effects.some((effect) => effect.is(typesChanged))),
      },
    ),
    keymap.of(lintKeymap.filter(({ key }) => key === "F8")),
    hoverTooltip(async ({ state }, position) => {
      const word = state.wordAt(position);
      const description = word && (await checker.remote?.describe(questionOf(cell), word.from));
      return description ? { pos: word.from, end: word.to, create: () => ({ dom: render(description) }) } : null;
    }),
  ];
}

/** By type where the checker has an answer. `col("…")` takes any text, so there the columns come by name. */
export async function completeTyped(
  context: CompletionContext,
  cell: TypedCellContext,
): Promise<CompletionResult | null> {
  const byName = complete(context, cell.store.getState());
  const { remote } = cell.checker ?? {};
  const node = syntaxTree(context.state).resolveInner(context.pos, -1);
  const isString = node.name === "String";
  const word = context.matchBefore(/[\p{L}\p{Nd}_$]*/u);
  if (remote === undefined || word === null || node.name.endsWith("Comment")) return byName;
  if (isString && byName === null) return null;
  const isWanted = isString || /^\D/.test(word.text) || context.matchBefore(/(?<![\d.]|\.\.)\.|[a-z]\w*\./i) !== null;
  if (!context.explicit && (!isWanted || node.name === "VariableDefinition")) return null;

  const question = questionOf(cell);
  const suggestions = await remote.suggestions(question, context.pos);
  if (isString) {
    const columns = new Map(byName?.options.map((option) => [option.label, option]));
    const options = suggestions.map(({ label }) => columns.get(label) ?? { label });
    return options.length > 0 ? { from: node.from + 1, options } : byName;
  }
  const info = async ({ label }: { label: string }): Promise<HTMLElement | null> => {
    const description = await remote.describe(question, context.pos, label);
    return description ? render(description) : null;
  };
  const options = suggestions.map(({ label, rank }) => ({ label, boost: rank * 10, info }));
  return { from: word.from, options, validFor: /^[\p{L}\p{Nd}_$]*$/u };
}

function render({ signature, documentation }: Description): HTMLElement {
  const box = Object.assign(document.createElement("div"), { className: "sheaf-type-info" });
  box.append(documentation, Object.assign(document.createElement("code"), { textContent: signature }));
  return box;
}
