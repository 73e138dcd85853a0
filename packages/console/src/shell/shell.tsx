import type { VNode } from "preact";
import { useEffect, useErrorBoundary, useMemo, useRef, useState } from "preact/hooks";
import { ActionPage } from "../action/action-page.tsx";
import { address } from "../api/client.ts";
import type { Session, Today } from "../api/contract.ts";
import { type Connection, followEvents } from "../api/event-stream.ts";
import { type Answer, anyChange, useGet } from "../api/use-answer.ts";
import { AuditPage } from "../audit/audit-page.tsx";
import { MarketDataPage } from "../audit/market-data-page.tsx";
import { CancellationPage } from "../decisions/cancellation-page.tsx";
import { NewNoticePage } from "../notice/new-notice-page.tsx";
import { Empty, Note } from "../parts/feedback.tsx";
import { HearsOfOrders } from "../parts/no-orders-note.tsx";
import { type Route, useRoute } from "../state/route.ts";
import { SignedInContext, signedInAs, useSignedIn } from "../state/signed-in.ts";
import { ActionsPage } from "../today/actions-page.tsx";
import { AlertsPage } from "../today/alerts.tsx";
import { TodayPage } from "../today/today-page.tsx";
import { Header } from "./header.tsx";

const CONFIRMATION_MS = 6000;
const CONNECTIONS_MS = 15_000;

/** A browser allows six connections to one host, so a tab that nobody sees gives its stream up. */
function useConnection(): Connection {
  const [connection, setConnection] = useState<Connection>("connecting");
  useEffect(() => {
    let following = new AbortController();
    function followWhileSeen(): void {
      following.abort();
      following = new AbortController();
      if (!document.hidden) void followEvents(following.signal, setConnection);
    }
    followWhileSeen();
    document.addEventListener("visibilitychange", followWhileSeen);
    return () => {
      following.abort();
      document.removeEventListener("visibilitychange", followWhileSeen);
    };
  }, []);
  return connection;
}

function Unavailable({ title, why }: { title: string; why: string }): VNode {
  return (
    <>
      <h1>{title}</h1>
      <div class="panel">
        <Empty>
          {why} <a href="#/">Go to Today</a>
        </Empty>
      </div>
    </>
  );
}

function Page({ route, today }: { route: Route; today: Answer<Today> }): VNode {
  const { isStaff, mayWrite, session } = useSignedIn();
  const [crash] = useErrorBoundary();
  const [page, actionId, tab] = route.path;
  const forbidden = (
    <Unavailable title="Not for this role" why={`A ${session.role} may not use this page.`} />
  );
  if (crash)
    return <Unavailable title="This page failed" why={`It could not be drawn (${crash}).`} />;
  switch (page) {
    case undefined:
      return <TodayPage today={today} />;
    case "actions":
      return actionId ? (
        <ActionPage actionId={actionId} tab={tab} />
      ) : (
        <ActionsPage query={route.query} />
      );
    case "alerts":
      return isStaff ? <AlertsPage /> : forbidden;
    case "market-data":
      return isStaff ? <MarketDataPage /> : forbidden;
    case "audit":
      return isStaff ? <AuditPage query={route.query} /> : forbidden;
    case "new":
      return mayWrite ? <NewNoticePage /> : forbidden;
    case "cancel":
      return mayWrite ? <CancellationPage /> : forbidden;
    default:
      return <Unavailable title="No such page" why="The address may have been cut short." />;
  }
}

export function Shell({
  session,
  onSignOut,
}: {
  session: Session;
  onSignOut(): Promise<void>;
}): VNode {
  const [confirmation, setConfirmation] = useState("");
  const signedIn = useMemo(() => signedInAs(session, setConfirmation), [session]);
  const connection = useConnection();
  const today = useGet<Today>(address("today"), { refreshOn: anyChange });
  const route = useRoute();
  const place = route.path.slice(0, 2).join("/");
  const main = useRef<HTMLElement>(null);

  // The stream says nothing of a feed's first message, or of a channel that fails.
  useEffect(() => {
    const timer = setInterval(() => document.hidden || today.reload(), CONNECTIONS_MS);
    return () => clearInterval(timer);
  }, []);

  useEffect(() => {
    scrollTo(0, 0);
    const isTyping = document.activeElement?.matches("input, textarea");
    if (!isTyping) main.current?.focus({ preventScroll: true });
  }, [place]);

  useEffect(() => {
    const timer = setTimeout(() => setConfirmation(""), CONFIRMATION_MS);
    return () => clearTimeout(timer);
  }, [confirmation]);

  return (
    <SignedInContext value={signedIn}>
      <Header route={route} today={today.data} connection={connection} onSignOut={onSignOut} />
      <main ref={main} tabIndex={-1}>
        {connection === "lost" && (
          <Note tone="danger" isAlert>
            <strong>Live updates are lost.</strong> What you see may be out of date. The console
            keeps trying, and catches up by itself.
          </Note>
        )}
        <HearsOfOrders value={today.data?.hearsOfOrders !== false}>
          <Page key={place} route={route} today={today} />
        </HearsOfOrders>
        <div class="confirmation" role="status">
          {confirmation}
        </div>
      </main>
    </SignedInContext>
  );
}
