import type { DecisionKind, Hold } from "@exdate/schemas";

/** For each kind of hold: the one next step, and the decisions that can end it. */
const REMEDIES: Record<Hold["code"], readonly [string, ...DecisionKind[]]> = {
  "failed-checks": [
    "Send a replacement or the missing reference data, or correct the terms.",
    "correct",
    "withdraw",
  ],
  incomplete: ["Wait for the replacement that completes it.", "withdraw"],
  "other-method": ["Send its terms as a replacement, or withdraw the action.", "withdraw"],
  "ordinary-dividend-unknown": [
    "Declare the ordinary dividend of that day, or 0 if there is none.",
    "declare-ordinary-dividend",
  ],
  "conflicting-sources": ["Choose the source that is right.", "choose-source", "withdraw"],
  "possible-duplicate": [
    "Release it if these are separate events; if not, withdraw the one that is wrong.",
    "release",
    "withdraw",
  ],
  "same-day": ["Give the order in which the actions apply.", "order", "withdraw"],
  late: [
    "Withdraw it if it is out of date; release it to cancel the orders now.",
    "withdraw",
    "release",
  ],
  "price-jump": [
    "Send the right close, or release the action if this one is right.",
    "release",
    "correct",
  ],
  "correction-undone": [
    "Send the right data with a higher number, or release the action if this is right.",
    "release",
  ],
  "cannot-compute": [
    "Send the right market data, or correct the terms or the price.",
    "correct",
    "withdraw",
  ],
  "purge-failed": [
    "Retry, or check at the venue and confirm by hand.",
    "retry-purge",
    "confirm-purge",
  ],
  "change-proposed": [
    "Someone other than its author approves or rejects the change.",
    "approve",
    "reject",
  ],
};

export function hold(code: Hold["code"], reason: string, details?: Partial<Hold>): Hold {
  const [nextStep, ...decisions] = REMEDIES[code];
  return { code, reason, nextStep, decisions, ...details };
}
