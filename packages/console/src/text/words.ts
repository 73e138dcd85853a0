import type { ActionState, ContractKind, MethodName, Terms } from "@exdate/schemas";
import { capitalised } from "@exdate/schemas/words";
import type { Attention } from "../api/contract.ts";

export type Tone = "neutral" | "info" | "good" | "warning" | "danger";

export interface Label {
  readonly text: string;
  readonly tone: Tone;
}

export const STATES: Record<ActionState, Label> = {
  announced: { text: "Announced", tone: "neutral" },
  effectiveDatePending: { text: "Effective date pending", tone: "info" },
  orderCancellation: { text: "Order cancellation", tone: "info" },
  adjustmentComputed: { text: "Adjustment computed", tone: "info" },
  finalNoticePublished: { text: "Final Notice published", tone: "good" },
  withdrawn: { text: "Withdrawn", tone: "neutral" },
};

export const ATTENTION: Record<Attention["kind"], Label> = {
  late: { text: "Late", tone: "danger" },
  held: { text: "Held", tone: "warning" },
  approval: { text: "To approve", tone: "warning" },
  waiting: { text: "Waiting", tone: "warning" },
};

export const EVENT_TYPES: Record<Terms["type"], string> = {
  "rights-issue": "Rights issue",
  "special-dividend": "Special dividend",
  "bonus-issue": "Bonus issue",
  split: "Split",
  "capital-return": "Capital return",
  "share-merger": "Share merger",
  demerger: "Demerger",
  package: "Package",
  "component-removal": "Removal from a package",
  "mixed-offer": "Takeover for shares and cash",
  "cash-takeover": "Takeover for cash",
  "isin-change": "Change of ISIN",
};

export function eventName(termsType: string): string {
  return (EVENT_TYPES as Record<string, string>)[termsType] ?? spelledOut(termsType);
}

export const CONTRACT_KINDS: Record<ContractKind, string> = {
  option: "Options",
  future: "Futures",
  "dividend-future": "Dividend futures",
};

/** `Object.entries`, keeping the keys' type. */
export function entriesOf<Key extends string, Value>(
  record: Partial<Record<Key, Value>>,
): [Key, Value][] {
  return Object.entries(record) as [Key, Value][];
}

/** "same-day" becomes "Same day". */
export function spelledOut(code: string): string {
  return capitalised(code.replaceAll("-", " "));
}

/** "ratio 0.98029557", or "package" for a method that has none. */
export function outcomeOf({ method, ratio }: { method?: MethodName; ratio?: string }): string {
  return ratio === undefined ? (method ?? "").replace("-", " ") : `ratio ${ratio}`;
}

export function companyOf({ company, isin }: { company?: string; isin: string }): string {
  return company ?? isin;
}

export function contractCodes(typed: string): string[] {
  return [...new Set(typed.toUpperCase().match(/[^\s,;]+/g))];
}
