import type { Advice, Announcement, Reading } from "@exdate/schemas";

type WithoutTerms = Exclude<Reading, { kind: "announced" }>;

const OUTCOMES: Record<Advice["reason"], string> = {
  "ordinary-dividend": "needs no adjustment",
  "no-adjustment": "needs no adjustment",
  incomplete: "is incomplete",
  "other-method": "cannot be adjusted by a ratio",
};

/** Whether contracts may have to be adjusted, though this document does not say how. */
export function needsPerson(reading: WithoutTerms): boolean {
  return reading.kind === "advised" && ["incomplete", "other-method"].includes(reading.data.reason);
}

export function whyNoTerms({ kind, data }: WithoutTerms): string {
  if (kind === "advised") return `${data.notice} ${OUTCOMES[data.reason]}: ${data.detail}`;
  return `${data.notice} is withdrawn${data.reason ? `: ${data.reason}` : ""}`;
}

export function namesContracts({ contracts = {} }: Announcement): boolean {
  return Object.values(contracts).some((codes) => codes.length > 0);
}
