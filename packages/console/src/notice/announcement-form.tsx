import type { VNode } from "preact";
import { Select, TextField } from "../parts/fields.tsx";
import { MemoFields, memoDetailsOf } from "../parts/memo-fields.tsx";
import { TermsFields } from "../parts/terms-fields.tsx";
import { goesByMemo, marketOptions } from "../text/markets.ts";
import { CONTRACT_KINDS, entriesOf } from "../text/words.ts";
import type { FormField, FormValues } from "./form-values.ts";

export function AnnouncementForm({
  values,
  doubtful,
  onChange,
}: {
  values: FormValues;
  /** The fields of the doubts that are still open. */
  doubtful: readonly string[];
  onChange(values: FormValues): void;
}): VNode {
  function bound(field: FormField): {
    value: string;
    isDoubtful: boolean;
    onChange(value: string): void;
  } {
    return {
      isDoubtful: doubtful.includes(field in CONTRACT_KINDS ? "contracts" : field),
      value: values[field] ?? "",
      onChange: (value) => onChange({ ...values, [field]: value }),
    };
  }
  const hasMemo = goesByMemo(values.market) || Object.values(memoDetailsOf(values)).some(Boolean);
  return (
    <>
      <div class="field-grid">
        <TextField
          label="Notice"
          required
          takesFocus={doubtful.length === 0}
          {...bound("notice")}
        />
        <TextField label="Replaces, if any" {...bound("replaces")} />
        <TextField label="Company" {...bound("company")} />
        <TextField label="ISIN" required {...bound("isin")} />
        <Select
          label="Market"
          options={[["", "Each that lists the share"], ...marketOptions("contracts")]}
          {...bound("market")}
        />
        <Select
          label="Share’s home exchange"
          options={[["", "The same"], ...marketOptions("shares")]}
          {...bound("homeMarket")}
        />
        <TextField label="Currency" {...bound("currency")} />
        <TextField
          label="Last cum date"
          hint="YYYY-MM-DD. Empty: by the calendar."
          {...bound("lastCumDate")}
        />
        <TextField label="Effective date" hint="YYYY-MM-DD" required {...bound("effectiveDate")} />
        {bound("homeMarket").value && (
          <TextField
            label="Day of the cum price"
            hint="YYYY-MM-DD. Only where the two calendars disagree."
            {...bound("cumPriceDate")}
          />
        )}
      </div>
      <hr />
      <TermsFields
        draft={values.terms}
        doubtful={doubtful}
        onChange={(terms) => onChange({ ...values, terms })}
      />
      {hasMemo && <MemoFields draft={values} onChange={onChange} />}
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
