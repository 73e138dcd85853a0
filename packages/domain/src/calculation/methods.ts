import type {
  AdjustedSeries,
  FinalNotice,
  MethodName,
  Payments,
  Position,
  WorkingStep,
} from "@exdate/schemas";
import { kindsOf } from "../announcement/contracts.ts";
import { offerIn } from "../announcement/offer.ts";
import { deliverableMethod } from "../methods/deliverable/method.ts";
import { fairValueMethod } from "../methods/fair-value/method.ts";
import type { Method, Needs, Outlook } from "../methods/method.ts";
import { packageMethod } from "../methods/package/method.ts";
import { ratioMethod } from "../methods/ratio/method.ts";
import type { ReentryTerms } from "../settlement/reentry.ts";

const METHODS: Readonly<Record<MethodName, Method>> = {
  ratio: ratioMethod,
  package: packageMethod,
  "fair-value": fairValueMethod,
  deliverable: deliverableMethod,
};

function isOnPackage({ announcement, series = [] }: Outlook): boolean {
  const kinds = kindsOf(announcement.contracts);
  return (
    announcement.component !== undefined ||
    series.some(({ contract, deliverable }) => deliverable !== undefined && kinds.has(contract))
  );
}

/**
 * A package stays one, whatever happens to its components. A mixed offer goes by the ratio method
 * until the bidder's price says otherwise.
 */
export function chooseMethod(outlook: Outlook): Method {
  if (outlook.policy.method !== undefined) return METHODS[outlook.policy.method];
  if (isOnPackage(outlook)) return packageMethod;
  switch (outlook.announcement.terms.type) {
    case "package":
    case "component-removal":
      return packageMethod;
    case "cash-takeover":
      return fairValueMethod;
    default:
      return METHODS[offerIn(outlook)?.method ?? "ratio"];
  }
}

export function needsOf(outlook: Outlook): Needs {
  return chooseMethod(outlook).needs(outlook);
}

/** Release 0.1.0 named no method, since it had only one. */
export function methodNameOf({ method = "ratio" }: Pick<FinalNotice, "method">): MethodName {
  return method;
}

/** Its contracts never reopen. */
export function closesContracts(results: Pick<FinalNotice, "method">): boolean {
  return results.method === "fair-value";
}

/** "ratio 0.98029557", or "the package method". */
export function outcomeInWords({ method, ratio }: Pick<FinalNotice, "method" | "ratio">): string {
  return ratio === undefined ? `the ${method?.replace("-", " ")} method` : `ratio ${ratio}`;
}

/** What each account receives or pays when the notice is published. */
export function paymentsUnder(notice: FinalNotice, positions: readonly Position[]): Payments {
  return METHODS[methodNameOf(notice)].payments(notice, positions);
}

export function reentryTermsOf(notice: FinalNotice): ReentryTerms {
  return METHODS[methodNameOf(notice)].reentryTerms(notice);
}

/**
 * Gives the working of any of a notice's series: each formula with its numbers, before and after
 * rounding.
 */
export function seriesExplainer(notice: FinalNotice): (series: AdjustedSeries) => WorkingStep[] {
  return METHODS[methodNameOf(notice)].explainer(notice);
}
