import type { Announcement, ContractKind, Contracts } from "@exdate/schemas";
import type { Context } from "./action.ts";
import { checkKindsListed, checkNoneSpared, maturitiesOf } from "./adjustments.ts";
import { blockTradesOf } from "./block-trades.ts";
import { checkNoCodeLeft, contractsNamedIn } from "./contract-mentions.ts";
import { allCodes, contractsOf } from "./contracts.ts";
import { cancelledContracts } from "./orders.ts";
import { required, type Sections } from "./sections.ts";
import { clausesOf, isSentence, subjectsOf } from "./unlabelled.ts";

type Trading = Pick<
  Announcement,
  "contracts" | "cancelOrdersIn" | "blockTrades" | "dividendFutureMaturities"
>;

/** The contracts that are adjusted, and what becomes of trading in them. */
export function tradingOf({ sections, body, company, effectiveDate, findings }: Context): Trading {
  const { warn } = findings;
  const contracts = findings.read("contracts", () => contractsIn(sections, company));
  if (!contracts) return {};
  checkKindsListed(body.adjustments, contracts, warn);
  for (const paragraph of [body.details, body.adjustments, ...sections.otherRows])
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

/** Those under the label and in the rows beside it, or else all that the notice names. */
function contractsIn(sections: Sections, company: string | undefined): Contracts {
  const { contracts: list, statements } = sections;
  const places = list
    ? statements.filter((each) => !isSentence(each) && !list.text.includes(each.text.trim()))
    : statements.flatMap(clausesOf).filter((each) => subjectsOf(each).join() !== "orders");
  const contracts = list ? contractsOf(required(sections, "contracts"), company) : {};
  const listed = allCodes(contracts);
  for (const [kind, codes] of Object.entries(contractsNamedIn(places))) {
    const more = codes.filter((code) => !listed.includes(code));
    if (more.length > 0)
      contracts[kind as ContractKind] = [...(contracts[kind as ContractKind] ?? []), ...more];
  }
  if (allCodes(contracts).length === 0) required(sections, "contracts");
  const unlabelled = list ? sections.otherRows.filter(({ text }) => !text.includes(":")) : places;
  checkNoCodeLeft(unlabelled, allCodes(contracts), company);
  return contracts;
}
