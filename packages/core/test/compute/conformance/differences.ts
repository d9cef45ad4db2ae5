/** Recorded cases where Sheaf deliberately answers otherwise. docs/functions.md gives each reason. */
export const DELIBERATE_DIFFERENCES = new Set([]);
