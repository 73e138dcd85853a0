import type { Difference, DraftDoubt } from "@exdate/schemas";
import { useState } from "preact/hooks";
import type { AnnouncementReceipt } from "../api/contract.ts";
import type { Answer } from "../api/use-answer.ts";
import { announcementOf, correctionsOf, type FormValues, readIn, valuesOf } from "./form-values.ts";

interface Form {
  /** Unset while the form is closed. */
  readonly values?: FormValues;
  readonly corrections: readonly Difference[];
  readonly doubts: readonly DraftDoubt[];
  /** The doubts that nobody has ticked yet. */
  readonly open: readonly DraftDoubt[];
  /** Whether the form is what would be submitted, and not the source. */
  readonly isByHand: boolean;
  /** The announcement as JSON, once the form has all that one needs. */
  readonly typed?: string;
  /** Opens or closes the form, where there is a choice. */
  readonly toggle?: { readonly label: string; act(): void };
  change(values: FormValues): void;
  settle(doubt: DraftDoubt, isSettled: boolean): void;
}

/** The form over a reading. It is open from the start if there is nothing else to submit. */
export function useForm({ data, error }: Answer<AnnouncementReceipt>, isBlank: boolean): Form {
  const [edited, change] = useState<FormValues>();
  const [settled, setSettled] = useState<readonly DraftDoubt[]>([]);
  const announced = data?.reading.kind === "announced" ? data.reading.data : undefined;
  const draft = announced ? undefined : (error?.draft ?? data?.draft);
  const read = announced ?? (draft && readIn(draft));
  const staysOpen = isBlank || error?.draft !== undefined;
  const values = edited ?? (staysOpen ? valuesOf(read) : undefined);

  const corrections = values && read ? correctionsOf(read, values) : [];
  const doubts = (values && draft?.doubts) ?? [];
  const isByHand = values !== undefined && (corrections.length > 0 || !announced);
  const opening = announced
    ? "Correct a field"
    : draft
      ? "Complete it by hand"
      : "Enter it by hand";
  const toggle = {
    label: values ? "Discard my changes" : opening,
    act: () => change(values ? undefined : valuesOf(read)),
  };
  return {
    ...{ values, corrections, doubts, isByHand, change },
    open: doubts.filter((doubt) => !settled.includes(doubt)),
    typed: isByHand ? JSON.stringify(announcementOf(read, values, doubts)) : undefined,
    toggle: !staysOpen && (read || error) ? toggle : undefined,
    settle: (doubt, isSettled) =>
      setSettled(isSettled ? [...settled, doubt] : settled.filter((each) => each !== doubt)),
  };
}
