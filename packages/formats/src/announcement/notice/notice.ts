import { Refusal } from "@exdate/domain";
import { type ExtraHolidays, Reading } from "@exdate/schemas";
import { type DateOrder, possibleDateOrders } from "./dates.ts";
import { eventOf } from "./event.ts";
import { companyOf, dateOf, isinOf, marketOf, ownNumberOf, takeReplaced } from "./heading.ts";
import { type Passage, refuse } from "./passage.ts";
import { plainText } from "./plain-text.ts";
import { refuseFinalNotice, withdrawalIn } from "./purpose.ts";
import { required, sectionsOf } from "./sections.ts";

interface Options {
  readonly holidays?: ExtraHolidays;
  readonly fileLines?: readonly number[];
}

const MOST_WARNINGS = 50;

/**
 * Reads an exchange's corporate action notice. The notice is the facts' only source, and must agree
 * with itself.
 */
export function readNotice(text: string, { holidays, fileLines }: Options = {}): Reading {
  const notice = plainText(text, fileLines);
  // Dates such as 07/03/2017 are read both ways; the calendar seldom lets more than one reading
  // stand.
  const outcomes = possibleDateOrders(notice).map((order) =>
    attempt(() => readingOf(notice, order, holidays)),
  );
  const [reading, other] = outcomes.filter(
    (outcome): outcome is Reading => !(outcome instanceof Refusal),
  );
  if (!reading) throw outcomes[0];
  if (!other || JSON.stringify(other) === JSON.stringify(reading)) return reading;
  const [dated, alsoDated] = [reading, other].filter(isNumberedByItsDate);
  return (
    (alsoDated ? undefined : dated) ??
    refuse(
      "the notice's dates can be read day first or month first: spell out a month, or write them as YYYY-MM-DD",
    )
  );
}

function readingOf(whole: Passage, order: DateOrder, holidays: ExtraHolidays | undefined): Reading {
  const { replaces, rest: notice } = takeReplaced(whole);
  const sections = sectionsOf(notice);
  refuseFinalNotice(sections);
  if (!sections.isin && !sections.action && !sections.effectiveDate) {
    refuse(
      'this is not a corporate action notice: it has no "Corporate action", "ISIN" or "Effective date"',
    );
  }
  const number = ownNumberOf(sections);
  const isin = isinOf(required(sections, "isin"));
  const withdrawal = withdrawalIn(notice, sections, { own: number, replaces });
  if (withdrawal) return checked({ kind: "withdrawn", data: { ...withdrawal, isin } });
  if (replaces === number) refuse(`notice ${number} says that it replaces itself`);

  const warnings = new Set<string>();
  const warn = (message: string): void => void warnings.add(message);
  const market = marketOf(sections);
  const company = companyOf(required(sections, "company"));
  const issued = sections.issueDate && {
    issueDate: dateOf(sections.issueDate, "issue date", order),
  };
  const { kind, data } = eventOf({
    notice,
    sections,
    market,
    company,
    isin,
    order,
    holidays,
    warn,
  });
  if (issued && data.effectiveDate && issued.issueDate >= data.effectiveDate) {
    warn(
      `the issue date, ${issued.issueDate}, is not before the effective date, ${data.effectiveDate}`,
    );
  }
  const heading = {
    notice: number,
    ...(replaces && { replaces }),
    market,
    company,
    isin,
    ...issued,
  };
  return checked({
    kind,
    data: { ...heading, ...data, warnings: [...warnings].slice(0, MOST_WARNINGS) },
  });
}

function checked(reading: unknown): Reading {
  const parsed = Reading.safeParse(reading);
  if (parsed.success) return parsed.data;
  throw new Refusal(
    parsed.error.issues.map(({ path, message }) => ({
      message: `${path.slice(1).join(".")}: ${message}`,
    })),
  );
}

function attempt(read: () => Reading): Reading | Refusal {
  try {
    return read();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

/** Euronext's numbers begin with the day of issue: CA170307DE1 is of 7 March 2017. */
function isNumberedByItsDate({ kind, data }: Reading): boolean {
  return (
    kind !== "withdrawn" &&
    data.notice.startsWith(`CA${data.issueDate?.slice(2).replaceAll("-", "")}`)
  );
}
