import type { Amount, ContractKind, WorkingStep } from "@exdate/schemas";
import type { Basket } from "./basket.ts";

/** One contract before the event. The series of a contract mostly share one. */
export interface Holding {
  readonly kind: ContractKind;
  readonly lotSize: Amount;
  readonly basket: Basket;
}

export interface BasketChange {
  /** For the lot as it was. */
  readonly basket: Basket;
  /** Given where the ratio method then applies to the contract, with this ratio. */
  readonly ratio?: Amount;
  readonly working: WorkingStep[];
}

/** What one event does to a package. */
export interface BasketRule {
  /** The steps that are the same for every contract. */
  readonly working: WorkingStep[];
  readonly notes: string[];
  change(holding: Holding): BasketChange;
}
