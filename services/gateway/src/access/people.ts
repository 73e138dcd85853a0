import { fingerprint } from "@exdate/domain";
import type { Rows, Transaction } from "@exdate/runtime";
import { noteInAudit } from "../audit/note.ts";
import { keyOf } from "../keys.ts";
import { PEOPLE, type Person, TOKENS } from "../tables.ts";

// Four eyes compares the names in an action's history. So each person has one name for ever: it is
// fixed at their first sign-in, whatever the provider calls them later, and their tokens act under
// it too.

/** Who the provider says that somebody is. Only the issuer and the subject never change. */
export interface Identity {
  readonly issuer: string;
  readonly subject: string;
  /** What they are called now, such as a user name and an e-mail address. The best comes first. */
  readonly names: readonly string[];
}

export function isSameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

/** Whoever has signed in under this name, e-mail address or subject. */
export async function personCalled(access: Rows, name: string): Promise<Person | undefined> {
  const people = (await access.scan(PEOPLE)).map(({ value }) => value);
  return (
    people.find((person) => person.subject === name || isSameName(person.name, name)) ??
    people.find((person) => person.names.some((each) => isSameName(each, name)))
  );
}

/** The person's name in the history. */
export async function admit(identity: Identity, tx: Transaction): Promise<string> {
  const key = keyOf(identity.issuer, identity.subject);
  const name = (await tx.get(PEOPLE, key))?.name ?? (await nameNewcomer(identity, tx));
  tx.put(PEOPLE, key, { ...identity, name });
  return name;
}

/** A newcomer who has had a token keeps its name, under which they may be an author already. */
async function nameNewcomer(identity: Identity, tx: Transaction): Promise<string> {
  const { issuer, subject, names } = identity;
  // After a move to another provider, people keep their names.
  const others = (await tx.scan(PEOPLE)).filter(({ value }) => value.issuer === issuer);
  const isFree = (name: string): boolean =>
    !others.some(({ value }) => isSameName(value.name, name));
  const own = (await tx.scan(TOKENS))
    .map(({ key, value }) => ({ key, token: value, person: value.person ?? value.name }))
    .filter(({ token, person }) => token.role !== "member" && isFree(person))
    .filter(({ person }) => [subject, ...names].some((name) => isSameName(name, person)))
    .sort((a, b) => a.token.createdAt.localeCompare(b.token.createdAt));

  const wanted = own[0]?.person ?? names[0] ?? subject;
  const name = isFree(wanted)
    ? wanted
    : `${wanted.slice(0, 190)} (${fingerprint([issuer, subject]).slice(0, 6)})`;
  for (const { key, token } of own.filter(({ person }) => !isSameName(person, name))) {
    tx.put(TOKENS, key, { ...token, person: name });
    noteInAudit({ kind: "token", by: name, what: `Token ${token.name} now acts as ${name}` }, tx);
  }
  return name;
}
