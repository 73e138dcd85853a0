import { table } from "@exdate/runtime";
import type { FinalNotice } from "@exdate/schemas";

// The scope of every row is one share.

/**
 * By action id and version, for ever. The notice itself is on the `adjustments` topic; format 1
 * kept it whole here too.
 */
export const FINAL_NOTICES = table<Pick<FinalNotice, "inputsHash">>("final-notices");

export function versionKey(actionId: string, version: number): string {
  return `${actionId}/v${version}`;
}
