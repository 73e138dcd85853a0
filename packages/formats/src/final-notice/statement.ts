import { describeTerms, netOf } from "@exdate/domain";
import type { AdjustedPosition, Amount, FinalNotice, Payment } from "@exdate/schemas";
import type { DatedPayments } from "./csv.ts";
import { type Columns, csvHeader, csvRows, text, withByteOrderMark } from "./csv-cells.ts";
import type { Letterhead } from "./letterhead.ts";
import { type Block, type Fact, type Outline, paragraph, type Table } from "./outline.ts";
import { pdfOf } from "./pdf.ts";
import { longDate } from "./phrases.ts";
import { figure, result } from "./tables.ts";

/** What one Final Notice means for one member's accounts. */
export interface Statement {
  /** Whose it is, in words. */
  readonly holder: string;
  readonly notice: FinalNotice;
  readonly positions: readonly AdjustedPosition[];
  readonly payments: readonly DatedPayments[];
}

const KINDS: Readonly<Record<DatedPayments["kind"], string>> = {
  equalisation: "Equalisation",
  "variation-margin": "Variation margin",
  "cash-settlement": "Cash settlement",
};

interface Line {
  readonly notice: FinalNotice;
  readonly of: AdjustedPosition | Payment;
  readonly position?: AdjustedPosition;
  readonly set?: DatedPayments;
  readonly payment?: Payment;
}

const LINES: Columns<Line> = {
  kind: ({ set }) => set?.kind ?? "position",
  account: ({ of }) => text(of.account),
  series_id: ({ of }) => text(of.seriesId),
  contract: ({ of }) => of.contract,
  quantity: ({ of }) => of.quantity,
  old_strike: ({ position }) => position?.strike,
  old_lot_size: ({ position }) => position?.lotSize,
  new_contract: ({ position }) => position?.newContract,
  new_quantity: ({ position }) => position?.newQuantity,
  new_strike: ({ position }) => position?.newStrike,
  new_lot_size: ({ position }) => position?.newLotSize,
  per_contract: ({ payment }) => payment?.perContract,
  amount: ({ payment }) => payment?.amount,
  currency: ({ set }) => set?.currency,
  value_date: ({ set }) => set?.valueDate,
  notice: ({ notice }) => text(notice.notice),
  version: ({ notice, set }) => String((set ?? notice).version),
  isin: ({ notice }) => notice.isin,
};

/** A line for each position, and then one for each payment. */
export function statementCsv({ notice, positions, payments }: Statement): string {
  const lines: Line[] = [
    ...positions.map((position) => ({ notice, of: position, position })),
    ...payments.flatMap((set) => set.payments.map((of) => ({ notice, of, set, payment: of }))),
  ];
  return withByteOrderMark(csvHeader(LINES) + csvRows(LINES, lines));
}

export function statementPdf(statement: Statement, letterhead: Letterhead): Promise<Uint8Array> {
  return pdfOf(outlineOf(statement), statement.notice.lastCumDate, letterhead);
}

function netPaymentOf(payments: readonly Payment[]): Amount {
  return netOf(payments.map(({ amount }) => amount));
}

function outlineOf({ holder, notice, positions, payments }: Statement): Outline {
  const sets = payments.filter((set) => set.payments.length > 0);
  const accounts = [...new Set(positions.map(({ account }) => account))];
  const nets = sets.map(({ kind, currency, payments }): Fact => {
    return [KINDS[kind], `${currency} ${netPaymentOf(payments)}`];
  });
  const terms = describeTerms(notice.inputs.announcement.terms, notice.currency);
  return {
    title: notice.company,
    subtitle: `Statement for ${holder}`,
    reference: `Statement under Final Notice ${notice.notice}, version ${notice.version}`,
    correction:
      notice.version > 1 ? "This statement replaces those under earlier versions." : undefined,
    headline: [...nets, ["Effective date", longDate(notice.effectiveDate)]],
    introduction:
      `The event on ${notice.isin} is ${terms}. A short position is negative. ` +
      "A positive amount is received, and a negative one paid.",
    sections: accounts.map((account, index) => ({
      id: `account-${index}`,
      heading: `Account ${account}`,
      blocks: [
        positionsTable(positions.filter((position) => position.account === account)),
        ...sets.flatMap((set) => paymentBlocks(set, account)),
      ],
    })),
  };
}

function positionsTable(positions: readonly AdjustedPosition[]): Table {
  return {
    kind: "table",
    caption: "Positions",
    columns: [
      { title: "Series" },
      figure("Held"),
      figure("Lot"),
      result("Contract now"),
      result("Held now"),
      result("Strike now"),
      result("Lot now"),
    ],
    rows: positions.map((row) => [
      ...[row.seriesId, row.quantity, row.lotSize],
      ...[row.newContract, row.newQuantity, row.newStrike ?? "", row.newLotSize],
    ]),
  };
}

function paymentBlocks(set: DatedPayments, account: string): Block[] {
  const own = set.payments.filter((payment) => payment.account === account);
  if (own.length === 0) return [];
  const table: Table = {
    kind: "table",
    caption: KINDS[set.kind],
    columns: [
      { title: "Series" },
      figure("Held"),
      figure("Per contract"),
      result(`Amount, ${set.currency}`),
    ],
    rows: own.map((row) => [row.seriesId, row.quantity, row.perContract, row.amount]),
  };
  const due = set.valueDate ? `, due on ${longDate(set.valueDate)}` : "";
  return [table, paragraph(`Net ${set.currency} ${netPaymentOf(own)}${due}.`)];
}
