import type { FinalNotice } from "@exdate/schemas";
import { compareText } from "../basics/ordering.ts";
import { Refusal } from "../basics/refusal.ts";

/** Each notice's highest version, less the notices that another replaces. */
function latestOf(notices: readonly FinalNotice[]): FinalNotice[] {
  const latest = new Map<string, FinalNotice>();
  for (const notice of notices.toSorted((a, b) => a.version - b.version)) {
    const rival = latest.get(notice.notice);
    if (
      rival?.version === notice.version &&
      (rival.inputsHash !== notice.inputsHash || rival.ratio !== notice.ratio)
    ) {
      throw new Refusal(
        `two different Final Notices are both version ${notice.version} of ${notice.notice}`,
      );
    }
    latest.set(notice.notice, notice);
  }
  for (const { notice, inputs } of notices) {
    const { replaces } = inputs.announcement;
    if (replaces !== undefined && replaces !== notice) latest.delete(replaces);
  }
  return [...latest.values()];
}

/** A share may change its ISIN on the way, but only by an action that says so. */
function refuseOtherShares(notices: readonly FinalNotice[]): void {
  const successors = new Set(
    notices.map(({ isin, newIsin }) => (newIsin === isin ? undefined : newIsin)),
  );
  const origins = new Set(notices.map(({ isin }) => isin).filter((isin) => !successors.has(isin)));
  for (const [what, values] of [
    ["shares", origins],
    ["currencies", new Set(notices.map(({ currency }) => currency))],
  ] as const) {
    if (values.size > 1)
      throw new Refusal(`the Final Notices are of different ${what}: ${[...values].join(", ")}`);
  }
}

/**
 * One event may be adjusted once from the exchange's notice and once from a custodian's message.
 */
function refuseDoubles(notices: readonly FinalNotice[]): void {
  const seen = new Map<string, string>();
  for (const { notice, effectiveDate, inputs } of notices) {
    if (inputs.follows !== undefined) continue;
    const event = `${inputs.announcement.terms.type} on ${effectiveDate}`;
    const other = seen.get(event);
    if (other !== undefined) {
      throw new Refusal(
        `${other} and ${notice} both adjust for a ${event}, and neither follows the other; give only one`,
      );
    }
    seen.set(event, notice);
  }
}

/**
 * One Final Notice for each of a share's actions, in order of date, so that no ratio is applied
 * twice.
 */
export function noticesInForce(all: readonly FinalNotice[]): FinalNotice[] {
  const [market, another] = new Set(all.map((notice) => notice.market));
  if (another !== undefined)
    throw new Refusal(
      `the Final Notices are of ${market} and of ${another}; give one market's, or an event would count twice`,
    );
  const notices = latestOf(all).sort(
    (a, b) => compareText(a.effectiveDate, b.effectiveDate) || compareText(a.notice, b.notice),
  );
  refuseOtherShares(notices);
  refuseDoubles(notices);
  return notices;
}
