import type { DraftDoubt } from "@exdate/schemas";
import { sentence } from "@exdate/schemas/words";
import type { VNode } from "preact";
import { Note } from "../parts/feedback.tsx";
import { Checkbox } from "../parts/fields.tsx";

interface Props {
  readonly doubts: readonly DraftDoubt[];
  readonly open: readonly DraftDoubt[];
  onChange(doubt: DraftDoubt, isSettled: boolean): void;
}

/** What the reader could not settle. A person ticks each one off against the source. */
export function Doubts({ doubts, open, onChange }: Props): VNode | null {
  if (doubts.length === 0) return null;
  return (
    <Note tone={open.length > 0 ? "warning" : "neutral"} isAlert>
      <strong>Check each doubt against the source, correct the form, and tick it.</strong>
      <ul class="doubts">
        {doubts.map((doubt) => (
          <li>
            <Checkbox
              label={sentence(doubt.line ? `line ${doubt.line}: ${doubt.message}` : doubt.message)}
              checked={!open.includes(doubt)}
              onChange={(isSettled) => onChange(doubt, isSettled)}
            />
            {doubt.sentence && <q>{doubt.sentence}</q>}
          </li>
        ))}
      </ul>
    </Note>
  );
}
