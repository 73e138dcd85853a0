import { userInfo } from "node:os";
import { Identifier } from "@exdate/schemas";
import { flagValue } from "./flag-values.ts";

/** Who runs the command, for the audit trail: `--by`, or else their account on this machine. */
export function authorOf({ by }: { readonly by?: string } = {}): string | undefined {
  if (by !== undefined) return flagValue("--by", by, Identifier);
  try {
    return Identifier.safeParse(userInfo().username).data;
  } catch {
    // A container's user may have no name.
    return undefined;
  }
}
