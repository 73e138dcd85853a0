import { table } from "@exdate/runtime";
import type { FinalNotice } from "@exdate/schemas";

// The scope of every row is one share.

/** By action id and version. One row for each Final Notice; once archived, its hash alone. */
export const FINAL_NOTICES = table<FinalNotice | Pick<FinalNotice, "inputsHash">>("final-notices");

export function versionKey(actionId: string, version: number): string {
  return `${actionId}/v${version}`;
}
