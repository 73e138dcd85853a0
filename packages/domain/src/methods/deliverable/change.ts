import type { Amount, CompleteAnnouncement, ContractCode, WorkingStep } from "@exdate/schemas";
import type { Proceeds } from "../../announcement/proceeds.ts";
import type { DeliveryRules } from "../../rulebooks/delivery-rules.ts";
import type { ContractTerms } from "./contract-terms.ts";

/** One event, with the rules that it goes by. */
export interface Event {
  readonly announcement: CompleteAnnouncement;
  readonly proceeds: Proceeds;
  readonly rules: DeliveryRules;
  readonly strikePlaces: number;
}

/** One root before the event, and how many it delivers of the share that the event happens to. */
export interface Root {
  readonly root: ContractCode;
  readonly before: ContractTerms;
  readonly shares: Amount;
}

/** What an event does to one root. Whatever it leaves out stays as it was. */
export interface Change {
  readonly after: ContractTerms;
  readonly contractsFactor?: Amount;
  /** The new strike is the step's `rounded`. */
  readonly strike?: (old: Amount) => WorkingStep & { readonly rounded: Amount };
  /** The contract's cash on the effective date, where strikes change only on the day after. */
  readonly firstDayCash?: Amount;
  /** It is no longer like the standard contracts that will be listed, so it needs its own root. */
  readonly isNonStandard?: boolean;
  readonly fixesCashInLieu?: boolean;
  readonly working: readonly WorkingStep[];
  readonly notes?: readonly string[];
}
