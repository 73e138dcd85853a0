import { adjust, messageFingerprint, POLICIES } from "../../packages/domain/src/index.ts";
import type {
  ActionStatus,
  CompleteAnnouncement,
  EventData,
  EventName,
  Order,
  Series,
} from "../../packages/schemas/src/index.ts";

// Each event has one example for each of its versions. Those of version 1 follow Orange's special
// dividend of 2021. All prices, orders and positions are made up, and so is the package of
// version 2.

const isin = "FR0000133308";
const otherIsin = "FR0000000010";
const date = "2021-06-14";
const effectiveDate = "2021-06-15";
const cutOffAt = "2021-06-14T16:30:00.000Z";
const action = { isin, actionId: "FR0000133308-ee2194" };
const request = { ...action, requestId: `${action.actionId}/r1` };
const publication = { ...action, notice: "CA210218DE", version: 1 };
const markets = ["XPAR", "XEUR"];
const nightDesk = { by: "night-desk", reason: "Checked against the notice" };

const dividend: CompleteAnnouncement = {
  notice: "CA210218DE",
  market: "XPAR",
  company: "Orange SA",
  isin,
  currency: "EUR",
  lastCumDate: date,
  effectiveDate,
  terms: { type: "special-dividend", ordinary: "0.30", special: "0.20" },
  contracts: { option: ["FT1"] },
  cancelOrdersIn: ["FT1"],
};
const demerger: CompleteAnnouncement = {
  ...dividend,
  notice: "MADE-UP-1",
  terms: {
    type: "package",
    components: [
      { isin, shares: "1" },
      { isin: otherIsin, shares: "0.25" },
    ],
  },
};
const advice: EventData<"advised"> = {
  notice: "ORA2021FINL",
  isin,
  event: "DVCA",
  effectiveDate,
  reason: "ordinary-dividend",
  detail: "an ordinary dividend is not adjusted for",
  dividend: { amount: "0.30", currency: "EUR" },
};

const call = { seriesId: "FT1-202112-C-10", contract: "FT1" };
const unpriced: Series = {
  ...call,
  expiry: "2021-12-17",
  right: "call",
  strike: "10.00",
  lotSize: "100",
};
const priced: Series = { ...unpriced, settlementPrice: "0.82" };
const limitOrder: Order = {
  orderId: "1042",
  member: "M05",
  ...call,
  side: "buy",
  price: "0.75",
  quantity: "10",
  timeInForce: "GTC",
  enteredAt: "2021-06-14T08:00:00Z",
};
const stopOrder: Order = { ...limitOrder, orderId: "1043", triggerPrice: "0.70" };

const announcements = [dividend, demerger];
const seriesLists = [[priced], [unpriced]];
const orders = [limitOrder, stopOrder];
const adjustments = announcements.map((announcement) => {
  const inputs = { announcement, cumPrice: "10.45", series: [priced], dividends: [] };
  return { ...request, finalNotice: adjust({ ...inputs, policy: POLICIES.euronext }) };
});
const withdrawal = { ...publication, requestIds: [request.requestId], effectiveDate };

function statusOf(announcement: CompleteAnnouncement): ActionStatus {
  const { notice } = announcement;
  return {
    ...action,
    notice,
    state: "effectiveDatePending",
    revision: 1,
    announcement,
    sources: [{ id: `${notice}#cbbc23a1`, notice, receivedAt: cutOffAt, standing: "current" }],
    holds: [],
    waitingFor: ["cut-off"],
    fingerprint: "722c97fa8a798e41",
  };
}

function base64(text: string): string {
  return Buffer.from(text).toString("base64");
}

const suspension = {
  isin,
  requestId: "night-desk-17",
  contracts: ["FT1"],
  closedFrom: "2021-06-14T16:45:00Z",
};
const payment = { account: "M05-HOUSE", ...call, quantity: "10" };
const payments = { ...publication, sequence: 1, currency: "EUR", warnings: [] };

