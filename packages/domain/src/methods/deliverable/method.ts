import type { AdjustedSeries, Amount, ContractCode, IsoDate, Series } from "@exdate/schemas";
import { isZero } from "../../basics/amount.ts";
import { Refusal } from "../../basics/refusal.ts";
import { allSeriesOf } from "../../market-data/canonical-inputs.ts";
import { osiSymbolOf } from "../../market-data/osi-symbol.ts";
import { equalisationPayments } from "../../settlement/payments.ts";
import { adjustChain, followsNote, noteOn, refusalOf } from "../chain.ts";
import type { Method } from "../method.ts";
import { collisionNote, flagCollisions } from "../ratio/collisions.ts";
import type { Event } from "./change.ts";
import { changesOf, eventOf, type RootChange } from "./changes.ts";
import { isAllCash } from "./contract-terms.ts";
import { newRootsOf } from "./new-roots.ts";

/**
 * A contract keeps its value by delivering what its shares became. No price enters, no lot is
 * rounded, and so nothing is paid.
 */
export const deliverableMethod: Method = {
  name: "deliverable",
  needs: () => ({ cumPrice: "unused", closesOf: [] }),

  adjust(inputs) {
    const event = eventOf(inputs);
    const changes = changesOf(inputs, event);
    const listed = allSeriesOf(inputs).map(({ contract }) => contract);
    const { option = [] } = inputs.announcement.contracts;
    const { roots, assumed } = newRootsOf(changes, [...option, ...listed], event);
    const adjuster = (one: Series): AdjustedSeries =>
      adjustSeries(one, changes.get(one.contract) as RootChange, roots.get(one.contract), event);
    const chain = adjustChain(inputs, adjuster, { usesPrices: false });
    const series = flagCollisions(chain.series);
    const notes = [
      ...[...changes.values()].flatMap((change) => change.notes ?? []),
      ...cashInLieuNotes([...changes.values()], event),
      ...noteOn(
        "These roots take the lowest digit known to be free; check them in the memo",
        assumed,
      ),
      ...followsNote(inputs),
      ...collisionNote(series),
      ...chain.notes,
    ];
    const working = [...changes.values()].flatMap((change) => change.working);
    return { working, notes, series, dividends: [] };
  },

  payments: equalisationPayments,

  reentryTerms: ({ inputs, series }) => ({
    inputs: { policy: inputs.policy },
    series: series.map((one) => {
      const { seriesId, contract, kind, before, firstDay } = one;
      // An order is entered again on the effective date.
      const after = { ...one.after, ...firstDay };
      const osiSymbol = inputs.policy.osiSymbols ? osiSymbolOf({ ...one, ...after }) : undefined;
      return { seriesId, contract, kind, after, formerLotSize: before.lotSize, osiSymbol };
    }),
  }),

  explainer({ inputs }) {
    const changes = changesOf(inputs, eventOf(inputs));
    return ({ contract, before }) => {
      const step = before.strike && changes.get(contract)?.strike?.(before.strike);
      return step ? [step] : [];
    };
  },
};

function adjustSeries(
  series: Series,
  change: RootChange,
  root: ContractCode | undefined,
  event: Event,
): AdjustedSeries {
  const { seriesId, contract, expiry, right, strike = "0" } = series;
  const { lotSize, deliverable, cash, cashInLieuOf } = change.after;
  return {
    seriesId,
    contract,
    kind: "option",
    expiry,
    right,
    before: { strike, ...change.before },
    after: {
      contract: root,
      strike: strikeAfter(series, strike, change, event),
      lotSize,
      deliverable,
      cash,
      contractsFactor: change.contractsFactor ?? "1",
      cashInLieuOf,
      expiry: expiryAfter(series, change, event),
    },
    ...(change.firstDayCash && { firstDay: { strike, cash: change.firstDayCash } }),
  };
}

function strikeAfter(series: Series, strike: Amount, change: RootChange, event: Event): Amount {
  const adjusted = change.strike?.(strike).rounded ?? strike;
  if (!isZero(adjusted) && !adjusted.startsWith("-")) return adjusted;
  const step =
    event.proceeds.kind === "distribution"
      ? 'if the memo puts the cash in the deliverable, give "dividendMethod": "cash-in-deliverable"'
      : "check the terms";
  throw refusalOf(series, `its strike of ${strike} would become ${adjusted}; ${step}`);
}

/** An option on cash has no time value, so it need not run to its end. */
function expiryAfter({ contract, expiry }: Series, change: RootChange, event: Event): IsoDate {
  if (!isAllCash(change.after) || isAllCash(change.before)) return expiry;
  const { acceleratedExpiry } = event.announcement;
  if (acceleratedExpiry !== undefined)
    return acceleratedExpiry < expiry ? acceleratedExpiry : expiry;
  if (event.rules.earlyExpiryDays === null) return expiry;
  throw new Refusal(
    `${contract} now delivers only cash, so it expires early: give the memo's day as acceleratedExpiry`,
  );
}

function cashInLieuNotes(changes: readonly RootChange[], { announcement }: Event): string[] {
  const open = changes.flatMap(({ after }) => after.cashInLieuOf);
  const { cashInLieuPrice, component } = announcement;
  const isUsed = changes.some(({ fixesCashInLieu }) => fixesCashInLieu);
  // The price in a component's announcement may be meant for that share's own contracts.
  if (cashInLieuPrice !== undefined && component === undefined && changes.length > 0 && !isUsed)
    throw new Refusal("cashInLieuPrice is given, but no contract has a fraction of such a share");
  return noteOn(
    "A later version of this notice will fix the cash in lieu of",
    open.map(({ isin, quantity }) => `${quantity} ${isin}`),
  );
}
