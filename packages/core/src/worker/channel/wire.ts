/** What crosses between the page and the worker. Failures travel as data, since comlink strips an error's fields. */
import { type ErrorCode, isSheafError } from "../../base/error.ts";
import type { Excerpt } from "../tables/protocol.ts";

export interface Failure {
  readonly code: ErrorCode;
  readonly message: string;
}

export type Reply = { readonly value: unknown } | { readonly failure: Failure };

/** How far a call has come, in bytes or rows. */
export interface Progress {
  readonly done: number;
  readonly total?: number;
  /** The start of a large file that is being opened, once it is known. */
  readonly firstRows?: Excerpt;
}

export interface CallOptions {
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

/** What a method in the worker receives before its own arguments. */
export type Call = Required<CallOptions>;
export type Methods = Readonly<Record<string, (call: Call, ...args: never[]) => unknown>>;

/** The one object that a worker exposes. */
export interface Endpoint {
  /** Resolves to the name of a Web Lock that the worker holds for as long as it lives, where there are such locks. */
  ready(onProgress: (callId: number, progress: Progress) => void): Promise<string | undefined>;
  call(callId: number, method: string, args: readonly unknown[]): Promise<Reply>;
  cancel(callId: number): void;
}

export function toFailure(error: unknown): Failure {
  if (isSheafError(error)) return { code: error.code, message: error.message };
  return { code: "INVALID", message: error instanceof Error ? `${error.name}: ${error.message}` : String(error) };
}
