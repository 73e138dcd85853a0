import {
  basketsOn,
  calculate,
  chooseMethod,
  completeAnnouncement,
  DEFAULT_POLICY,
  isDistribution,
  moneyOf,
  paymentsUnder,
  policyFor,
  positionsUnder,
  Refusal,
  type RuleSettings,
  unmetCondition,
  withBaskets,
} from "@exdate/domain";
import { Amount, type Announcement, type Isin, type Policy, PositiveAmount } from "@exdate/schemas";
import { stopAtDoubts, thresholdsOf } from "../../inputs/checks.ts";
import { nameOfFile } from "../../inputs/file-bytes.ts";
import { amountFlag } from "../../inputs/flag-values.ts";
import { loadIssuer } from "../../inputs/issuer.ts";
import { micFlag } from "../../inputs/markets.ts";
import { type DetailFlags, detailsOf } from "../../inputs/memo-details.ts";
import { placedIn } from "../../inputs/placed-in.ts";
import { loadRules } from "../../inputs/policy.ts";
import { namesContracts } from "../../inputs/readings.ts";
import { currencyFlag } from "../../inputs/share-currency.ts";
import { tableOptionsOf } from "../../inputs/table-options.ts";
import type { CheckFlags } from "../../options/checks.ts";
import type { CurrencyFlags, PolicyFlags, TableFlags } from "../../options/inputs.ts";
import type { IssuerFlags } from "../../options/issuer.ts";
import { print, printJson, warn } from "../../terminal/output.ts";
import { adjustmentText } from "./adjustment-text.ts";
import { chosenMarket } from "./chosen-market.ts";
import { closesFor } from "./closes.ts";
import { onEarlierPackage } from "./earlier-package.ts";
import { writeNoticeFiles } from "./notice-files.ts";
import { withOrdinaryDividend } from "./ordinary-dividend.ts";
import { showRatioAlone } from "./ratio-alone.ts";
import { dividendsOf, listingsOf, positionsOf, seriesOf } from "./share-tables.ts";
import { statedEventIn } from "./stated-event.ts";
import { namingFlags, type ValuationFlags, valuationOf } from "./valuation.ts";

export interface AdjustFlags
  extends CheckFlags,
    CurrencyFlags,
    IssuerFlags,
    DetailFlags,
    PolicyFlags,
    TableFlags,
    ValuationFlags {
  readonly mic?: string;
  readonly cumPrice?: string;
  readonly after?: string;
  readonly series?: string;
  readonly positions?: string;
  readonly dividends?: string;
  readonly contracts?: string;
  readonly ordinaryDividend?: string;
  readonly explain?: boolean;
  readonly all?: boolean;
  readonly json?: boolean;
  readonly out?: string;
}

