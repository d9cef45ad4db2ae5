/** 1 for "true" in any case or "1", 0 for "false" or "0", and -1 for any other text. */
export function parseBool(bytes: Uint8Array, start: number, end: number): number {
  if (end - start === 1) return bytes[start] === 0x31 ? 1 : bytes[start] === 0x30 ? 0 : -1;
  return spells(bytes, start, end, "true") ? 1 : spells(bytes, start, end, "false") ? 0 : -1;
}

/** Whether the bytes are `word`, in any case. The word is in lower-case ASCII letters. */
export function spells(bytes: Uint8Array, start: number, end: number, word: string): boolean {
  if (end - start !== word.length) return false;
  for (let i = 0; i < word.length; i++) if ((bytes[start + i] | 0x20) !== word.charCodeAt(i)) return false;
  return true;
}
