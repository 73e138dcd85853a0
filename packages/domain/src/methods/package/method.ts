import type { AdjustedSeries, AdjustmentInputs, Isin, Series, WorkingStep } from "@exdate/schemas";
import { kindsOf } from "../../announcement/contracts.ts";
import { changedComponentOf, isDistribution, subjectOf } from "../../announcement/terms.ts";
import { Refusal } from "../../basics/refusal.ts";
import { allSeriesOf } from "../../market-data/canonical-inputs.ts";
import { equalisationPayments } from "../../settlement/payments.ts";
import { continuingSeries } from "../../settlement/reentry.ts";
import { adjustChain, followsNote } from "../chain.ts";
import type { Method, Needs, Outlook } from "../method.ts";
import { collisionNote, flagCollisions } from "../ratio/collisions.ts";
import { ratioExplainer } from "../ratio/explain.ts";
import { ratioMethod } from "../ratio/method.ts";
import { closedNote } from "../ratio/series.ts";
import { basketOf } from "./basket.ts";
import { hasPlainContracts, plainResults } from "./plain-series.ts";
import type { BasketChange, Holding } from "./rule.ts";
import { changesUnder, holdingOf, packageAdjuster, ruleFor } from "./series.ts";

/** The components of the packages that the contracts of these kinds deliver. */
function componentsIn({ announcement, series = [] }: Outlook, withOptions: boolean): Isin[] {
  const kinds = kindsOf(announcement.contracts);
  const held = series.filter(
    ({ contract }) => kinds.has(contract) && (withOptions || kinds.get(contract) !== "option"),
  );
  return [...new Set(held.flatMap(({ deliverable = [] }) => deliverable.map(({ isin }) => isin)))];
}

function needs(outlook: Outlook): Needs {
  const { announcement } = outlook;
  const { terms, component } = announcement;
  if (terms.type === "component-removal")
    return { cumPrice: "unused", closesOf: componentsIn(outlook, true) };
  if (isDistribution(terms)) {
    const others = componentsIn(outlook, false).filter((isin) => isin !== subjectOf(announcement));
    return { cumPrice: "required", closesOf: others };
  }
  const hasRatio = component === undefined && terms.type !== "package";
  return hasRatio && hasPlainContracts(outlook)
    ? ratioMethod.needs(outlook)
    : { cumPrice: "unused", closesOf: [] };
}

function liveSeriesOf(inputs: AdjustmentInputs): Series[] {
  const { contracts, lastCumDate } = inputs.announcement;
  const kinds = kindsOf(contracts);
  return allSeriesOf(inputs).filter(
    ({ contract, expiry }) => kinds.has(contract) && expiry > lastCumDate,
  );
}

/** An event that changes no contract was most likely announced under the wrong ISIN. */
function checkComponent(live: readonly Series[], { announcement }: AdjustmentInputs): void {
  const { terms, isin } = announcement;
  const changed = changedComponentOf(announcement);
  const components = new Set(
    live.flatMap((series) => basketOf(series, isin).deliverable.map((part) => part.isin)),
  );
  const isNewPackageIsin = terms.type === "isin-change" && changed === isin;
  if (live.length === 0 || isNewPackageIsin || components.has(changed)) return;
  const remedy = changed === isin ? ': name the one that the event happens to as "component"' : "";
  throw new Refusal(
    `${changed} is not a component of the package, which has ${[...components].join(", ")}${remedy}`,
  );
}

/** The working of each distinct holding, once, under the contracts that have it. */
function workingOfHoldings(
  series: readonly AdjustedSeries[],
  workingOf: (series: AdjustedSeries) => WorkingStep[],
): WorkingStep[] {
  const users = new Map<string, { steps: WorkingStep[]; contracts: Set<string> }>();
  for (const one of series) {
    const working = workingOf(one);
    const key = JSON.stringify(working);
    const found = users.get(key) ?? { steps: working, contracts: new Set<string>() };
    users.set(key, found);
    found.contracts.add(one.contract);
  }
  return [...users.values()].flatMap(({ steps, contracts }) =>
    steps.map((step) => ({ ...step, name: `${[...contracts].join(", ")}: ${step.name}` })),
  );
}

function ofSeries(
  changeOf: (holding: Holding) => BasketChange,
  isin: Isin,
): (series: AdjustedSeries) => WorkingStep[] {
  return ({ before, after, kind }) =>
    after.deliverable === undefined ? [] : changeOf(holdingOf(before, kind, isin)).working;
}

/** Strikes and lots stay, and each contract delivers a basket of shares and cash. */
export const packageMethod: Method = {
  name: "package",
  needs,

  adjust(inputs) {
    const live = liveSeriesOf(inputs);
    const plain = plainResults(live, inputs);
    checkComponent(live, inputs);
    const rule = ruleFor(inputs);
    const changeOf = changesUnder(rule, inputs);
    const onPackage = packageAdjuster(changeOf, inputs);
    const chain = adjustChain(inputs, (one, kind) =>
      plain && one.deliverable === undefined ? plain.adjuster(one, kind) : onPackage(one, kind),
    );
    const series = plain ? flagCollisions(chain.series) : chain.series;
    const ofHoldings = workingOfHoldings(series, ofSeries(changeOf, inputs.announcement.isin));
    return {
      working: [...(plain?.working ?? []), ...rule.working, ...ofHoldings],
      notes: [
        ...rule.notes,
        ...(plain?.notes ?? []),
        ...followsNote(inputs),
        ...closedNote(series),
        ...collisionNote(series),
        ...chain.notes,
      ],
      series,
      dividends: plain?.dividends ?? [],
    };
  },

  payments: equalisationPayments,
  reentryTerms: continuingSeries,

  explainer(notice) {
    const { inputs } = notice;
    const workingOf = ofSeries(changesUnder(ruleFor(inputs), inputs), notice.isin);
    const byRatio = ratioExplainer(notice, plainResults(liveSeriesOf(inputs), inputs)?.ratio);
    return (series) => [...workingOf(series), ...byRatio(series)];
  },
};
