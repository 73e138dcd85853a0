import type { Terms } from "@exdate/schemas";
import type { VNode } from "preact";
import { amountFault } from "../text/figures.ts";
import { EVENT_TYPES, entriesOf } from "../text/words.ts";
import { AmountField, Select, TextField } from "./fields.tsx";

type FieldOf<Type> = Exclude<keyof Extract<Terms, { type: Type }>, "type">;
type TermsField = { [Type in Terms["type"]]: FieldOf<Type> }[Terms["type"]];

/** Terms as they are being typed. */
export type TermsDraft = { readonly type: Terms["type"] } & {
  readonly [Field in TermsField]?: string;
};

const LABELS: Record<TermsField, string> = {
  newShares: "New shares",
  heldShares: "For shares held",
  oldShares: "Old shares",
  offeredShares: "Offered shares",
  subscriptionPrice: "Subscription price",
  dividendDisadvantage: "Dividend that new shares miss",
  special: "Special dividend",
  ordinary: "Ordinary dividend",
  cash: "Cash per share",
  demergedValue: "Demerged value per share",
  newIsin: "New ISIN",
  currency: "Currency of the terms",
  exchangeRate: "Exchange rate",
};

const FOREIGN = { currency: "optional", exchangeRate: "optional" } as const;
const CONSOLIDATION = {
  oldShares: "optional",
  newShares: "optional",
  newIsin: "optional",
} as const;

/** Typed so that a field added to the schema does not compile until it is on the form. */
const FIELDS: { [Type in Terms["type"]]: Record<FieldOf<Type>, "required" | "optional"> } = {
  "rights-issue": {
    newShares: "required",
    heldShares: "required",
    subscriptionPrice: "required",
    dividendDisadvantage: "optional",
    ...FOREIGN,
  },
  "special-dividend": { special: "required", ordinary: "optional", ...CONSOLIDATION, ...FOREIGN },
  "bonus-issue": { newShares: "required", heldShares: "required" },
  split: { oldShares: "required", newShares: "required", newIsin: "optional" },
  "capital-return": { cash: "required", ...CONSOLIDATION, ...FOREIGN },
  "share-merger": { offeredShares: "required", heldShares: "required", newIsin: "optional" },
  demerger: { demergedValue: "required", ...FOREIGN },
};

function fieldsOf({ type }: TermsDraft): [TermsField, string][] {
  return entriesOf<TermsField, string>(FIELDS[type]);
}

function isAmount(field: TermsField): boolean {
  return field !== "currency" && field !== "newIsin";
}

/**
 * The terms to send, or nothing while a field is missing or is no amount. The server checks the
 * rest.
 */
export function termsOf(draft: TermsDraft): Terms | undefined {
  const given = fieldsOf(draft).filter(([field, need]) => draft[field] || need === "required");
  if (
    given.some(([field]) => isAmount(field) && amountFault(draft[field] ?? "", { mayBeZero: true }))
  )
    return undefined;
  return {
    type: draft.type,
    ...Object.fromEntries(given.map(([field]) => [field, draft[field]])),
  } as Terms;
}

export function TermsFields({
  draft,
  doubtful = [],
  onChange,
}: {
  draft: TermsDraft;
  /**
   * Fields such as `terms.special`. `terms` stands for each one that is required or has a value.
   */
  doubtful?: readonly string[];
  onChange(draft: TermsDraft): void;
}): VNode {
  return (
    <div class="field-grid">
      <Select
        label="Event"
        value={draft.type}
        options={entriesOf(EVENT_TYPES)}
        onChange={(type) => onChange({ type })}
      />
      {fieldsOf(draft).map(([field, need]) => {
        const props = {
          label: need === "optional" ? `${LABELS[field]}, if any` : LABELS[field],
          value: draft[field] ?? "",
          required: need === "required",
          isDoubtful:
            doubtful.includes(`terms.${field}`) ||
            (doubtful.includes("terms") && (need === "required" || Boolean(draft[field]))),
          onChange: (value: string) => onChange({ ...draft, [field]: value.trim().toUpperCase() }),
        };
        return isAmount(field) ? (
          <AmountField key={field} mayBeZero {...props} />
        ) : (
          <TextField key={field} {...props} />
        );
      })}
    </div>
  );
}
