import { MARKETS } from "@exdate/domain/markets";
import type { VNode } from "preact";
import { Select, TextField } from "../parts/fields.tsx";
import { TermsFields } from "../parts/terms-fields.tsx";
import { CONTRACT_KINDS, entriesOf } from "../text/words.ts";
import type { Draft, DraftField } from "./announcement-draft.ts";

const MARKET_OPTIONS = [
  ["", "From reference data"] as const,
  ...entriesOf(MARKETS).map(([code, { name }]) => [code, name] as const),
];

export function AnnouncementForm({
  draft,
  onChange,
}: {
  draft: Draft;
  onChange(draft: Draft): void;
}): VNode {
  function bound(field: DraftField): { value: string; onChange(value: string): void } {
    return {
      value: draft[field] ?? "",
      onChange: (value) => onChange({ ...draft, [field]: value }),
    };
  }
  return (
    <>
      <div class="field-grid">
        <TextField label="Notice" required takesFocus {...bound("notice")} />
        <TextField label="Replaces, if any" {...bound("replaces")} />
        <TextField label="Company" {...bound("company")} />
        <TextField label="ISIN" required {...bound("isin")} />
        <Select label="Market" options={MARKET_OPTIONS} {...bound("market")} />
        <TextField label="Currency" {...bound("currency")} />
        <TextField
          label="Last cum date"
          hint="YYYY-MM-DD. Empty: by the calendar."
          {...bound("lastCumDate")}
        />
        <TextField label="Effective date" hint="YYYY-MM-DD" required {...bound("effectiveDate")} />
      </div>
      <hr />
      <TermsFields draft={draft.terms} onChange={(terms) => onChange({ ...draft, terms })} />
      <hr />
      <div class="field-grid">
        {entriesOf(CONTRACT_KINDS).map(([kind, label]) => (
          <TextField key={kind} label={label} {...bound(kind)} />
        ))}
        <TextField
          label="Dividend futures’ maturities"
          hint="YYYY-MM"
          {...bound("dividendFutureMaturities")}
        />
        <TextField
          label="Cancel orders in"
          hint="Empty: every contract above."
          {...bound("cancelOrdersIn")}
        />
      </div>
    </>
  );
}
