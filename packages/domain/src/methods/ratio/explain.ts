import type { AdjustedSeries, Amount, FinalNotice, WorkingStep } from "@exdate/schemas";
import { Exact } from "../../basics/amount.ts";
import { showQuotient } from "../../basics/working.ts";
import { wholeLotOf } from "../../settlement/lots.ts";
import { lepoAdjustment, lepoTester } from "./lepo.ts";
import { sharesLost } from "./series.ts";

function timesRatio(
  name: string,
  figure: string,
  before: Amount,
  ratio: Amount,
  rounded?: Amount,
): WorkingStep {
  const unrounded = new Exact(before).times(ratio).toFixed();
  return {
    name,
    formula: `${figure} × ratio`,
    numbers: `${before} × ${ratio}`,
    unrounded,
    rounded,
  };
}

function lotSize(series: AdjustedSeries, ratio: Amount): WorkingStep {
  const { before } = series;
  return {
    name: "Lot size",
    formula: "lot size / ratio",
    numbers: `${before.lotSize} / ${ratio}`,
    unrounded: showQuotient(new Exact(before.lotSize), new Exact(ratio)),
    rounded: wholeLotOf(series),
  };
}

function oClassLot(series: AdjustedSeries): WorkingStep[] {
  const { lotSize: standard, remainder } = series.after;
  if (remainder === undefined) return [];
  const numbers = `${wholeLotOf(series)} - ${standard}`;
  const formula = "new lot size - standard lot";
  return [{ name: "O-class lot size", formula, numbers, unrounded: remainder.lotSize }];
}

function equalisation(series: AdjustedSeries, settlementPrice: Amount, ratio: Amount): WorkingStep {
  const { before } = series;
  const after = { lotSize: wholeLotOf(series) };
  return {
    name: "Equalisation payment",
    formula: "settlement price × (lot size - new lot size × ratio)",
    numbers: `${settlementPrice} × (${before.lotSize} - ${after.lotSize} × ${ratio})`,
    unrounded: sharesLost(before.lotSize, after.lotSize, new Exact(ratio))
      .times(settlementPrice)
      .toFixed(),
    rounded: series.equalisationPayment,
  };
}

/** `shareRatio` is given where the notice has none, since other series of it are on a package. */
export function ratioExplainer(
  notice: FinalNotice,
  shareRatio = notice.ratio,
): (series: AdjustedSeries) => WorkingStep[] {
  const { inputs } = notice;
  const isLepo = lepoTester(inputs);
  const settlementPrices = new Map(
    inputs.series.map((series) => [series.seriesId, series.settlementPrice]),
  );
  return (series) => {
    const { before, after } = series;
    const ratio = series.ratio ?? notice.ratio;
    if (ratio === undefined) return [];
    const lepo =
      shareRatio !== undefined && series.ratio !== undefined && isLepo({ ...series, ...before })
        ? lepoAdjustment(shareRatio, inputs)
        : undefined;
    const steps = [lepo?.lotStep(before.lotSize) ?? lotSize(series, ratio), ...oClassLot(series)];
    if (before.strike !== undefined && lepo === undefined)
      steps.push(timesRatio("Strike", "strike", before.strike, ratio, after.strike));
    if (before.settlementPrice !== undefined && !series.closed) {
      steps.push(
        timesRatio(
          "Reference price",
          "settlement price",
          before.settlementPrice,
          ratio,
          after.referencePrice,
        ),
      );
    }
    const premium = settlementPrices.get(series.seriesId);
    if (series.equalisationPayment !== undefined && premium !== undefined) {
      steps.push(equalisation(series, premium, ratio));
    }
    return steps;
  };
}
