import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { address, authority, get, request } from "../api/client.ts";
import type { Session } from "../api/contract.ts";
import {
  type Credentials,
  forgetCredentials,
  hasCredentials,
  keepCredentials,
  noteSignOut,
} from "../api/credentials.ts";
import { useAnswer } from "../api/use-answer.ts";
import { Loaded } from "../parts/feedback.tsx";
import { Shell } from "./shell.tsx";
import { SignIn } from "./sign-in.tsx";

/** Decides between the sign-in and the desk. Each change of user draws everything afresh. */
export function App(): VNode {
  const [visit, setVisit] = useState(0);
  const session = useAnswer(visit, (signal) => get<Session>(address("session"), signal), {
    refreshOn: ({ type }) => type === "connected",
  });
  const isRefused = session.error?.status === 401;

  useEffect(() => {
    if (isRefused) return;
    authority.addEventListener("unauthorised", session.reload);
    return () => authority.removeEventListener("unauthorised", session.reload);
  }, [isRefused]);

  useEffect(() => {
    const { endsAt } = session.data ?? {};
    if (endsAt === undefined) return;
    noteSignOut(false);
    // Otherwise the figures would stay on an idle screen.
    const timer = setTimeout(session.reload, Math.max(0, Date.parse(endsAt) - Date.now()) + 1000);
    return () => clearTimeout(timer);
  }, [session.data?.endsAt]);

  // Whether the server takes the credentials shows when the session is asked for, just below.
  async function signIn(credentials: Credentials): Promise<void> {
    keepCredentials(credentials);
    await request(address("session"), { method: "POST" }).catch(() => undefined);
    setVisit(visit + 1);
  }

  async function signOut(): Promise<void> {
    const ended = request(address("session"), { method: "DELETE" });
    // A token is forgotten here. But a session ends only on the server, so that failure is shown.
    await (session.data?.endsAt ? ended : ended.catch(() => undefined));
    forgetCredentials();
    noteSignOut(true);
    setVisit(visit + 1);
  }

  if (isRefused) {
    const hasEnded = session.data?.endsAt !== undefined;
    return (
      <SignIn by="token" wasRefused={hasCredentials()} hasEnded={hasEnded} onSignIn={signIn} />
    );
  }
  if (!session.data) {
    return (
      <main class="doorway">
        <h1 class="brand">exdate</h1>
        <Loaded answer={session}>{() => null}</Loaded>
      </main>
    );
  }
  if (!hasCredentials() && !session.data.endsAt)
    return <SignIn by="name" banner={session.data.banner} onSignIn={signIn} />;
  return <Shell key={visit} session={session.data} onSignOut={signOut} />;
}
