import { describeTerms, MARKETS } from "@exdate/domain";
import type { FinalNotice, IsoDate, Terms, WorkingStep } from "@exdate/schemas";
import {
  type Block,
  type Fact,
  knownFacts,
  type Outline,
  paragraph,
  type Section,
} from "./outline.ts";
import {
  dividendsSection,
  equalisationSection,
  lotSizesSection,
  referencePricesSection,
  strikesSection,
} from "./result-sections.ts";

const EVENT_NAMES: Record<Terms["type"], string> = {
  "rights-issue": "Rights issue",
  "special-dividend": "Special dividend",
  "bonus-issue": "Bonus issue",
  split: "Share split",
  "capital-return": "Return of capital",
  "share-merger": "Share merger",
  demerger: "Demerger",
};

const WEEKDAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
const MONTHS =
  "January February March April May June July August September October November December".split(
    " ",
  );

/**
 * What a Final Notice says, and in which order: from the ratio down to each series' own payment.
 */
export function outlineOf(notice: FinalNotice): Outline {
  const sections = [
    eventSection(notice),
    notesSection(notice),
    ratioSection(notice),
    ordersSection(notice),
    lotSizesSection(notice),
    strikesSection(notice),
    referencePricesSection(notice),
    dividendsSection(notice),
    equalisationSection(notice),
    basisSection(notice),
  ];
  return {
    title: notice.company,
    subtitle: `${EVENT_NAMES[notice.inputs.announcement.terms.type]}: adjustment of derivatives contracts`,
    reference: `Final Notice ${notice.notice}, version ${notice.version}`,
    introduction:
      `This Final Notice completes notice ${notice.notice}. ` +
      `The new terms apply from ${longDate(notice.effectiveDate)}.`,
    correction: notice.version > 1 ? correctionOf(notice.version) : undefined,
    headline: knownFacts([
      ["Ratio", notice.ratio],
      ["Cum price", notice.cumPrice && `${notice.currency} ${notice.cumPrice}`],
      ["Effective date", longDate(notice.effectiveDate)],
    ]),
    sections: sections.filter((section) => section !== undefined),
  };
}

/** Each formula in symbols, then with its numbers, then its value before and after rounding. */
export function workingBlock(working: readonly WorkingStep[]): Block {
  const facts = working.map(({ name, formula, numbers, unrounded, rounded }): Fact => {
    const value =
      rounded === undefined || rounded === unrounded
        ? unrounded
        : `${unrounded}, rounded to ${rounded}`;
    return [name, [formula, ...new Set([`= ${numbers}`, `= ${value}`])].join("\n")];
  });
  return { kind: "facts", facts };
}

function correctionOf(version: number): string {
  return (
    `Correction. Version ${version} replaces every earlier version of this Final Notice. It starts from the terms ` +
    "before the adjustment: apply it instead of an earlier version, never on top of one."
  );
}

function eventSection(notice: FinalNotice): Section {
  const { terms, contracts, issueDate, replaces } = notice.inputs.announcement;
  const issued = issueDate ? ` of ${longDate(issueDate)}` : "";
  const replaced = replaces && replaces !== notice.notice ? `, which replaced ${replaces}` : "";
  const facts = knownFacts([
    ["Announced in", notice.notice + issued + replaced],
    ["Share", `${notice.isin}, ${MARKETS[notice.market].name} (${notice.market})`],
    ["New ISIN", notice.newIsin && `${notice.newIsin}, from the effective date`],
    [
      "Terms",
      describeTerms(terms, notice.currency).replace(/^./, (initial) => initial.toUpperCase()),
    ],
    ["Last cum date", weekdayAndDate(notice.lastCumDate)],
    ["Effective date", weekdayAndDate(notice.effectiveDate)],
    ["Options", contracts.option?.join(", ")],
    ["Futures", contracts.future?.join(", ")],
    ["Dividend futures", contracts["dividend-future"]?.join(", ")],
  ]);
  return { id: "event", heading: "The event", blocks: [{ kind: "facts", facts }] };
}

function notesSection({ notes }: FinalNotice): Section | undefined {
  if (notes.length === 0) return undefined;
  return { id: "notes", heading: "Please note", blocks: [{ kind: "list", items: notes }] };
}

function ratioSection({ cumPrice, currency, lastCumDate, working, inputs }: FinalNotice): Section {
  const origin = inputs.follows
    ? `the share's price after the adjustment in notice ${inputs.follows}`
    : `the share's official close on ${longDate(lastCumDate)}`;
  const price = cumPrice ? `The cum price, ${currency} ${cumPrice}, is ${origin}. ` : "";
  const blocks = [
    paragraph(`${price}Every result below uses the rounded ratio, R.`),
    workingBlock(working),
  ];
  return { id: "ratio", heading: "The ratio", blocks };
}

function ordersSection({
  cancelOrdersIn,
  blockTrades,
  lastCumDate,
  effectiveDate,
}: FinalNotice): Section {
  const orders =
    cancelOrdersIn.length === 0
      ? "No order is cancelled."
      : `After the session of ${weekdayAndDate(lastCumDate)}, every outstanding order in ${listed(cancelOrdersIn)} ` +
        "is cancelled, whatever its time in force, and loses its priority. " +
        `Orders on the new terms may be entered from ${weekdayAndDate(effectiveDate)}.`;
  if (!blockTrades) return { id: "orders", heading: "Orders", blocks: [paragraph(orders)] };

  const { contracts, until, timeZone = "market time" } = blockTrades;
  const which = contracts.length === 0 ? "" : ` in ${listed(contracts)}`;
  const end = until === "order-book-close" ? "the order book closes" : `${until} ${timeZone}`;
  const blocks = [
    orders,
    `On ${longDate(lastCumDate)}, block trades${which} are accepted until ${end}.`,
  ];
  return { id: "orders", heading: "Orders and block trades", blocks: blocks.map(paragraph) };
}

function basisSection({ inputs: { policy }, currency, inputsHash }: FinalNotice): Section {
  const places = [
    `ratio ${policy.ratio}`,
    `option lot size ${policy.optionLot}`,
    `future lot size ${policy.futureLot}`,
    `strike ${policy.strikeByCurrency?.[currency] ?? policy.strike}`,
    `future's price ${policy.futurePrice}`,
    `dividend future's price ${policy.dividendFuturePrice}`,
    policy.equalisation === null
      ? "no equalisation is paid"
      : `equalisation ${policy.equalisation}`,
  ];
  const facts = knownFacts([
    ["Rounding policy", `${policy.name}; halves round away from zero`],
    ["Decimal places", places.join(", ")],
    ["Inputs, SHA-256", inputsHash],
  ]);
  const check =
    "The JSON edition of this Final Notice holds those inputs. " +
    "The command “exdate verify final-notice.json” computes every figure again from them.";
  return {
    id: "basis",
    heading: "Rounding and verification",
    blocks: [{ kind: "facts", facts }, paragraph(check)],
  };
}

function listed(names: readonly string[]): string {
  return names.length < 2 ? names.join("") : `${names.slice(0, -1).join(", ")} and ${names.at(-1)}`;
}

/** Written out here, since `Intl` words dates differently from one version of Node to the next. */
function longDate(date: IsoDate): string {
  const day = new Date(date);
  return `${day.getUTCDate()} ${MONTHS[day.getUTCMonth()]} ${day.getUTCFullYear()}`;
}

function weekdayAndDate(date: IsoDate): string {
  return `${WEEKDAYS[new Date(date).getUTCDay()]} ${longDate(date)}`;
}
