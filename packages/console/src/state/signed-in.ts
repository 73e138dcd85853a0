import { createContext } from "preact";
import { useContext, useEffect, useState } from "preact/hooks";
import type { Session } from "../api/contract.ts";
import { learnMarkets } from "../text/markets.ts";

/**
 * Who is at the desk, and what time it is there. The server enforces roles; the page only hides
 * what would fail.
 */
export interface SignedIn {
  readonly session: Session;
  readonly isStaff: boolean;
  readonly mayWrite: boolean;
  /** The engine's time, which on a rehearsal is not the browser's. */
  now(): number;
  /** Says briefly that something was done. */
  confirm(message: string): void;
}

export function signedInAs(session: Session, confirm: SignedIn["confirm"]): SignedIn {
  learnMarkets(session);
  const receivedAt = Date.now();
  const { now, speed } = session.clock;
  return {
    session,
    isStaff: session.role !== "member",
    mayWrite: session.role === "operator" || session.role === "approver",
    now: () => Date.parse(now) + (Date.now() - receivedAt) * speed,
    confirm,
  };
}

export const SignedInContext = createContext<SignedIn | undefined>(undefined);

export function useSignedIn(): SignedIn {
  const signedIn = useContext(SignedInContext);
  if (!signedIn) throw new Error("a page was drawn before sign-in");
  return signedIn;
}

/** The engine's time, drawn again each second. */
export function useNow(): number {
  const [, setTicks] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setTicks((ticks) => ticks + 1), 1000);
    return () => clearInterval(timer);
  }, []);
  return useSignedIn().now();
}
