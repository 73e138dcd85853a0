import type { MemoDetails } from "@exdate/schemas";
import type { VNode } from "preact";
import { Select, TextField } from "./fields.tsx";

type MemoField = keyof MemoDetails;

/** A memo's details as they are being typed. */
export type MemoDraft = { readonly [Field in MemoField]?: string };

interface Wording {
  readonly label: string;
  readonly hint?: string;
  readonly options?: readonly (readonly [string, string])[];
}

/** Typed so that a field added to the schema does not compile until it is on the form. */
const FIELDS: Record<MemoField, Wording> = {
  symbol: { label: "Symbol" },
  newSymbol: { label: "New symbol", hint: "The bidder’s, in a merger." },
  newContracts: { label: "New roots", hint: "Such as ABC=ABC2. Empty: by the rules." },
  dividendMethod: {
    label: "A cash distribution",
    options: [
      ["", "By the rules"],
      ["strike", "Lowers the strike"],
      ["cash-for-one-day", "Is delivered for one day"],
      ["cash-in-deliverable", "Joins the deliverable"],
    ],
  },
  fractions: {
    label: "A fraction of a share",
    options: [
      ["", "By the rules"],
      ["cash-in-lieu", "Becomes cash in lieu"],
      ["rounded-up", "Is rounded up"],
    ],
  },
  cashInLieuPrice: {
    label: "Price for cash in lieu",
    hint: "For a whole share. For several: ISIN=price.",
  },
  feePerNewShare: { label: "Fee for each new share" },
  acceleratedExpiry: { label: "Early expiry", hint: "YYYY-MM-DD. Empty: by the rules." },
};

const NAMES = Object.keys(FIELDS) as MemoField[];

export function memoDraftOf(details: MemoDetails | undefined): MemoDraft {
  const typed = (value: MemoDetails[MemoField]): string | undefined =>
    typeof value === "object"
      ? Object.entries(value)
          .map((pair) => pair.join("="))
          .join(", ")
      : value;
  return Object.fromEntries(NAMES.map((field) => [field, typed(details?.[field])]));
}

/** What is not well formed is sent as it was typed, and the server says what is wrong with it. */
export function memoDetailsOf(draft: MemoDraft): MemoDetails {
  function read(typed = ""): unknown {
    const pairs = typed.split(/[,;]/).map((pair) => pair.split("=").map((part) => part.trim()));
    const isList =
      pairs.every((pair) => pair.length === 2) &&
      new Map(pairs as [string, string][]).size === pairs.length;
    return isList ? Object.fromEntries(pairs) : typed.trim() || undefined;
  }
  return Object.fromEntries(NAMES.map((field) => [field, read(draft[field])]));
}

export function MemoFields<Draft extends MemoDraft>({
  draft,
  onChange,
}: {
  draft: Draft;
  onChange(draft: Draft): void;
}): VNode {
  return (
    <div class="field-grid">
      {NAMES.map((field) => {
        const { label, hint, options } = FIELDS[field];
        const value = draft[field] ?? "";
        const change = (typed: string): void => onChange({ ...draft, [field]: typed });
        return options ? (
          <Select key={field} label={label} options={options} value={value} onChange={change} />
        ) : (
          <TextField
            key={field}
            label={label}
            hint={hint}
            value={value}
            onChange={(typed) => change(typed.toUpperCase())}
          />
        );
      })}
    </div>
  );
}

/** The details that are given, each under its label on the form. */
export function memoFacts(details: MemoDetails): [string, string | undefined][] {
  const draft = memoDraftOf(details);
  return NAMES.map((field) => {
    const { label, options } = FIELDS[field];
    return [label, options?.find(([value]) => value === draft[field])?.[1] ?? draft[field]];
  });
}
