import { isOffer, type Markets } from "@exdate/domain";
import { type DraftDoubt, Reading, Terms } from "@exdate/schemas";
import { type Action, actionOf, type Context } from "./action.ts";
import { bodyOf } from "./body.ts";
import { conditionIn } from "./conditions.ts";
import { Findings } from "./findings.ts";
import { companyOf, dateOf, isinOf, issueDateOf, marketOf, ownNumberOf } from "./heading.ts";
import { holdingActionOf, withoutWhatStays } from "./holding-terms.ts";
import { otherLanguageOf, withoutTranslations } from "./language.ts";
import { takeOClass } from "./o-class.ts";
import { refuseFinalNotice, withdrawalIn } from "./purpose.ts";
import { mentionsIn, takeReplaced } from "./references.ts";
import { required, type Sections, sectionsOf } from "./sections.ts";
import { type DateOrder, possibleDateOrders } from "./text/dates.ts";
import type { Passage } from "./text/passage.ts";
import { plainText } from "./text/plain-text.ts";
import { lastCumDateOf } from "./timetable.ts";
import { tradingOf } from "./trading.ts";

interface Options {
  readonly markets?: Markets;
  readonly fileLines?: readonly number[];
}

/** All that could be read from a notice. It has a `reading` only if no doubt stands in the way. */
export interface NoticeReading {
  readonly reading?: Reading;
  /** The fields of an announcement, as far as they were read. */
  readonly facts: Record<string, unknown>;
  readonly doubts: readonly DraftDoubt[];
}

const TO_FOLLOW =
  /\b(?:to|will) be (?:announced|confirmed|determined|set|fixed|published)|\bnot yet (?:known|set|been)|\bTB[ACD]\b|\buntil further notice/i;

/** Reads an exchange's notice. It is the facts' only source, and must agree with itself. */
export function readNotice(text: string, { markets, fileLines }: Options = {}): NoticeReading {
  const notice = withoutTranslations(plainText(text, fileLines));
  // Dates such as 07/03/2017 are read both ways. The calendar seldom lets both readings stand.
  const [dayFirst, monthFirst] = possibleDateOrders(notice).map((order) =>
    readingOf(notice, order, markets),
  );
  if (!dayFirst) throw new Error("a notice's dates have at least one order");
  const language = otherLanguageOf(notice);
  if (language) {
    const message = `the notice is in ${language}, and exdate reads only English: give the exchange's English version`;
    return { facts: dayFirst.facts, doubts: [{ message }] };
  }
  if (!monthFirst?.reading) return dayFirst;
  if (!dayFirst.reading || JSON.stringify(monthFirst) === JSON.stringify(dayFirst))
    return monthFirst;
  const [dated, alsoDated] = [dayFirst, monthFirst].filter(isNumberedByItsDate);
  if (dated && !alsoDated) return dated;
  const message =
    "the notice's dates can be read day first or month first: spell out a month, or write them as YYYY-MM-DD";
  return { facts: dayFirst.facts, doubts: [{ field: "effectiveDate", message }] };
}

function readingOf(whole: Passage, order: DateOrder, markets: Markets | undefined): NoticeReading {
  const findings = new Findings();
  const { replaces, rest: notice = whole } =
    findings.read("replaces", () => takeReplaced(whole)) ?? {};
  const sections = sectionsOf(notice);
  refuseFinalNotice(sections);
  if (!sections.isin && !sections.action && !sections.effectiveDate && !sections.details) {
    const message =
      'this is not a corporate action notice: it has no "Corporate action", "ISIN" or "Effective date"';
    return { facts: {}, doubts: [{ message }] };
  }

  const number = findings.read("notice", () => ownNumberOf(sections));
  const isin = findings.read("isin", () => isinOf(sections));
  const mentions = mentionsIn(notice, [number, replaces]);
  const withdrawal = findings.read("terms", () =>
    withdrawalIn(notice, sections, { replaces, mentions }),
  );
  if (withdrawal) return concluded("withdrawn", { ...withdrawal, isin }, findings);
  if (number && replaces === number)
    findings.add({ field: "replaces", message: `notice ${number} says that it replaces itself` });

  const heading = {
    notice: number,
    replaces,
    mentions: mentions.length > 0 ? mentions : undefined,
    isin,
    ...headingOf(sections, isin, order, findings),
  };
  const body = bodyOf(sections, heading.company ?? "");
  return eventOf(heading, { ...heading, notice, sections, body, order, findings }, markets);
}

