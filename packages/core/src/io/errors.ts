import { isSheafError, SheafError } from "../base/error.ts";

export function checkCount(what: string, count: number): number {
  if (Number.isSafeInteger(count) && count >= 0) return count;
  throw new SheafError("INVALID", `${what} must be a whole number of bytes from 0 up, not ${String(count)}.`);
}

export function closedError(what: string): SheafError {
  return new SheafError("IO", `The ${what} is closed.`);
}

/** Runs `action`, and turns a failure that is not already a SheafError into one, with `what` in front. */
export async function withIOErrors<T>(what: string, action: () => T | Promise<T>): Promise<T> {
  try {
    return await action();
  } catch (cause) {
    if (isSheafError(cause)) throw cause;
    const { name, message = String(cause), code } = Object(cause) as Partial<Error> & { code?: unknown };
    const missing = code === "ENOENT" || name === "NotFoundError";
    throw new SheafError(name === "AbortError" ? "CANCELLED" : missing ? "NOT_FOUND" : "IO", `${what}: ${message}`, {
      cause,
    });
  }
}
