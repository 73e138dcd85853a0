import { Role } from "@exdate/schemas/api";
import type { Token } from "../tables.ts";

export const EVERYONE: readonly Role[] = Role.options;
export const STAFF: readonly Role[] = ["viewer", "operator", "approver"];
export const DESK_STAFF: readonly Role[] = ["operator", "approver"];

/** On a server without tokens, whoever gives no name. */
export const UNNAMED = "local-user";

export interface Caller extends Pick<Token, "name" | "role" | "member" | "accounts"> {
  readonly hasToken: boolean;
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
