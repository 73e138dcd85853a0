import { offerPriceOf, ratesInWords } from "@exdate/domain";
import type { Amount, FairValueModel, FinalNotice } from "@exdate/schemas";
import { type Block, type Fact, type MethodWording, paragraph, type Section } from "../outline.ts";
import { longDate } from "../phrases.ts";
import { figure, groupsOf } from "../tables.ts";
import { workingBlock } from "../working.ts";
import { futuresSection, optionsSection, volatilitiesSection } from "./fair-value-results.ts";

export function fairValueWording(notice: FinalNotice): MethodWording {
  const offerPrice = offerPriceOf(notice.inputs).value;
  return {
    headline: [
      ["Method", "Fair value"],
      ["Offer price", `${notice.currency} ${offerPrice}`],
    ],
    working: valuationSection(notice, offerPrice),
    results: [
      optionsSection(notice),
      futuresSection(notice),
      volatilitiesSection(notice),
      modelSection(notice),
    ],
  };
}

function valuationSection(notice: FinalNotice, offerPrice: Amount): Section {
  const { working, currency, effectiveDate } = notice;
  const rule = paragraph(
    `Each series is valued on ${longDate(effectiveDate)}, with the share at ${currency} ` +
      `${offerPrice}. Its net price is that price less the present value of the dividends ` +
      "until its expiry. An option is valued from it by a Cox-Ross-Rubinstein tree, and a " +
      "future by adding interest. A dividend future is worth the dividends of its period.",
  );
  return {
    id: "fair-value",
    heading: "The valuation",
    blocks: [
      ...(working.length === 0 ? [] : [workingBlock(working)]),
      rule,
      ...expiriesTable(notice),
      ...dividendsTable(notice),
    ],
  };
}

function expiriesTable({ series }: FinalNotice): Block[] {
  const carried = series.filter(({ valuation }) => valuation?.netPrice !== undefined);
  const rows = groupsOf(carried, ({ expiry }) => expiry)
    .map(([{ expiry, valuation }]) => [expiry, valuation?.rate ?? "", valuation?.netPrice ?? ""])
    .sort();
  const columns = [{ title: "Expiry" }, figure("Rate, % a year"), figure("Net price")];
  return rows.length === 0 ? [] : [{ kind: "table", caption: "Expiries", columns, rows }];
}

function dividendsTable({ inputs: { dividends, valuation } }: FinalNotice): Block[] {
  if (dividends.length === 0) return [];
  const columns = [{ title: "Ex-date" }, { title: "Status" }, figure("Dividend")];
  const rows = dividends.map(({ exDate, forecast, amount }) => [
    exDate,
    forecast ? "forecast" : "declared",
    amount,
  ]);
  const earlier = (valuation?.earlierRatios ?? []).map(({ notice, effectiveDate, ratio }) =>
    paragraph(
      `For dividend futures, a dividend that went ex by ${longDate(effectiveDate)} is ` +
        `multiplied by ${ratio}, the ratio of notice ${notice}.`,
    ),
  );
  return [{ kind: "table", caption: "Dividends", columns, rows }, ...earlier];
}

function modelSection({ inputs: { valuation } }: FinalNotice): Section | undefined {
  if (valuation === undefined) return undefined;
  const rates = ratesInWords(valuation.rates);
  const facts: Fact[] = [
    ...(rates ? [["Rates", `${rates}; compounded continuously`] as const] : []),
    ...modelInWords(valuation.model),
  ];
  const caveat = paragraph(
    "These details are assumed, and no exchange's table confirms them. Each is a setting.",
  );
  return { id: "model", heading: "The model", blocks: [caveat, { kind: "facts", facts }] };
}

const PHRASES = {
  exact: "whose mean is the forward price",
  "log-drift": "with the drift of the price's logarithm",
  "present-value": "fixed sums, taken off at present value",
  proportional: "fixed parts of the price",
  "linear-rate": "the rate is linear between the curve's points",
  "flat-forward": "rate × time is linear between the curve's points",
  "nearest-series": "takes that of the nearest series, by expiry and then strike",
  stop: "stops the calculation",
};

function modelInWords(model: FairValueModel): Fact[] {
  const { historyDays, extremesDropped, lowestVolatility, highestVolatility } = model;
  return [
    ["Tree", `${model.steps} steps, ${PHRASES[model.upProbability]}`],
    ["Dividends", PHRASES[model.dividends]],
    ["Time", `actual days / ${model.daysInYear}; ${PHRASES[model.interpolation]}`],
    ["Futures", `${model.carry} interest until expiry`],
    [
      "Implied volatility",
      `the mean of ${historyDays} days, without the ${extremesDropped} highest and the ` +
        `${extremesDropped} lowest; each between ${lowestVolatility}% and ${highestVolatility}%`,
    ],
    ["A series with none", PHRASES[model.withoutVolatility]],
    [
      "Decimal places",
      `volatility ${model.volatilityPlaces}, option's fair value ${model.optionPlaces}`,
    ],
  ];
}
