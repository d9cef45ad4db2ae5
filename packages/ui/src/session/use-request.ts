import { useEffect, useEffectEvent, useState } from "react";

export interface Request<T> {
  /** The latest answer. While `pending`, it is the answer to an earlier key. */
  readonly value?: T;
  readonly error?: Error;
  readonly pending: boolean;
}

/** Asks the worker again whenever `key` changes, and cancels the question before. A null key asks nothing. */
export function useRequest<T>(key: unknown, ask: (signal: AbortSignal) => Promise<T>, delayMs = 0): Request<T> {
  const id =
    key === null ? null : JSON.stringify(key, (_, part: unknown) => (typeof part === "bigint" ? `${part}n` : part));
  const [answer, setAnswer] = useState<{ id?: string; value?: T; error?: Error }>({});
  const start = useEffectEvent(ask);

  useEffect(() => {
    if (id === null) return;
    const controller = new AbortController();
    const { signal } = controller;
    const timer = setTimeout(() => {
      start(signal).then(
        (value) => signal.aborted || setAnswer({ id, value }),
        (error: Error) => signal.aborted || setAnswer({ id, error }),
      );
    }, delayMs);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [id, delayMs]);

  if (id === null) return { pending: false };
  return { value: answer.value, error: answer.id === id ? answer.error : undefined, pending: answer.id !== id };
}