function headingOf(
  sections: Sections,
  isin: string | undefined,
  order: DateOrder,
  findings: Findings,
): Pick<Context, "market" | "company" | "effectiveDate"> & { issueDate?: string } {
  const market = findings.read("market", () => marketOf(sections));
  const company = findings.read("company", () => companyOf(sections, isin));
  if (!company && !sections.company) findings.warn("the notice does not name the company");
  const issueDate = findings.read(
    "issueDate",
    () => sections.issueDate && issueDateOf(sections.issueDate, order),
  );
  const effectiveDate = isUndated(sections)
    ? undefined
    : findings.read("effectiveDate", () =>
        dateOf(required(sections, "effectiveDate"), "effective date", order),
      );
  if (issueDate && effectiveDate && issueDate >= effectiveDate)
    findings.warn(
      `the issue date, ${issueDate}, is not before the effective date, ${effectiveDate}`,
    );
  return { market, company, issueDate, effectiveDate };
}

function isUndated({ effectiveDate }: Sections): boolean {
  return TO_FOLLOW.test(effectiveDate?.text ?? "");
}

/**
 * What a notice says below its heading: an action to adjust for, or the reason why there is none.
 */
function eventOf(heading: object, whole: Context, markets: Markets | undefined): NoticeReading {
  const { oClass, rest: context } = takeOClass(whole);
  const { sections, findings, market, effectiveDate, order } = context;
  const {
    terms,
    currency,
    exchangeRates,
    offerDate,
    advice: noTerms,
  }: Action = findings.read("terms", () => holdingActionOf(context) ?? actionOf(context)) ?? {};
  const advice =
    noTerms ??
    (isUndated(sections)
      ? { reason: "incomplete", detail: "The effective date is to follow." }
      : undefined);
  // Advice needs none of the rest, but a draft that is made from it does.
  const rest = advice ? new Findings() : findings;
  const { action, details, adjustments, otherRows } = sections;
  const parts = [action, sections.effectiveDate, details, adjustments, ...otherRows];
  const condition = conditionIn(
    parts.flatMap((part) => part ?? []),
    terms?.type,
    rest.warn,
  );
  const lastCumDate = rest.read(
    "effectiveDate",
    () =>
      market &&
      effectiveDate &&
      lastCumDateOf(sections, { market, effectiveDate, order, markets, warn: rest.warn }),
  );
  const facts = {
    ...heading,
    ...(condition && { conditional: true, condition }),
    ...{
      currency,
      exchangeRates,
      lastCumDate,
      terms,
      offerDate,
      ...tradingOf({ ...withoutWhatStays(context, terms), findings: rest }),
      oClass,
    },
  };
  if (!advice) return concluded("announced", facts, findings);
  const event = action?.text.slice(0, 200) || "Corporate action";
  // An offer that waits for its date keeps its price, so that a raise is seen and a history kept.
  const offered = noTerms ? undefined : Terms.safeParse(terms).data;
  const offer = offered &&
    isOffer(offered) && {
      offer: { terms: offered, offerDate },
      ...(condition && { conditional: true, condition }),
    };
  const fields = { ...heading, event, ...advice, ...offer };
  const { reading, doubts } = concluded("advised", fields, findings);
  return { reading, facts, doubts: [...doubts, ...(reading ? rest.doubts : [])] };
}

function concluded(kind: Reading["kind"], fields: object, findings: Findings): NoticeReading {
  const given = Object.entries({ ...fields, warnings: findings.warnings });
  const facts = Object.fromEntries(given.filter(([, value]) => value !== undefined));
  if (findings.doubts.length > 0) return { facts, doubts: findings.doubts };
  const { data: reading, error } = Reading.safeParse({ kind, data: facts });
  const doubts = (error?.issues ?? []).map(({ path, message }) => {
    const field = path.slice(1).join(".");
    return { field, message: `${field}: ${message}` };
  });
  return { reading, facts, doubts };
}

/** Euronext's numbers begin with the day of issue: CA170307DE1 is of 7 March 2017. */
function isNumberedByItsDate({ reading }: NoticeReading): boolean {
  if (!reading || reading.kind === "withdrawn") return false;
  const { notice, issueDate } = reading.data;
  return notice.startsWith(`CA${issueDate?.slice(2).replaceAll("-", "")}`);
}
