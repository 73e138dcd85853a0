import {
  doubtsAbout,
  type FinalSettlement,
  finalSettlementPrice,
  isWithin,
  noticesInForce,
  packageSettlementPrice,
  Refusal,
  settlementPeriodOf,
  verifyFinalNotice,
} from "@exdate/domain";
import { workingBlock } from "@exdate/formats/final-notice";
import { readDividends, readPrices, tableFile, UNNAMED_SHARE } from "@exdate/formats/tables";
import { type FinalNotice, Isin, IsoDate, Month } from "@exdate/schemas";
import { stopAtDoubts, thresholdsOf } from "../../inputs/checks.ts";
import { nameOfFile } from "../../inputs/file-bytes.ts";
import { readFinalNoticeFile } from "../../inputs/final-notice-file.ts";
import { flagValue } from "../../inputs/flag-values.ts";
import { loadRules } from "../../inputs/policy.ts";
import { tableOptionsOf } from "../../inputs/table-options.ts";
import type { CheckFlags } from "../../options/checks.ts";
import type { PolicyFlags, TableFlags } from "../../options/inputs.ts";
import { sectionText } from "../../terminal/outline-text.ts";
import { print, printJson, warn } from "../../terminal/output.ts";
import { renderFacts } from "../../terminal/table.ts";
import { lineageOf } from "./share-lineage.ts";

export interface EdspFlags extends CheckFlags, PolicyFlags, TableFlags {
  readonly maturity: string;
  readonly periodFrom?: string;
  readonly dividends?: string;
  readonly prices?: string;
  readonly isin?: string;
  readonly json?: boolean;
}

export async function edsp(paths: readonly string[], flags: EdspFlags): Promise<void> {
  const maturity = flagValue("--maturity", flags.maturity, Month);
  const from = flags.periodFrom && flagValue("--period-from", flags.periodFrom, IsoDate);
  const chosen =
    flags.isin === undefined ? undefined : flagValue("--isin", flags.isin.toUpperCase(), Isin);
  const { policy } = await loadRules(flags);
  const given: FinalNotice[] = [];
  for (const path of paths) given.push(await readVerified(path));

  if (flags.prices) return settlePackage(maturity, given, flags.prices, flags);

  const named = chosen ?? shareOf(given);
  const { dividends: file = "" } = flags;
  const currencyOf = (share: Isin) =>
    given.find((notice) => notice.isin === share || delivers(notice, share))?.currency;
  const shares = await readDividends(tableFile(file), {
    ...(await tableOptionsOf(flags)),
    currencyOf,
    defaults: { isin: named },
    isOfOneShare: true,
  });
  const isin = named ?? onlyShareIn(file, shares);
  // The period of a December or January maturity is the same for every share.
  if (isin === UNNAMED_SHARE && !from && !/-(?:12|01)$/.test(maturity))
    throw new Refusal({
      file,
      message: `it names no share, on which the period of ${maturity} depends; give --isin`,
    });
  const isOfShare = lineageOf(isin, given);
  const notices = given.filter((notice) => isOfShare(notice.isin, notice.effectiveDate));
  const dividends = shares.flatMap((share) =>
    share.dividends.filter(({ exDate }) => isOfShare(share.isin, exDate)),
  );
  if (dividends.length === 0) warn(`${file} has no dividend of ${isin}`);
  if (notices.length === 0 && given.length > 0) warn(`none of the Final Notices is of ${isin}`);

  const period = settlementPeriodOf({ maturity, from });
  const checked = {
    isin,
    maturity,
    from,
    dividends: dividends.filter(({ exDate }) => isWithin(period, exDate)),
    announcements: noticesInForce(notices).map(({ inputs }) => inputs.announcement),
  };
  stopAtDoubts(doubtsAbout("dividendPeriod", checked, thresholdsOf(flags)), flags);

  const settlement = finalSettlementPrice({
    maturity,
    from,
    dividends,
    components: shares,
    notices,
    policy,
  });
  for (const note of settlement.notes) warn(note);
  const currency = notices[0]?.currency;
  const share = isin === UNNAMED_SHARE ? undefined : isin;
  if (flags.json) printJson({ isin: share, currency, ...settlement });
  else print(settlementText(settlement, share, currency));
}

function delivers({ series }: FinalNotice, share: Isin): boolean {
  return series.some(({ after }) => after.deliverable?.some(({ isin }) => isin === share));
}

async function settlePackage(
  maturity: Month,
  notices: readonly FinalNotice[],
  file: string,
  flags: EdspFlags,
): Promise<void> {
  const currencyOf = (share: Isin) => notices.find((each) => delivers(each, share))?.currency;
  const options = { ...(await tableOptionsOf(flags)), currencyOf };
  const closes = await readPrices(tableFile(file), options);
  const settlement = packageSettlementPrice(maturity, notices, closes);
  const { expiry, price, working } = settlement;
  const currency = notices[0]?.currency;
  if (flags.json) return printJson({ currency, ...settlement });
  const facts = renderFacts([
    ["Expiry", expiry],
    ["Final settlement price", `${currency} ${price}`],
  ]);
  print(`${facts}\n\n${sectionText({ heading: "Working", blocks: [workingBlock(working)] })}`);
}

async function readVerified(path: string): Promise<FinalNotice> {
  const notice = await readFinalNoticeFile(path);
  const [first] = verifyFinalNotice(notice);
  if (first === undefined) return notice;
  const message = `${first.field} does not follow from this Final Notice's inputs; see "exdate verify"`;
  throw new Refusal({ file: nameOfFile(path), message });
}

/** The ISIN from which all the notices follow. */
function shareOf(notices: readonly FinalNotice[]): Isin | undefined {
  const isins = [...new Set(notices.map(({ isin }) => isin))].sort();
  const origin = isins.find((candidate) => {
    const isOfShare = lineageOf(candidate, notices);
    return notices.every(({ isin, effectiveDate }) => isOfShare(isin, effectiveDate));
  });
  if (origin !== undefined || notices.length === 0) return origin;
  throw new Refusal(
    `the Final Notices are of different shares (${isins.join(", ")}); choose one with --isin`,
  );
}

function onlyShareIn(file: string, shares: readonly { isin: Isin }[]): Isin {
  const [only, ...others] = shares;
  if (only && others.length === 0) return only.isin;
  throw new Refusal({
    file,
    message: `it has the dividends of ${shares.length} shares; choose one with --isin`,
  });
}

function settlementText(
  settlement: FinalSettlement,
  isin: Isin | undefined,
  currency: string | undefined,
): string {
  const { maturity, period, policy, price, working } = settlement;
  const facts = renderFacts([
    ["Share", isin],
    ["Maturity", maturity],
    ["Period", `${period.from} to ${period.to}`],
    ["Policy", policy],
    ["Final settlement price", currency ? `${currency} ${price}` : price],
  ]);
  return `${facts}\n\n${sectionText({ heading: "Working", blocks: [workingBlock(working)] })}`;
}