export const EXAMPLES: { readonly [Name in EventName]?: readonly EventData<Name>[] } = {
  announced: announcements,
  advised: [advice, { ...advice, component: otherIsin }],
  withdrawn: [{ notice: dividend.notice, isin, reason: "withdrawn by the issuer" }],
  "document-submitted": [{ name: "orange.json", content: base64(JSON.stringify(dividend)) }],
  "document-kept": [
    {
      name: "orange.json",
      content: base64(JSON.stringify(dividend)),
      messages: [{ isin, notice: dividend.notice, fingerprint: messageFingerprint(dividend) }],
    },
  ],
  decided: [
    { ...action, ...nightDesk, kind: "approve", fingerprint: "722c97fa8a798e41" },
    { ...action, ...nightDesk, kind: "correct", terms: demerger.terms },
  ],
  "close-reported": [{ isin, date, close: "10.45" }],
  "snapshot-taken": seriesLists.map((series) => ({
    isin,
    date,
    number: 1,
    counts: { series: 1, positions: 1, dividends: 1 },
    series,
    positions: [{ account: "M05-HOUSE", seriesId: call.seriesId, quantity: "10" }],
    dividends: [{ exDate: effectiveDate, amount: "0.30" }],
  })),
  "contracts-listed": ["XPAR", "XEUR"].map((market) => ({
    isin,
    listings: [{ market, contract: "FT1", kind: "option" }],
  })),
  "rates-reported": [{ isin, date, curve: [{ days: 90, rate: "2.5" }] }],
  "history-reported": [
    { isin, date, close: "10.45", prices: [{ seriesId: call.seriesId, settlementPrice: "0.82" }] },
  ],
  "orders-entered": orders.map((order) => ({ isin, orders: [order] })),
  "orders-closed": markets.map((market) => ({
    isin,
    orders: [{ orderId: "1041", contract: "FT1", closedAt: "2021-06-14T09:00:00Z", market }],
  })),
  "cancellation-requested": markets.map((market) => ({
    ...suspension,
    market,
    by: "night-desk",
    reason: "Trading is suspended",
  })),
  "cancellation-answered": [{ ...suspension, outcome: "confirmed", cancelledOrders: 1 }],
  "orders-cancelled": orders.map((order) => ({
    ...request,
    chunk: 1,
    reason: "corporate action CA210218DE",
    cancelledAt: cutOffAt,
    orders: [order],
  })),
  "purge-confirmed": [{ ...request, contracts: ["FT1"], cancelledOrders: 1 }],
  "purge-failed": [{ ...request, attempt: 1, cause: "silent", detail: "no answer for FT1" }],
  "mass-cancel-due": [{ ...request, attempt: 1 }],
  "closure-changed": markets.map((market) => ({
    ...request,
    sequence: 1,
    contracts: ["FT1"],
    market,
    reason: "corporate action CA210218DE",
    closedFrom: cutOffAt,
  })),
  "adjustment-computed": adjustments.map((adjustment) => ({ ...adjustment, approved: true })),
  "adjustment-published": adjustments,
  "adjustment-called-off": [withdrawal],
  "adjustment-withdrawn": [withdrawal],
  "positions-adjusted": [
    {
      ...publication,
      positions: [
        {
          ...{ ...payment, strike: "10.00", lotSize: "100" },
          ...{ newContract: "FT1", newQuantity: "10", newStrike: "9.80", newLotSize: "102" },
        },
      ],
    },
  ],
  "payments-computed": [
    {
      ...payments,
      kind: "equalisation",
      payments: [{ ...payment, perContract: "0.01", amount: "0.10" }],
      total: "0.10",
    },
    {
      ...payments,
      kind: "cash-settlement",
      payments: [{ ...payment, perContract: "82.00", amount: "820.00" }],
      total: "820.00",
    },
  ],
  "reentries-priced": orders.map((order) => ({
    ...publication,
    requestId: request.requestId,
    chunk: 1,
    sequence: 1,
    reentries: [
      {
        order,
        after: {
          price: "0.7352",
          ...(order.triggerPrice && { triggerPrice: "0.6862" }),
          strike: "9.80",
          lotSize: "102",
        },
      },
    ],
  })),
  "action-changed": announcements.map((announcement) => ({
    ...action,
    sequence: 2,
    previousState: "announced",
    cause: "its checks passed",
    action: statusOf(announcement),
  })),
  "decision-answered": [{ ...action, decisionId: "decided-1", kind: "approve", by: "night-desk" }],
  "alert-raised": [
    { ...action, kind: "held", message: "its cut-off, on 2021-06-14, has passed" },
    { ...action, kind: "order-still-live", message: "the venue refused to cancel an order" },
  ],
  "closure-lifted": [request],
  "isin-linked": [
    { isin: otherIsin, oldIsin: isin, termsType: "split", effectiveDate, notices: ["MADE-UP-2"] },
  ],
  "reading-forwarded": announcements.map((data) => ({
    isin,
    reading: { kind: "announced", data },
  })),
  "package-linked": [
    {
      isin,
      package: {
        packageIsin: isin,
        formedBy: action.actionId,
        market: "XPAR",
        currency: "EUR",
        effectiveDate,
        lastExpiry: "2021-12-17",
        baskets: [
          {
            contract: "FT1",
            kind: "option",
            lotSize: "100",
            deliverable: [
              { isin, quantity: "100" },
              { isin: "NL0011585146", quantity: "25" },
            ],
            cash: "0.00",
          },
        ],
      },
    },
  ],
  "closes-wanted": [{ isin: "NL0011585146", wantedBy: isin, until: "2021-06-14" }],
  "close-forwarded": [
    {
      isin,
      reported: { isin: "NL0011585146", date: "2021-06-14", close: "8.20" },
      sentAt: "2021-06-14T15:45:00Z",
    },
  ],
  "settlement-forwarded": seriesLists.map((series) => ({
    isin,
    date: effectiveDate,
    number: 1,
    series,
  })),
  "results-filed": adjustments.map(({ finalNotice: { version, ratio } }) => ({
    ...action,
    type: "notice-published",
    version,
    ratio,
  })),
  "audit-noted": [
    {
      entry: {
        at: cutOffAt,
        kind: "market-data",
        by: "price-feed",
        isin,
        what: `Close of ${date}: 10.45`,
      },
    },
  ],
  "dead-lettered": [
    {
      service: "workflow",
      topic: "announcements",
      position: "0:111",
      reason: "the message is not JSON",
      value: base64("not JSON"),
    },
  ],
};
