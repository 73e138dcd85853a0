import type { Announcement } from "@exdate/schemas";
import type { Context } from "./action.ts";
import { checkKindsListed, checkNoneSpared, maturitiesOf } from "./adjustments.ts";
import { blockTradesOf } from "./block-trades.ts";
import { contractsOf } from "./contracts.ts";
import { cancelledContracts } from "./orders.ts";
import { required } from "./sections.ts";

type Trading = Pick<
  Announcement,
  "contracts" | "cancelOrdersIn" | "blockTrades" | "dividendFutureMaturities"
>;

/** The contracts that are adjusted, and what becomes of trading in them. */
export function tradingOf({ sections, body, company, effectiveDate, findings }: Context): Trading {
  const { warn } = findings;
  const contracts = findings.read("contracts", () =>
    contractsOf(required(sections, "contracts"), company),
  );
  if (!contracts) return {};
  checkKindsListed(body.adjustments, contracts, warn);
  for (const paragraph of [body.details, body.adjustments])
    findings.read("contracts", () => checkNoneSpared(paragraph, contracts));
  const cancelOrdersIn = findings.read("cancelOrdersIn", () =>
    cancelledContracts(body.orders, contracts, warn),
  );
  const blockTrades = findings.read(
    "blockTrades",
    () => body.blockTrades && blockTradesOf(body.blockTrades, contracts, warn),
  );
  const maturities = findings.read("dividendFutureMaturities", () =>
    effectiveDate ? maturitiesOf(body.adjustments, contracts, effectiveDate, warn) : [],
  );
  return {
    contracts,
    cancelOrdersIn,
    blockTrades,
    dividendFutureMaturities: maturities?.length ? maturities : undefined,
  };
}
