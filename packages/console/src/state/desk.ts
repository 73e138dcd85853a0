import { createContext } from "preact";
import { useContext, useEffect, useState } from "preact/hooks";
import type { Session } from "../api/contract.ts";
import { learnMarkets } from "../text/markets.ts";

/**
 * Who is at the desk, and what time it is there. The server enforces roles; the page only hides
 * what would fail.
 */
export interface Desk {
  readonly session: Session;
  readonly isStaff: boolean;
  readonly mayWrite: boolean;
  /** The engine's time, which on a rehearsal is not the browser's. */
  now(): number;
  /** Says briefly that something was done. */
  confirm(message: string): void;
}

export function deskOf(session: Session, confirm: Desk["confirm"]): Desk {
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

export const DeskContext = createContext<Desk | undefined>(undefined);

export function useDesk(): Desk {
  const desk = useContext(DeskContext);
  if (!desk) throw new Error("a page was drawn before sign-in");
  return desk;
}

/** The engine's time, drawn again each second. */
export function useNow(): number {
  const [, setTicks] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setTicks((ticks) => ticks + 1), 1000);
    return () => clearInterval(timer);
  }, []);
  return useDesk().now();
}
