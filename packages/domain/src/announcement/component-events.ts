import {
  type Advice,
  type Announcement,
  type ContractCode,
  ContractKind,
  type Contracts,
  type Isin,
  type Package,
} from "@exdate/schemas";
import { canonicalContracts, kindsOf } from "./contracts.ts";

// An event on a share is announced under that share's ISIN, whether or not a package holds it.

/** The contracts that deliver the share `isin` as part of a package. */
export function contractsHolding(isin: Isin, { baskets }: Package): Contracts {
  const holding = baskets.filter(({ deliverable }) => deliverable.some((one) => one.isin === isin));
  const ofKind = (kind: ContractKind): ContractCode[] =>
    holding.filter((basket) => basket.kind === kind).map(({ contract }) => contract);
  const kinds = ContractKind.options.map((kind) => [kind, ofKind(kind)]);
  return canonicalContracts(Object.fromEntries(kinds));
}

export function onlyContracts(
  contracts: Contracts,
  isKept: (contract: ContractCode) => boolean,
): Contracts {
  const kept = Object.entries(contracts).map(([kind, codes]) => [kind, codes.filter(isKept)]);
  return canonicalContracts(Object.fromEntries(kept));
}

/** The same announcement for some of its contracts, or for others in their place. */
export function forContracts(announcement: Announcement, contracts: Contracts): Announcement {
  const kinds = kindsOf(contracts);
  const isKept = (contract: ContractCode): boolean => kinds.has(contract);
  const { cancelOrdersIn, blockTrades, oClass = {}, newContracts = {} } = announcement;
  const purged = cancelOrdersIn?.filter(isKept);
  const blocked = blockTrades?.contracts.filter(isKept) ?? [];
  const paired = Object.entries(oClass).filter(([contract]) => isKept(contract));
  const renamed = Object.entries(newContracts).filter(([contract]) => isKept(contract));
  const hasBlockTrades = blockTrades && (blocked.length > 0 || blockTrades.contracts.length === 0);
  return {
    ...announcement,
    contracts,
    cancelOrdersIn: purged?.length ? purged : undefined,
    blockTrades: hasBlockTrades ? { ...blockTrades, contracts: blocked } : undefined,
    oClass: paired.length > 0 ? Object.fromEntries(paired) : undefined,
    newContracts: renamed.length > 0 ? Object.fromEntries(renamed) : undefined,
  };
}

/**
 * A message about a component, as one about the package's contracts: those that it names, or else
 * all that deliver the share.
 */
export function forPackage<Message extends Announcement | Advice>(
  message: Message,
  known: Package,
): Message {
  const { packageIsin: isin, market, currency: shareCurrency } = known;
  const moved = { ...message, isin, component: message.isin, market, shareCurrency };
  if (!("terms" in moved)) return moved;
  const stated: Announcement = moved;
  const holding = contractsHolding(message.isin, known);
  const named = kindsOf(stated.contracts ?? {});
  const both = onlyContracts(holding, (contract) => named.has(contract));
  const isOfPackage = kindsOf(both).size > 0;
  return {
    ...moved,
    ...forContracts(stated, isOfPackage ? both : holding),
    // Another exchange's notice speaks for its own calendar and maturities.
    ...(message.market !== market && { lastCumDate: undefined }),
    ...(!isOfPackage && { dividendFutureMaturities: undefined, blockTrades: undefined }),
  };
}
