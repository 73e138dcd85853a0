import { resolve } from "node:path";
import { createToken, listTokens, revokeToken } from "@exdate/gateway";
import type { Role } from "@exdate/schemas/api";
import { inGatewayStore } from "../../engine/gateway-store.ts";
import { DEFAULT_DATA_FOLDER, type RuntimeFlags } from "../../options/runtime.ts";
import { print, printable, printJson, warn } from "../../terminal/output.ts";
import { renderTable } from "../../terminal/table.ts";

export interface CreateTokenFlags extends RuntimeFlags {
  readonly role: Role;
  readonly member?: string;
  readonly account?: string[];
}

const COLUMNS = ["Name", "Role", "Member", "Accounts", "Created", "Revoked"].map((title) => ({
  title,
}));

export async function create(name: string, flags: CreateTokenFlags): Promise<void> {
  const { role, member, account: accounts } = flags;
  print(
    await inGatewayStore(flags, { mustExist: false }, (host) =>
      createToken(host, { name, role, member, accounts }),
    ),
  );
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
    ({ name, role, member = "", accounts = [], createdAt, revokedAt = "" }) => {
      return [name, role, member, accounts.join(", "), createdAt, revokedAt];
    },
  );
  print(renderTable(COLUMNS, rows));
}

export function revoke(name: string, flags: RuntimeFlags): Promise<void> {
  return inGatewayStore(flags, { mustExist: true }, async (host) => {
    await revokeToken(host, name);
    print(`The token of ${name} is revoked.`);
    const isLast = (await listTokens(host)).every(({ revokedAt }) => revokedAt !== undefined);
    if (isLast) warn("that was the last one: the API answers nobody until a new one is created");
  });
}
