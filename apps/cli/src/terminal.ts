/** Standard output and error. Text from a file must not move a terminal's cursor, recolour it or reorder a line. */
import type { SinkLike } from "@sheaf/core";

const CONTROLS = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

/** Spells out control characters, other than those in `kept`. */
export function harmless(text: string, kept = ""): string {
  return text.replace(CONTROLS, (control) =>
    kept.includes(control) ? control : `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function print(text: string): Promise<void> {
  return send(harmless(text, "\n"));
}

/** One line on standard error. */
export function report(message: string): void {
  process.stderr.write(`sheaf: ${harmless(message)}\n`);
}

/** A pipe or a file gets the exact bytes. A terminal gets harmless text. */
export function standardOutput(): SinkLike {
  if (!process.stdout.isTTY) return { write: send };
  const decoder = new TextDecoder();
  return { write: (bytes) => send(harmless(decoder.decode(bytes, { stream: true }), "\n\t")) };
}

function send(data: string | Uint8Array): Promise<void> {
  return new Promise((resolve, reject) => process.stdout.write(data, (error) => (error ? reject(error) : resolve())));
}
