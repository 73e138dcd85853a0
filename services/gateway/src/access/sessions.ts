import { Refusal } from "@exdate/domain";
import type { Host } from "@exdate/runtime";
import type { Role } from "@exdate/schemas/api";
import { noteInAudit } from "../audit/note.ts";
import { ACCESS, SESSIONS, type SessionRow } from "../tables.ts";
import { admit, type Identity, isSameName, personCalled } from "./people.ts";
import { hashOf, hasPassed, newSecret } from "./secrets.ts";

// Sessions are in the store, so every copy of the gateway knows them, and an end holds at once.

/** Beyond these, a person's oldest session ends. */
const SESSIONS_A_PERSON = 10;

type Keeper = Pick<Host, "rows" | "transact">;

export interface Admission {
  readonly identity: Identity;
  /** Undefined if the provider gives them no role here. */
  readonly role: Role | undefined;
  readonly lifetimeMs: number;
}

/** Returns the cookie's secret, of which only a hash is kept. Undefined if they are refused. */
export function startSession(
  host: Keeper,
  { identity, role, lifetimeMs }: Admission,
): Promise<string | undefined> {
  const { issuer, subject, names } = identity;
  const through = `through ${issuer}, as subject ${subject}`;
  return host.transact(ACCESS, async (tx) => {
    if (role === undefined) {
      const known = await personCalled(tx, subject);
      // The role may have been taken away since their last sign-in.
      for (const { key, value } of await tx.scan(SESSIONS))
        if (value.name === known?.name) tx.delete(SESSIONS, key);
      const what = `Sign-in refused ${through}: no role`;
      noteInAudit({ kind: "sign-in", by: known?.name ?? names[0] ?? subject, what }, tx);
      return undefined;
    }
    const name = await admit(identity, tx);
    const all = await tx.scan(SESSIONS);
    const surplus = all
      .filter(({ value }) => value.name === name)
      .sort((a, b) => b.value.endsAt.localeCompare(a.value.endsAt))
      .slice(SESSIONS_A_PERSON - 1);
    for (const { key, value } of all.filter((each) => each.value.name === name))
      if (value.role !== role) tx.put(SESSIONS, key, { ...value, role });
    for (const { key } of [...surplus, ...all.filter(({ value }) => hasPassed(value.endsAt))])
      tx.delete(SESSIONS, key);

    const secret = newSecret();
    const endsAt = new Date(Date.now() + lifetimeMs).toISOString();
    tx.put(SESSIONS, hashOf(secret), { name, role, endsAt });
    noteInAudit({ kind: "sign-in", by: name, what: `Signed in as ${role} ${through}` }, tx);
    return secret;
  });
}

export async function validSession(host: Keeper, secret: string): Promise<SessionRow | undefined> {
  const session = await host.rows(ACCESS).get(SESSIONS, hashOf(secret));
  return hasPassed(session?.endsAt) ? undefined : session;
}

/** `secret` is undefined for whoever came with a token, which stays valid. */
export function signOut(host: Keeper, by: string, secret: string | undefined): Promise<void> {
  return host.transact(ACCESS, async (tx) => {
    if (secret !== undefined) tx.delete(SESSIONS, hashOf(secret));
    noteInAudit({ kind: "sign-in", by, what: "Signed out" }, tx);
  });
}

/** Ends all of a person's sessions, as when they leave. Returns how many were open. */
export function endSessions(host: Keeper, called: string, by?: string): Promise<number> {
  return host.transact(ACCESS, async (tx) => {
    const person = await personCalled(tx, called);
    if (person === undefined)
      throw new Refusal(`nobody has signed in as ${JSON.stringify(called)}`);
    const own = (await tx.scan(SESSIONS)).filter(({ value }) =>
      isSameName(value.name, person.name),
    );
    for (const { key } of own) tx.delete(SESSIONS, key);
    noteInAudit({ kind: "sign-in", by, what: `Ended the sessions of ${person.name}` }, tx);
    return own.filter(({ value }) => !hasPassed(value.endsAt)).length;
  });
}
