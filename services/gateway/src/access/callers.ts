import { Role } from "@exdate/schemas/api";
import type { Token } from "../tables.ts";

export const EVERYONE: readonly Role[] = Role.options;
export const STAFF: readonly Role[] = ["viewer", "operator", "approver"];
export const OPERATORS: readonly Role[] = ["operator", "approver"];

/** On a server without tokens, whoever gives no name. */
export const UNNAMED = "local-user";

export interface Caller extends Pick<Token, "name" | "role" | "member" | "accounts"> {
  /** The name of the token that they came with. `name` is the person's. */
  readonly token?: string | undefined;
  /** Set for whoever came through sign-on. */
  readonly sessionEndsAt?: string | undefined;
}

export function isStaff({ role }: Caller): boolean {
  return STAFF.includes(role);
}

export function seesMember(caller: Caller, member: string): boolean {
  return isStaff(caller) || caller.member === member;
}

export function seesAccount(caller: Caller, account: string): boolean {
  return isStaff(caller) || (caller.accounts?.includes(account) ?? false);
}

/** False on a server without tokens, where a name is taken on trust. */
export function isProven({ token, sessionEndsAt }: Caller): boolean {
  return token !== undefined || sessionEndsAt !== undefined;
}