export async function adjustFile(path: string, flags: AdjustFlags): Promise<void> {
  if (/^0+(?:\.0*)?$/.test(flags.cumPrice ?? ""))
    throw new Refusal("--cum-price is zero, which is no price: give the share's official close");
  const cumPrice = amountFlag("--cum-price", flags.cumPrice, PositiveAmount);
  const declared = amountFlag("--ordinary-dividend", flags.ordinaryDividend, Amount);
  const thresholds = thresholdsOf(flags);
  const rules = await loadRules(flags);
  const { markets } = rules;
  const event = await statedEventIn(path, { markets, currency: currencyFlag(flags) });
  const { conditional, ordinaryDividends: advices } = event;
  const { announcement: stated, packages } = await onEarlierPackage(
    { ...event.announcement, ...(await detailsOf(flags)) },
    flags.after,
  );

  const { isin } = stated;
  const formats = { ...(await tableOptionsOf(flags)), markets };
  const listings = flags.contracts
    ? await listingsOf(flags.contracts, { isin, market: stated.market, options: formats })
    : undefined;
  const mic = micFlag(flags, markets);
  const market = placedIn(path, () => chosenMarket(stated, listings ?? [], mic));
  placedIn(path, () => stopAtDoubts(conditional ? [unmetCondition(conditional)] : [], flags));
  const hasContracts = namesContracts(stated) || listings !== undefined;
  if (!hasContracts && (flags.series || flags.out || flags.prices || !hasRatio(stated)))
    throw contractsMissing(path);

  const complete = hasContracts
    ? placedIn(path, () => completeAnnouncement(stated, { listings, markets, market }))
    : undefined;
  const policy = placedIn(path, () => policyOf(complete ?? { ...stated, market }, rules));
  const mayHaveRatio = policy.method === undefined;
  if (!mayHaveRatio && complete === undefined) throw contractsMissing(path);
  if (mayHaveRatio && cumPrice === undefined && !flags.prices && isDistribution(stated.terms))
    throw cumPriceMissing(event.announcement);
  const { currency, terms: statedTerms } =
    complete ?? placedIn(path, () => moneyOf(stated, stated.market ?? market, [], markets));
  const options = {
    ...formats,
    defaults: { market: mic },
    listingsOf: (each: Isin) => (each === isin ? listings : undefined),
    currencyOf: (each: Isin) => (each === isin ? currency : undefined),
  };
  const dividends = flags.dividends
    ? await dividendsOf(flags.dividends, { isin, market, options })
    : [];
  const priced = { ...stated, currency, terms: statedTerms };
  const terms = mayHaveRatio
    ? placedIn(path, () => withOrdinaryDividend(priced, { declared, dividends, advices }))
    : statedTerms;
  if (complete === undefined)
    return placedIn(path, () => showRatioAlone({ ...priced, terms }, { cumPrice, policy }, flags));

  const announcement = { ...complete, terms };
  const contracts = Object.values(announcement.contracts).flat();
  const share = { isin, market: announcement.market, options: { ...options, contracts } };
  const day = flags.series && (await seriesOf(flags.series, share, announcement.lastCumDate));
  const series = withBaskets(day ? day.series : [], basketsOn(announcement, packages));
  const positions = day && flags.positions && (await positionsOf(flags.positions, share, day));
  const given = { announcement, policy, cumPrice, series, dividends };
  const inputs = { ...given, ...(await closesFor(given, share, flags.prices)) };
  const valuation =
    chooseMethod(inputs).name === "fair-value"
      ? await valuationOf(announcement, event.offerDate, share, flags)
      : undefined;
  const { finalNotice: notice, doubts } = namingFlags(() =>
    calculate({ ...inputs, valuation }, { positions: positions || [], markets, thresholds }),
  );
  stopAtDoubts(doubts, flags);
  const payments = positions ? paymentsUnder(notice, positions) : undefined;
  for (const warning of payments?.warnings ?? []) warn(warning);

  const adjusted = positions ? positionsUnder(notice, positions) : undefined;
  // Only the deliverable method changes how many contracts are held, so only its table is printed.
  const accounts = { payments, positions: notice.method === "deliverable" ? adjusted : undefined };

  const setting = {
    issuer: await loadIssuer(flags),
    markets,
    inputs: [
      path,
      flags.after,
      flags.series,
      flags.positions,
      flags.dividends,
      flags.prices,
      flags.history,
    ],
  };
  const written =
    flags.out &&
    (await writeNoticeFiles(flags.out, notice, { payments, positions: adjusted }, setting));
  if (flags.json) printJson({ ...notice, ...accounts });
  else print(adjustmentText(notice, accounts, flags));
  if (written && !flags.json) print(`\nWritten to ${flags.out}: ${written.join(", ")}`);
  if (written && !flags.series) warn("the Final Notice holds no series, as --series was not given");
}

/** A message that names no market has no rulebook, and its ratio is given as Euronext rounds. */
function policyOf({ market, effectiveDate }: Announcement, rules: RuleSettings): Policy {
  if (market === undefined) return rules.policy ?? DEFAULT_POLICY;
  return policyFor({ market, effectiveDate }, rules);
}

function hasRatio({ terms }: Announcement): boolean {
  return terms.type !== "package" && terms.type !== "component-removal";
}

function cumPriceMissing({ terms, isin, lastCumDate, effectiveDate }: Announcement): Refusal {
  const day = lastCumDate ?? `the trading day before ${effectiveDate}`;
  const event = terms.type.replace("-", " ");
  return new Refusal(`a ${event} needs --cum-price: the official close of ${isin} on ${day}`);
}

function contractsMissing(path: string): Refusal {
  const message =
    "it names no contracts; give them with --contracts FILE (isin, market, contract, kind)";
  return new Refusal({ file: nameOfFile(path), message });
}
