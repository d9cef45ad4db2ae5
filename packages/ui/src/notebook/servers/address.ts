/** A server's address is saved and shared with the notebook, so it may hold nothing that could be a secret. */
export function addressProblem(text: string): string | undefined {
  if (!/^https?:\/\/\S+$/i.test(text) || !URL.canParse(text)) return "An address starts with https:// or http://.";
  const { username, password } = new URL(text);
  if (username + password === "" && !/[?#;]/.test(text)) return undefined;
  return "The address is saved with the notebook, so leave out any name, password or parameter. You sign in next.";
}
