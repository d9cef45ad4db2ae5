/** What the editor and the type checker's worker say to each other. Positions count within a cell's source. */

export interface TypedCell {
  readonly id: string;
  /** Empty for a file or a server. */
  readonly source: string;
  /** Names whose types are known from the last run, with those types as code. They overrule what the source implies. */
  readonly known: readonly (readonly [name: string, type: string])[];
}

export interface Question {
  readonly cells: readonly TypedCell[];
  readonly cellId: string;
}

export interface Span {
  readonly from: number;
  readonly to: number;
}

export interface TypeProblem extends Span {
  readonly message: string;
  readonly isSyntax?: boolean;
}

export interface Description {
  readonly signature: string;
  readonly documentation: string;
}

export interface Suggestion {
  readonly label: string;
  /** Names from the notebook come before the API's, and those before JavaScript's own. */
  readonly rank: number;
}

export interface Checker {
  problems(question: Question): TypeProblem[];
  suggestions(question: Question, position: number): Suggestion[];
  /** Of the name at `position`, or of one of the suggestions there. */
  describe(question: Question, position: number, label?: string): Description | undefined;
}
