import { describeTerms, formulasInWords } from "@exdate/domain";
import { capitalised } from "@exdate/schemas/words";
import { type Block, type Fact, type Outline, paragraph } from "../final-notice/outline.ts";
import { EVENT_NAMES, longDate } from "../final-notice/phrases.ts";
import {
  CONTRACT_ROWS,
  HEADING_ROWS,
  METHOD_ROW,
  type Row,
  type Stated,
  type StatedMethod,
  TERMS_ROWS,
  TREATMENT_ROWS,
} from "./rows.ts";

// A first notice is read back by writing it again and comparing the words. So notices that users
// have kept depend on this wording: to change it, add a form 2 and keep this one for reading.

/** The notice's last words, by which the reader knows it. */
const FORM_MARK = "This notice is in exdate's form 1.";

const FAIR_VALUE =
  "The contracts close for good. Every position is settled in cash, at its series' fair value " +
  "for the offer's price.";
const BY_RATIO =
  "Strikes and futures' prices are multiplied by the ratio, and lot sizes are divided by it. " +
  "Where the rulebook provides for it, an equalisation payment makes up for rounding a lot.";

const TREATMENTS: Readonly<Record<StatedMethod, string>> = {
  ratio: BY_RATIO,
  package:
    "Each contract delivers the package in place of the share, and futures settle on the sum of " +
    "its parts.",
  "fair-value": FAIR_VALUE,
  deliverable:
    "Each contract goes on delivering what its shares have become. Its code, its strike or the " +
    "number of contracts may change.",
  undecided: `${BY_RATIO} If cash is too large a part of the offer, this applies instead. ${FAIR_VALUE}`,
};

/** The rows of those fields that the record has. */
function factsOf(rows: object, record: object, currency: string): Fact[] {
  const values = new Map(Object.entries(record));
  return Object.entries(rows).flatMap(([field, [label, spelling]]: [string, Row<unknown>]) => {
    const value = values.get(field);
    return value === undefined ? [] : [[`${label}:`, spelling.write(value, currency)] as const];
  });
}

function facts(...groups: Fact[][]): Block {
  return { kind: "facts", facts: groups.flat() };
}

function formulaBlocks({ terms }: Stated, method: StatedMethod): Block[] {
  if (method !== "ratio" && method !== "undecided") return [];
  const lines = formulasInWords(terms).map(({ name, formula }) => `${name} = ${formula}`);
  const cumPrice = "The cum price is the share's official close on its last cum date.";
  return [...lines, ...(lines.join().includes("cum price") ? [cumPrice] : [])].map(paragraph);
}

function ordersInWords({ cancelOrdersIn, lastCumDate }: Stated): string {
  if (cancelOrdersIn.length === 0) return "No order is cancelled.";
  return (
    `After the session of ${longDate(lastCumDate)}, every outstanding order in those contracts ` +
    "is cancelled, whatever its time in force, and loses its priority."
  );
}

/** What the exchange tells its members before the event. */
export function firstNoticeOutline(stated: Stated, method: StatedMethod): Outline {
  const { terms, currency, lastCumDate, effectiveDate } = stated;
  const cashCurrency = ("currency" in terms && terms.currency) || currency;
  const inWords = capitalised(describeTerms(terms, currency));
  const { cancelOrdersIn, blockTrades, ...treatment } = stated;
  const section = (id: string, heading: string, blocks: Block[]) => ({ id, heading, blocks });
  return {
    title: stated.company,
    subtitle: `${EVENT_NAMES[terms.type]}: treatment of derivatives contracts`,
    reference: `Corporate action notice ${stated.notice}`,
    headline: [
      ["Last cum date", longDate(lastCumDate)],
      ["Effective date", longDate(effectiveDate)],
    ],
    introduction:
      `${inWords}. ${stated.conditional ? "Nothing happens until the condition is met. " : ""}` +
      "A Final Notice will give the figures for every series.",
    sections: [
      section("event", "The event", [facts(factsOf(HEADING_ROWS, stated, currency))]),
      section("terms", "The terms", [facts(factsOf(TERMS_ROWS, terms, cashCurrency))]),
      section("contracts", "The contracts", [
        facts(
          factsOf(CONTRACT_ROWS, stated.contracts, currency),
          factsOf(TREATMENT_ROWS, treatment, currency),
        ),
      ]),
      section("method", "The adjustment", [
        facts(factsOf({ method: METHOD_ROW }, { method }, currency)),
        paragraph(TREATMENTS[method]),
        ...formulaBlocks(stated, method),
      ]),
      section("orders", "Orders", [
        facts(factsOf(TREATMENT_ROWS, { cancelOrdersIn, blockTrades }, currency)),
        paragraph(ordersInWords(stated)),
        paragraph(FORM_MARK),
      ]),
    ],
  };
}
