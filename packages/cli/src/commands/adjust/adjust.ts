import {
  calculate,
  completeAnnouncement,
  equalisationPayments,
  needsCumPrice,
  Refusal,
} from "@exdate/domain";
import { Amount, type Announcement, type ExtraHolidays, PositiveAmount } from "@exdate/schemas";
import { readAnnouncementFile } from "../../inputs/announcement-file.ts";
import { stopAtDoubts, thresholdsOf } from "../../inputs/checks.ts";
import { nameOfFile } from "../../inputs/file-bytes.ts";
import { amountFlag } from "../../inputs/flag-values.ts";
import { loadHolidays } from "../../inputs/holidays.ts";
import { placedIn } from "../../inputs/placed-in.ts";
import { loadPolicy } from "../../inputs/policy.ts";
import { currenciesIn, namesContracts, whyNoTerms } from "../../inputs/readings.ts";
import type { CheckFlags } from "../../options/checks.ts";
import type { PolicyFlags, TableFlags } from "../../options/inputs.ts";
import { print, printJson, warn } from "../../terminal/output.ts";
import { adjustmentText } from "./adjustment-text.ts";
import { writeNoticeFiles } from "./notice-files.ts";
import { withOrdinaryDividend } from "./ordinary-dividend.ts";
import { showRatioAlone } from "./ratio-alone.ts";
import { dividendsOf, listingsOf, positionsOf, seriesOf } from "./share-tables.ts";

export interface AdjustFlags extends CheckFlags, PolicyFlags, TableFlags {
  readonly cumPrice?: string;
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
  const cumPrice = amountFlag("--cum-price", flags.cumPrice, PositiveAmount);
  const declared = amountFlag("--ordinary-dividend", flags.ordinaryDividend, Amount);
  const thresholds = thresholdsOf(flags);
  const policy = await loadPolicy(flags.policy);
  const holidays = await loadHolidays(flags.holidays);
  const stated = await readTerms(path, holidays);
  if (cumPrice === undefined && needsCumPrice(stated.terms)) throw cumPriceMissing(stated);

  const { isin, market } = stated;
  const currencyOf = currenciesIn([{ kind: "announced", data: stated }]);
  const options = { decimal: flags.decimal, dateOrder: flags.dateOrder, holidays, currencyOf };
  const dividends = flags.dividends
    ? await dividendsOf(flags.dividends, { isin, market, options })
    : [];
  const listings = flags.contracts
    ? await listingsOf(flags.contracts, { isin, market, options })
    : undefined;
  const whole = placedIn(path, () => withOrdinaryDividend(stated, { declared, dividends }));
  if (!namesContracts(whole) && !listings) {
    if (flags.series || flags.out) throw contractsMissing(path);
    return placedIn(path, () => showRatioAlone(whole, { cumPrice, policy }, flags));
  }

  const announcement = placedIn(path, () => completeAnnouncement(whole, { listings, holidays }));
  const share = { isin, market: announcement.market, options };
  const series = flags.series ? await seriesOf(flags.series, share, announcement.lastCumDate) : [];
  const positions =
    flags.positions &&
    (await positionsOf(flags.positions, share, announcement.lastCumDate, series));
  const { finalNotice: notice, doubts } = calculate(
    { announcement, policy, cumPrice, series, dividends },
    { positions: positions || [], holidays, thresholds },
  );
  stopAtDoubts(doubts, flags);
  const payments = positions ? equalisationPayments(notice, positions) : undefined;
  for (const warning of payments?.warnings ?? []) warn(warning);

  const written = flags.out && (await writeNoticeFiles(flags.out, notice, payments));
  if (flags.json) printJson({ ...notice, payments });
  else print(adjustmentText(notice, payments, flags));
  if (written && !flags.json) print(`\nWritten to ${flags.out}: ${written.join(", ")}`);
  if (written && !flags.series) warn("the Final Notice holds no series, as --series was not given");
}

async function readTerms(path: string, holidays: ExtraHolidays): Promise<Announcement> {
  const reading = await readAnnouncementFile(path, { holidays });
  if (reading.kind !== "announced")
    throw new Refusal({ file: nameOfFile(path), message: whyNoTerms(reading) });
  for (const warning of reading.data.warnings ?? []) warn(warning);
  return reading.data;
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
