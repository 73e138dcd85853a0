import type { ContractCode } from "@exdate/schemas";
import { fingerprint } from "../../basics/fingerprint.ts";
import { neighboursOf } from "../intake/rivals.ts";
import type { Action } from "../record/action.ts";
import type { KnownSnapshot, Share } from "../record/share.ts";
import type { World } from "../record/world.ts";
import { unreleasedRestorations } from "./restorations.ts";

/** What an action's variation margin is computed from, besides its published results. */
export interface MarginBasis {
  readonly id: string;
  readonly snapshotIds: readonly string[];
  /** Of several actions on one day, the last to adjust a contract pays its margin. */
  readonly adjustedLater: readonly ContractCode[];
}

/** The snapshots whose settlement prices give a published action its variation margin. */
export function settlementDaysOf({ published, margin }: Action, share: Share): KnownSnapshot[] {
  if (published === undefined || !(published.needsMargin || margin)) return [];
  const { effectiveDate } = published.basis.announcement;
  return [...share.snapshots, ...share.forwardedSnapshots].filter(
    ({ date }) => date === effectiveDate,
  );
}

/** Undefined while the effective date's prices are missing, or may be old ones sent again. */
export function marginBasisOf(action: Action, { share, others }: World): MarginBasis | undefined {
  const days = settlementDaysOf(action, share);
  if (days.length === 0 || unreleasedRestorations(action, days).length > 0) return undefined;
  const snapshotIds = days.map(({ id }) => id);
  const adjustedLater = neighboursOf(action, others).after.flatMap(({ announcement }) =>
    Object.values(announcement?.contracts ?? {}).flat(),
  );
  return {
    id: fingerprint([action.published?.version, snapshotIds, adjustedLater]).slice(0, 16),
    snapshotIds,
    adjustedLater,
  };
}
