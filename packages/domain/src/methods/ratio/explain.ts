import type { AdjustedSeries, Amount, FinalNotice, WorkingStep } from "@exdate/schemas";
import { Exact } from "../../basics/amount.ts";
import { showQuotient } from "../../basics/working.ts";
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

function lotSize({ before, after }: AdjustedSeries, ratio: Amount): WorkingStep {
  return {
    name: "Lot size",
    formula: "lot size / ratio",
    numbers: `${before.lotSize} / ${ratio}`,
    unrounded: showQuotient(new Exact(before.lotSize), new Exact(ratio)),
    rounded: after.lotSize,
  };
}

function equalisation(series: AdjustedSeries, settlementPrice: Amount, ratio: Amount): WorkingStep {
  const { before, after } = series;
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

export function ratioExplainer(notice: FinalNotice): (series: AdjustedSeries) => WorkingStep[] {
  const { inputs } = notice;
  const settlementPrices = new Map(
    inputs.series.map((series) => [series.seriesId, series.settlementPrice]),
  );
  return (series) => {
    const { before, after } = series;
    const ratio = series.ratio ?? notice.ratio;
    if (ratio === undefined) return [];
    const steps = [lotSize(series, ratio)];
    if (before.strike !== undefined)
      steps.push(timesRatio("Strike", "strike", before.strike, ratio, after.strike));
    if (before.settlementPrice !== undefined) {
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
