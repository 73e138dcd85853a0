import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { address, authority, get } from "../api/client.ts";
import type { Session } from "../api/contract.ts";
import {
  type Credentials,
  forgetCredentials,
  hasCredentials,
  keepCredentials,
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

  function changeUser(credentials?: Credentials): void {
    if (credentials) keepCredentials(credentials);
    else forgetCredentials();
    setVisit(visit + 1);
  }

  if (isRefused) return <SignIn by="token" wasRefused={hasCredentials()} onSignIn={changeUser} />;
  if (!session.data) {
    return (
      <main class="doorway">
        <h1 class="brand">exdate</h1>
        <Loaded answer={session}>{() => null}</Loaded>
      </main>
    );
  }
  if (!hasCredentials())
    return <SignIn by="name" banner={session.data.banner} onSignIn={changeUser} />;
  return <Shell key={visit} session={session.data} onSignOut={() => changeUser()} />;
}
