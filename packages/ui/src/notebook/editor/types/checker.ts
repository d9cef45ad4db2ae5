import { type Remote, wrap } from "comlink";
import { createContext } from "react";
import type { Checker } from "./protocol.ts";

/** The page's side of the type checker. Its worker is large, so it starts only when the user is about to write code. */
export class TypeChecker {
  /** Undefined until the worker is ready, and for good if it cannot load. The editor then completes by name. */
  remote: Remote<Checker> | undefined;
  readonly #startWorker: () => Worker;
  readonly #listeners = new Set<() => void>();
  #worker: Worker | undefined;

  constructor(startWorker: () => Worker) {
    this.#startWorker = startWorker;
  }

  start(): void {
    if (this.#worker !== undefined) return;
    const worker = (this.#worker = this.#startWorker());
    const onReady = (): void => {
      this.remote = wrap<Checker>(worker);
      for (const listener of this.#listeners) listener();
    };
    worker.addEventListener("message", onReady, { once: true });
  }

  /** Returns a function that unsubscribes. */
  onReady(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  close(): void {
    this.#worker?.terminate();
    this.#worker = this.remote = undefined;
  }
}

export const TypeCheckerContext = createContext<TypeChecker | undefined>(undefined);
