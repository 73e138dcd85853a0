import type { AdjustmentInputs, ContractCode, Series } from "@exdate/schemas";
import { checkDeliverable } from "../../announcement/delivery.ts";
import { proceedsOf } from "../../announcement/proceeds.ts";
import { memoise } from "../../basics/memoise.ts";
import { Refusal } from "../../basics/refusal.ts";
import { allSeriesOf } from "../../market-data/canonical-inputs.ts";
import { deliveryRulesOf } from "../../rulebooks/delivery-rules.ts";
import { placesOf } from "../../rulebooks/policies.ts";
import { quantityOf } from "../package/basket.ts";
import type { Change, Event, Root } from "./change.ts";
import { type ContractTerms, termsByRoot } from "./contract-terms.ts";
import { distribution } from "./distribution.ts";
import { exchange } from "./exchange.ts";
import { split } from "./split.ts";

const RULES = { split, distribution, exchange, renaming: exchange };

export interface RootChange extends Change {
  readonly before: ContractTerms;
}

export function eventOf({ announcement, policy }: AdjustmentInputs): Event {
  checkDeliverable(announcement);
  return {
    announcement,
    proceeds: proceedsOf(announcement),
    rules: deliveryRulesOf(policy),
    strikePlaces: placesOf(policy, announcement.currency).option.strike,
  };
}

/** What the event does to each of the announcement's roots that has a live series. */
export function changesOf(inputs: AdjustmentInputs, event: Event): Map<ContractCode, RootChange> {
  const { isin, contracts, lastCumDate } = inputs.announcement;
  const { share } = event.proceeds;
  const isLive = ({ contract, expiry }: Series): boolean =>
    expiry > lastCumDate && contracts.option?.includes(contract) === true;
  const roots = [...termsByRoot(allSeriesOf(inputs).filter(isLive), isin, event.rules)];
  if (roots.length > 0 && roots.every(([, before]) => quantityOf(before, share) === undefined)) {
    throw new Refusal(
      `no contract delivers ${share}; check the series' deliverables, ` +
        'or name the share that the event happens to as "component"',
    );
  }
  return new Map(
    roots.map(([root, before]) => {
      const shares = quantityOf(before, share);
      const change =
        shares === undefined
          ? untouched(root, before, event)
          : changeOf({ root, before, shares }, event);
      return [root, { ...change, before }];
    }),
  );
}

/** Calls and puts of every expiry share their strikes, so each is worked out once. */
function changeOf(root: Root, event: Event): Change {
  const change = RULES[event.proceeds.kind](root, event);
  return { ...change, strike: change.strike && memoise(change.strike) };
}

function untouched(root: ContractCode, before: ContractTerms, { proceeds }: Event): Change {
  const notes = [`${root} is not adjusted, since it does not deliver ${proceeds.share}.`];
  return { after: before, working: [], notes };
}
