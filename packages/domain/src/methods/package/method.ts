import type { AdjustmentInputs, TermsOf, WorkingStep } from "@exdate/schemas";
import { exchangeRateOf } from "../../announcement/terms.ts";
import { CASH_PLACES, Exact, inFull } from "../../basics/amount.ts";
import { Refusal } from "../../basics/refusal.ts";
import { equalisationPayments } from "../../settlement/payments.ts";
import { continuingSeries } from "../../settlement/reentry.ts";
import { type Adjuster, adjustChain, followsNote } from "../chain.ts";
import type { Method } from "../method.ts";

/** As ICE's notice for Metso (2020) states: a contract delivers its lot × each component. */
function packager(terms: TermsOf<"package">, { announcement }: AdjustmentInputs): Adjuster {
  const cash = exchangeRateOf(terms, announcement.currency).times(terms.cash ?? 0);
  return ({ seriesId, contract, expiry, right, strike, lotSize, settlementPrice }, kind) => {
    const basket = {
      deliverable: terms.components.map(({ isin, shares }) => ({
        isin,
        quantity: inFull(new Exact(lotSize).times(shares), 0),
      })),
      cash: inFull(cash.times(lotSize), CASH_PLACES),
    };
    const names = { seriesId, contract, kind, expiry };
    if (kind === "option")
      return {
        ...names,
        right,
        before: { strike, lotSize },
        after: { strike, lotSize, ...basket },
      };
    const after = { referencePrice: settlementPrice, lotSize, ...basket };
    return { ...names, before: { settlementPrice, lotSize }, after };
  };
}

/** Strikes and lots stay, and each contract delivers a basket of shares and cash. */
export const packageMethod: Method = {
  name: "package",
  needs: () => ({ cumPrice: "unused", closesOf: [] }),

  adjust(inputs) {
    const { terms } = inputs.announcement;
    if (terms.type !== "package") throw new Refusal("none of the series delivers a package");
    const { series, notes } = adjustChain(inputs, packager(terms, inputs));
    return { working: [], notes: [...followsNote(inputs), ...notes], series, dividends: [] };
  },

  payments: equalisationPayments,
  reentryTerms: continuingSeries,
  explainer: () => (): WorkingStep[] => [],
};
