import { closesContracts, describeTerms, marketInWords, methodNameOf } from "@exdate/domain";
import type { FinalNotice, MethodName, Terms } from "@exdate/schemas";
import { capitalised, listed } from "@exdate/schemas/words";
import { correctionSection } from "./correction-section.ts";
import { deliverableWording } from "./methods/deliverable.ts";
import { fairValueWording } from "./methods/fair-value.ts";
import { packageWording } from "./methods/package.ts";
import { ratioWording } from "./methods/ratio.ts";
import {
  knownFacts,
  type MethodWording,
  type Outline,
  paragraph,
  type Section,
} from "./outline.ts";
import { EVENT_NAMES, longDate, weekdayAndDate } from "./phrases.ts";
import { rulebookSection } from "./rulebook-section.ts";

const WORDINGS: Record<MethodName, (notice: FinalNotice) => MethodWording> = {
  ratio: ratioWording,
  package: packageWording,
  "fair-value": fairValueWording,
  deliverable: deliverableWording,
};

const NEW_UNDERLYINGS: Partial<Record<Terms["type"], string>> = {
  package: "Package's ISIN",
  "mixed-offer": "New underlying",
};

/**
 * What a Final Notice says, and in which order: from its method down to each series' own payment.
 */
export function outlineOf(notice: FinalNotice, corrected?: FinalNotice): Outline {
  const { headline, working, results } = WORDINGS[methodNameOf(notice)](notice);
  const closes = closesContracts(notice);
  const treatment = closes ? "cash settlement" : "adjustment";
  const day = longDate(notice.effectiveDate);
  const sections = [
    corrected && correctionSection(corrected, notice),
    eventSection(notice),
    notesSection(notice),
    working,
    ordersSection(notice),
    ...results,
    rulebookSection(notice),
    basisSection(notice),
  ];
  return {
    title: notice.company,
    subtitle: `${eventNameOf(notice)}: ${treatment} of derivatives contracts`,
    reference: `Final Notice ${notice.notice}, version ${notice.version}`,
    introduction:
      `This Final Notice completes notice ${notice.notice}. ` +
      (closes
        ? `The contracts close for good, and positions are settled in cash at their value on ${day}.`
        : `The new terms apply from ${day}.`),
    correction: notice.version > 1 ? correctionOf(notice.version) : undefined,
    headline: [...headline, ["Effective date", day]],
    sections: sections.filter((section) => section !== undefined),
  };
}

/** A package is a demerger only if holders keep the old share. */
function eventNameOf({ isin, inputs: { announcement } }: FinalNotice): string {
  const { terms, component = isin } = announcement;
  if (terms.type !== "package" || terms.components.some((each) => each.isin === component))
    return EVENT_NAMES[terms.type];
  return terms.components.length === 0 ? "Cancellation of the shares" : "Exchange of the shares";
}

function correctionOf(version: number): string {
  return (
    `Correction. Version ${version} replaces every earlier version of this Final Notice. It starts from the terms ` +
    "before the adjustment: apply it instead of an earlier version, never on top of one."
  );
}

function eventSection(notice: FinalNotice): Section {
  const { terms, contracts, issueDate, replaces, homeMarket, component } =
    notice.inputs.announcement;
  const issued = issueDate ? ` of ${longDate(issueDate)}` : "";
  const replaced = replaces && replaces !== notice.notice ? `, which replaced ${replaces}` : "";
  const facts = knownFacts([
    ["Announced in", notice.notice + issued + replaced],
    ["Package", component && notice.isin],
    ["Share", `${component ?? notice.isin}, ${marketInWords(homeMarket ?? notice.market)}`],
    ["Contracts listed on", homeMarket && marketInWords(notice.market)],
    [
      NEW_UNDERLYINGS[terms.type] ?? "New ISIN",
      notice.newIsin && `${notice.newIsin}, from the effective date`,
    ],
    ["Terms", capitalised(describeTerms(terms, notice.currency))],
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

function ordersSection(notice: FinalNotice): Section {
  const { cancelOrdersIn, blockTrades, lastCumDate, effectiveDate } = notice;
  const afterwards = closesContracts(notice)
    ? ". The contracts do not reopen."
    : ", and loses its priority. " +
      `Orders on the new terms may be entered from ${weekdayAndDate(effectiveDate)}.`;
  const orders =
    cancelOrdersIn.length === 0
      ? "No order is cancelled."
      : `After the session of ${weekdayAndDate(lastCumDate)}, every outstanding order in ${listed(cancelOrdersIn)} ` +
        `is cancelled, whatever its time in force${afterwards}`;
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

function basisSection(notice: FinalNotice): Section {
  const {
    inputs: { policy },
    currency,
    inputsHash,
  } = notice;
  const ofPrices = [
    `future's price ${policy.futurePrice}`,
    `dividend future's price ${policy.dividendFuturePrice}`,
  ];
  const ofStrikes = `strike ${policy.strikeByCurrency?.[currency] ?? policy.strike}`;
  const places = [
    `ratio ${policy.ratio}`,
    `option lot size ${policy.optionLot}`,
    `future lot size ${policy.futureLot}`,
    ofStrikes,
    ...ofPrices,
    policy.equalisation === null
      ? "no equalisation is paid"
      : `equalisation ${policy.equalisation}`,
  ];
  const byMethod: Partial<Record<MethodName, string[]>> = {
    "fair-value": ofPrices,
    deliverable: [ofStrikes, "cash 2"],
  };
  const facts = knownFacts([
    ["Rounding policy", `${policy.name}; halves round away from zero`],
    ["Decimal places", (byMethod[methodNameOf(notice)] ?? places).join(", ")],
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
