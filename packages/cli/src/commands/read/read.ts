import {
  calendarOf,
  completeAnnouncement,
  describeTerms,
  type Markets,
  marketInWords,
  needsPerson,
  previousTradingDay,
  Refusal,
  soleAnnouncement,
} from "@exdate/domain";
import {
  type Advice,
  Announcement,
  type Draft,
  type Reading,
  type Withdrawal,
} from "@exdate/schemas";
import { draftOfFile, readAllInFile } from "../../inputs/announcement-file.ts";
import { nameOfFile } from "../../inputs/file-bytes.ts";
import { loadMarkets } from "../../inputs/markets.ts";
import { placedIn } from "../../inputs/placed-in.ts";
import { namesContracts, whyNoTerms } from "../../inputs/readings.ts";
import type { MarketFlags } from "../../options/inputs.ts";
import { print, printJson, warn } from "../../terminal/output.ts";
import { renderFacts } from "../../terminal/table.ts";

export interface ReadFlags extends MarketFlags {
  readonly json?: boolean;
  readonly draft?: boolean;
}

type Facts = Parameters<typeof renderFacts>[0];

export async function read(path: string, flags: ReadFlags): Promise<void> {
  const markets = await loadMarkets(flags);
  if (flags.draft) return showDraft(await draftOfFile(path, { markets }));
  const readings = withHalvesJoined((await readAllInFile(path, { markets })).readings);
  const shown = readings.map((reading) => describe(reading, path, markets));
  const [only, another] = shown;
  if (flags.json) printJson(another ? shown.map(({ json }) => json) : only?.json);
  else print(shown.map(({ facts }) => renderFacts(facts)).join("\n\n"));

  const file = nameOfFile(path);
  const problems = readings.flatMap((reading) =>
    reading.kind !== "announced" && needsPerson(reading)
      ? { file, message: whyNoTerms(reading) }
      : [],
  );
  if (problems.length > 0) throw new Refusal(problems);
}

/** A file may hold both messages of one rights issue, of which neither has all the terms. */
function withHalvesJoined(readings: readonly Reading[]): readonly Reading[] {
  const halves = readings.filter(({ kind, data }) => kind === "advised" && data.rights);
  if (halves.length !== 2) return readings;
  const joined: Reading = { kind: "announced", data: soleAnnouncement(halves).announcement };
  return [joined, ...readings.filter((reading) => !halves.includes(reading))];
}

function describe(
  reading: Reading,
  path: string,
  markets: Markets,
): { json: unknown; facts: Facts } {
  const json = { kind: reading.kind, ...reading.data };
  if (reading.kind === "withdrawn") return { json, facts: withdrawalFacts(reading.data) };
  for (const warning of reading.data.warnings ?? []) warn(warning);
  if (reading.kind === "advised") return { json, facts: adviceFacts(reading.data, markets) };
  const announcement = placedIn(path, () => filledIn(reading.data, markets));
  // Parsing puts the fields that were filled in at their places.
  return {
    json: Announcement.parse(announcement),
    facts: announcementFacts(announcement, markets),
  };
}

function showDraft(draft: Draft): void {
  printJson(draft);
  if (draft.doubts.length > 0)
    warn(
      'this is a draft: settle each of its "doubts", fill in each null, and then delete "doubts"',
    );
}

/**
 * Adds what the calendar and the contracts imply. One that names its contracts must pass every
 * check.
 */
function filledIn(announcement: Announcement, markets: Markets): Announcement {
  const { warnings = [], ...facts } = announcement;
  const { market, effectiveDate, lastCumDate } = facts;
  if (namesContracts(announcement))
    return { ...facts, ...completeAnnouncement(announcement, { markets }), warnings };
  if (!market || lastCumDate) return { ...facts, warnings };
  return { ...facts, lastCumDate: previousTradingDay(market, effectiveDate, markets), warnings };
}

function headingFacts(
  {
    notice,
    replaces,
    mentions,
    conditional,
    condition,
    source,
    issueDate,
    company,
    isin,
    market,
    homeMarket,
  }: Announcement | Advice,
  markets: Markets,
): Facts {
  return [
    ["Notice", notice],
    ["Replaces", replaces],
    ["Mentions", mentions?.join(", ")],
    ["Condition", conditional ? (condition ?? "not stated") : undefined],
    ["Format", source?.replace("iso-", "ISO ")],
    ["Issued", issueDate],
    ["Company", company],
    ["ISIN", isin],
    ["Market", market && marketInWords(market, markets)],
    ["Home market", homeMarket && marketInWords(homeMarket, markets)],
  ];
}

function announcementFacts(announcement: Announcement, markets: Markets): Facts {
  const { terms, contracts, blockTrades, market, homeMarket = market } = announcement;
  const currency =
    announcement.currency ?? (homeMarket && calendarOf(homeMarket, markets).currency);
  const blockTradesEnd =
    blockTrades?.until === "order-book-close"
      ? "the order book's close"
      : `${blockTrades?.until} ${blockTrades?.timeZone ?? "market time"}`;
  return [
    ...headingFacts(announcement, markets),
    ["Event", terms.type.replace("-", " ")],
    ["Terms", describeTerms(terms, currency ?? "(currency not stated)")],
    ["New ISIN", "newIsin" in terms ? terms.newIsin : undefined],
    ["Last cum date", announcement.lastCumDate],
    ["Effective date", announcement.effectiveDate],
    [
      "Contracts",
      namesContracts(announcement) ? undefined : "none named; they come from reference data",
    ],
    ["Options", contracts?.option?.join(", ")],
    ["Futures", contracts?.future?.join(", ")],
    ["Dividend futures", contracts?.["dividend-future"]?.join(", ")],
    ["Dividend maturities", announcement.dividendFutureMaturities?.join(", ")],
    ["Orders cancelled in", announcement.cancelOrdersIn?.join(", ")],
    [
      "Block trades",
      blockTrades && `until ${blockTradesEnd} in ${blockTrades.contracts.join(", ")}`,
    ],
  ];
}

function adviceFacts(advice: Advice, markets: Markets): Facts {
  return [
    ...headingFacts(advice, markets),
    ["Event", advice.event],
    ["Effective date", advice.effectiveDate],
    ["Dividend", advice.dividend && `${advice.dividend.currency} ${advice.dividend.amount}`],
    ["Outcome", advice.reason.replace("-", " ")],
    ["Reason", advice.detail],
  ];
}

function withdrawalFacts({ notice, isin, reason }: Withdrawal): Facts {
  return [
    ["Notice", notice],
    ["ISIN", isin],
    ["Outcome", "withdrawn"],
    ["Reason", reason],
  ];
}
