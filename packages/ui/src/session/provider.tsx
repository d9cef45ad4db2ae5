import { SheafError } from "@sheaf/core";
import { Session, type SessionOptions } from "@sheaf/core/worker";
import { createContext, type ReactNode, useContext, useEffect, useState } from "react";

const SessionContext = createContext<Session | null>(null);

export interface SheafProviderProps extends SessionOptions {
  /** A session that you own. Without one, the provider makes its own and ends it on unmount. */
  readonly session?: Session;
  readonly children?: ReactNode;
}

/** Gives the components below it one worker to share. The worker starts on first use, so never on a server. */
export function SheafProvider({ session, worker, children }: SheafProviderProps): ReactNode {
  const [own] = useState(() => new Session({ worker }));
  useEffect(() => () => own.terminate(), [own]);
  return <SessionContext value={session ?? own}>{children}</SessionContext>;
}

/** The session of the nearest `SheafProvider`. */
export function useSession(): Session {
  const session = useContext(SessionContext);
  if (session === null) throw new SheafError("INVALID", "Sheaf's components must be inside a <SheafProvider>.");
  return session;
}
