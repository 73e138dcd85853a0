import { resolve } from "node:path";
import { createToken, endSessions, isValidToken, listTokens, revokeToken } from "@exdate/gateway";
import type { Role } from "@exdate/schemas/api";
import { counted } from "@exdate/schemas/words";
import { inGatewayStore } from "../../engine/gateway-store.ts";
import { authorOf } from "../../inputs/author.ts";
import { DEFAULT_DATA_FOLDER, type RuntimeFlags } from "../../options/runtime.ts";
import { print, printable, printJson, warn } from "../../terminal/output.ts";
import { renderTable } from "../../terminal/table.ts";
import { expiryOf } from "./expiry.ts";

export interface TokenFlags extends RuntimeFlags {
  readonly by?: string;
}

export interface CreateTokenFlags extends TokenFlags {
  readonly person?: string;
  readonly expires?: string;
  readonly role: Role;
  readonly member?: string;
  readonly account?: string[];
}

const COLUMNS = ["Name", "Role", "Member", "Accounts", "Created", "Revoked", "Expires", "Person"];

export async function create(name: string, flags: CreateTokenFlags): Promise<void> {
  const { role, member, account: accounts } = flags;
  const expiresAt = flags.expires === undefined ? undefined : expiryOf(flags.expires, Date.now());
  const grant = { name, role, member, accounts, expiresAt, person: flags.person };
  const by = authorOf(flags);
  const { person = name } = await inGatewayStore(flags, { mustExist: false }, async (host) => {
    print(await createToken(host, grant, by));
    return (await listTokens(host)).findLast((token) => token.name === name) ?? grant;
  });
  if (person !== name) process.stderr.write(printable(`It acts as ${person}.\n`));
  // A token in a mistyped folder would leave the real server open, so the place is named.
  const place = flags.runtime === "embedded" ? resolve(flags.data ?? DEFAULT_DATA_FOLDER) : "Redis";
  process.stderr.write(printable(`Keep it now: only its hash is stored, in ${place}.\n`));
  if (role === "member" && accounts === undefined)
    warn("it names no --account, so it sees no payments");
}

export async function list(flags: RuntimeFlags & { readonly json?: boolean }): Promise<void> {
  const tokens = await inGatewayStore(flags, { mustExist: true }, listTokens);
  if (flags.json) return printJson(tokens);
  if (tokens.length === 0)
    return print("There are no tokens, so the server answers its own machine alone.");
  const rows = tokens.map(
    ({
      name,
      role,
      member = "",
      accounts = [],
      createdAt,
      revokedAt = "",
      expiresAt = "",
      person = "",
    }) => {
      return [name, role, member, accounts.join(", "), createdAt, revokedAt, expiresAt, person];
    },
  );
  print(renderTable(COLUMNS, rows));
}

export function revoke(name: string, flags: TokenFlags): Promise<void> {
  return inGatewayStore(flags, { mustExist: true }, async (host) => {
    await revokeToken(host, name, authorOf(flags));
    print(`The token of ${name} is revoked.`);
    const isLast = !(await listTokens(host)).some(isValidToken);
    if (isLast)
      warn(
        "that was the last one: without sign-on, the API answers nobody until a new one is created",
      );
  });
}

export function signOut(person: string, flags: TokenFlags): Promise<void> {
  return inGatewayStore(flags, { mustExist: true }, async (host) => {
    const count = await endSessions(host, person, authorOf(flags));
    print(`Ended ${counted(count, "session")} of ${person}.`);
  });
}
