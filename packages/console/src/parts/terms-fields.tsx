import type { Component, Terms } from "@exdate/schemas";
import type { VNode } from "preact";
import { amountFault } from "../text/figures.ts";
import { EVENT_TYPES, entriesOf } from "../text/words.ts";
import { ComponentFields, EMPTY_COMPONENT } from "./component-fields.tsx";
import { AmountField, Select, TextField } from "./fields.tsx";

type FieldOf<Type> = Exclude<keyof Extract<Terms, { type: Type }>, "type" | "components">;
type TermsField = { [Type in Terms["type"]]: FieldOf<Type> }[Terms["type"]];

/** Terms as they are being typed. */
export type TermsDraft = {
  readonly type: Terms["type"];
  readonly components?: readonly Component[];
} & {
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
  bidderPrice: "Bidder’s price, in place of its close",
  offerPrice: "Offer price",
  newIsin: "New ISIN",
  packageIsin: "Package’s ISIN",
  removedIsin: "ISIN that leaves the package",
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
  package: { cash: "optional", packageIsin: "optional", ...FOREIGN },
  "component-removal": { removedIsin: "required" },
  "mixed-offer": {
    offeredShares: "required",
    heldShares: "required",
    cash: "required",
    newIsin: "optional",
    bidderPrice: "optional",
    ...FOREIGN,
  },
  "cash-takeover": { offerPrice: "required", ...FOREIGN },
  "isin-change": { newIsin: "required" },
};

function fieldsOf({ type }: TermsDraft): [TermsField, string][] {
  return entriesOf<TermsField, string>(FIELDS[type]);
}

function isAmount(field: TermsField): boolean {
  return field !== "currency" && !field.endsWith("Isin");
}

/**
 * The terms to send, or nothing while a field is missing or is no amount. The server checks the
 * rest.
 */
export function termsOf(draft: TermsDraft): Terms | undefined {
  const given = fieldsOf(draft).filter(([field, need]) => draft[field] || need === "required");
  const { type, components } = draft;
  const isWrong = (field: TermsField): unknown =>
    isAmount(field) ? amountFault(draft[field] ?? "", { mayBeZero: true }) : !draft[field];
  if (given.some(([field]) => isWrong(field))) return undefined;
  if (components?.some(({ isin, shares }) => !isin || amountFault(shares))) return undefined;
  return {
    type,
    ...(components && { components }),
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
    <>
      <div class="field-grid">
        <Select
          label="Event"
          value={draft.type}
          options={entriesOf(EVENT_TYPES)}
          onChange={(type) =>
            onChange(
              type === "package"
                ? { type, components: [EMPTY_COMPONENT, EMPTY_COMPONENT] }
                : { type },
            )
          }
        />
        {fieldsOf(draft).map(([field, need]) => {
          const props = {
            label: need === "optional" ? `${LABELS[field]}, if any` : LABELS[field],
            value: draft[field] ?? "",
            required: need === "required",
            isDoubtful:
              doubtful.includes(`terms.${field}`) ||
              (doubtful.includes("terms") && (need === "required" || Boolean(draft[field]))),
            onChange: (value: string) =>
              onChange({ ...draft, [field]: value.trim().toUpperCase() }),
          };
          return isAmount(field) ? (
            <AmountField key={field} mayBeZero {...props} />
          ) : (
            <TextField key={field} {...props} />
          );
        })}
      </div>
      {draft.components && (
        <ComponentFields
          components={draft.components}
          onChange={(components) => onChange({ ...draft, components })}
        />
      )}
    </>
  );
}
