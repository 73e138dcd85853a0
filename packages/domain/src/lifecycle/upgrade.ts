import type { ActionStatus, Amount, IsoDate, Terms } from "@exdate/schemas";
import type { Action, Approval, Correction, Phase, Purge } from "./record/action.ts";

// Format 1 kept only the public state, with flags beside it. Its rows are upgraded as they are
// read.

interface Format1Correction {
  readonly terms?: { readonly value: Terms; readonly over: Terms };
  readonly cumPrice?: { readonly value: Amount; readonly date: IsoDate; readonly over?: Amount };
}

type Reshaped =
  | "format"
  | "phase"
  | "approvals"
  | "declaredOrdinary"
  | "correction"
  | "proposedCorrection"
  | "purge"
  | "margin";

export interface Format1Action extends Omit<Action, Reshaped> {
  readonly format: 1;
  readonly state: ActionStatus["state"];
  readonly accepted: readonly string[];
  readonly declaredOrdinary?: {
    readonly amount: Amount;
    readonly by: string;
    readonly over: string;
  };
  readonly correction?: Format1Correction;
  readonly proposedCorrection?: Format1Correction & {
    readonly by: string;
    readonly reason: string;
  };
  readonly purge?: Purge & { readonly isConfirmed: boolean };
  readonly margin?: { readonly basisId: string; readonly sequence: number };
}

export function upgradeAction(stored: Action | Format1Action): Action {
  if (stored.format !== 1) return stored;
  const {
    state: _state,
    accepted,
    declaredOrdinary: declared,
    correction,
    proposedCorrection: proposed,
    purge,
    margin,
    ...same
  } = stored;
  return {
    ...same,
    format: 2,
    phase: phaseInFormat1(stored, margin !== undefined),
    approvals: accepted.map((id): Approval => ({ kind: kindOfApproval(id), id })),
    declaredOrdinary: declared && { amount: declared.amount, by: declared.by, said: declared.over },
    correction: correction && upgradeCorrection(correction),
    proposedCorrection: proposed && {
      ...upgradeCorrection(proposed),
      by: proposed.by,
      reason: proposed.reason,
    },
    purge: purge && { requestId: purge.requestId, attempt: purge.attempt, failure: purge.failure },
    margin: margin && { basisId: margin.basisId },
    paymentSequences: {
      equalisation: stored.published?.version,
      "variation-margin": margin?.sequence,
    },
  };
}

function kindOfApproval(id: string): Approval["kind"] {
  if (id.startsWith("results:")) return "results";
  return id.includes(":") ? "release" : "announcement";
}

function upgradeCorrection({ terms, cumPrice }: Format1Correction): Correction {
  return {
    terms: terms && { value: terms.value, replacedValue: terms.over },
    cumPrice: cumPrice && {
      value: cumPrice.value,
      date: cumPrice.date,
      replacedValue: cumPrice.over,
    },
  };
}

/** The inner states follow from what the action waited for, and from its holds. */
export function phaseInFormat1(
  {
    state,
    waitingFor,
    holds,
    proposal,
  }: Pick<Format1Action, "state" | "waitingFor" | "holds"> & { readonly proposal?: object },
  hasPaidMargin = false,
): Phase {
  const review = waitingFor.includes("approval") ? "awaitingApproval" : undefined;
  const isWithPublisher = waitingFor.includes("publisher");
  switch (state) {
    case "announced":
      return { announced: review ?? "checking" };
    case "effectiveDatePending":
      return { effectiveDatePending: review ?? (holds.length > 0 ? "held" : "scheduled") };
    case "orderCancellation": {
      const unconfirmed = holds.some(({ code }) => code === "purge-failed")
        ? "failed"
        : "requested";
      return {
        orderCancellation: {
          purge: waitingFor.includes("purge") ? unconfirmed : "confirmed",
          marketData: "awaited",
        },
      };
    }
    case "adjustmentComputed":
      return {
        adjustmentComputed: isWithPublisher
          ? "withPublisher"
          : { underReview: review ?? "checking" },
      };
    case "finalNoticePublished": {
      const correction = isWithPublisher
        ? "withPublisher"
        : { open: proposal ? "proposed" : "none" };
      const unpaid = waitingFor.includes("settlement-prices") ? "awaited" : "notDue";
      const margin = hasPaidMargin ? "paid" : unpaid;
      return { finalNoticePublished: { correction, margin, cashInLieu: "notDue" } };
    }
    case "withdrawn":
      return state;
  }
}
