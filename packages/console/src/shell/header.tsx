import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Today } from "../api/contract.ts";
import type { Connection } from "../api/event-stream.ts";
import { useTask } from "../api/use-task.ts";
import { Dialog } from "../parts/dialog.tsx";
import { Failure } from "../parts/feedback.tsx";
import type { Route } from "../state/route.ts";
import { useNow, useSignedIn } from "../state/signed-in.ts";
import { CLOCK_ZONE, clockTime, dateIn, day, moment } from "../text/time.ts";
import { Search } from "./search.tsx";
import { focusRow, type Shortcut, ShortcutList, useShortcuts } from "./shortcuts.tsx";
import { ThemeChoice } from "./theme.tsx";

const CONNECTIONS: Record<Connection, string> = {
  connecting: "Connecting",
  live: "Connected",
  lost: "Not connected",
};

interface Props {
  readonly route: Route;
  readonly today?: Today;
  readonly connection: Connection;
  onSignOut(): Promise<void>;
}

function Clock(): VNode {
  const now = useNow();
  return (
    <span class="clock">
      <span class="wide-only">{day(dateIn(now, CLOCK_ZONE))}</span>{" "}
      <strong>{clockTime(now, CLOCK_ZONE, { seconds: true })}</strong>
    </span>
  );
}

function ClockWarning(): VNode | null {
  const { clock, banner } = useSignedIn().session;
  if (clock.kind === "live") return banner ? <p class="rehearsal">{banner}</p> : null;
  return (
    <p class="rehearsal">
      <strong>{clock.kind === "replay" ? "Replay" : "Rehearsal"} clock</strong>{" "}
      {banner ?? "This is not the real time."}{" "}
      {clock.speed > 1 && `It runs ${clock.speed} times as fast.`}
    </p>
  );
}

export function Header({ route, today, connection, onSignOut }: Props): VNode {
  const { session, isStaff, mayWrite } = useSignedIn();
  const [isMenuOpen, setMenuOpen] = useState(false);
  const signOut = useTask();
  const search = useRef<HTMLInputElement>(null);
  const pages = [
    { path: "", key: "t", title: "Today", count: today?.attention.length },
    { path: "actions", key: "a", title: "Actions" },
    isStaff && { path: "alerts", key: "l", title: "Alerts", count: today?.openAlerts },
    isStaff && { path: "market-data", key: "m", title: "Market data" },
    isStaff && { path: "audit", key: "u", title: "Audit" },
    mayWrite && { path: "new", key: "n", title: "New notice" },
    mayWrite && { path: "cancel", key: "c", title: "Cancel orders" },
  ].filter((page) => page !== false);
  const shortcuts: Shortcut[] = [
    ...pages.map(({ key, title, path }) => ({
      key,
      title,
      run: () => location.assign(`#/${path}`),
    })),
    { key: "/", title: "Search", run: () => search.current?.select() },
    { key: "j", title: "Next action in a list", run: () => focusRow(1) },
    { key: "k", title: "Previous action in a list", run: () => focusRow(-1) },
    { key: "?", title: "This list", run: () => setMenuOpen(true) },
  ];
  useShortcuts(shortcuts);

  return (
    <header>
      <div class="bar">
        <span class="brand">exdate</span>
        <nav aria-label="Pages">
          {pages.map(({ path, title, count }) => (
            <a
              key={path}
              href={`#/${path}`}
              aria-current={(route.path[0] ?? "") === path ? "page" : undefined}
            >
              {title} {count ? <span class="count urgent">{count}</span> : null}
            </a>
          ))}
        </nav>
        <Search route={route} box={search} />
        <span class={`connection ${connection}`}>{CONNECTIONS[connection]}</span>
        <Clock />
        <button type="button" class="user" aria-haspopup="dialog" onClick={() => setMenuOpen(true)}>
          {session.name}{" "}
          {session.tokensRequired && (
            <span class="muted wide-only">{session.member ?? session.role}</span>
          )}
        </button>
      </div>
      <ClockWarning />
      {isMenuOpen && (
        <Dialog title={`Signed in as ${session.name}`} onClose={() => setMenuOpen(false)}>
          <div class="stack padded">
            {session.endsAt && <p>Your session ends on {moment(session.endsAt, CLOCK_ZONE)}.</p>}
            <ShortcutList shortcuts={shortcuts} />
            <ThemeChoice />
            <Failure error={signOut.error} />
          </div>
          <div class="dialog-buttons">
            <button type="button" onClick={() => signOut.run(onSignOut)}>
              Sign out
            </button>
            <button type="button" class="primary" onClick={() => setMenuOpen(false)}>
              Close
            </button>
          </div>
        </Dialog>
      )}
    </header>
  );
}
