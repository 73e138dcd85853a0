import { bidderPriceOf, cumPriceDateOf } from "@exdate/domain";
import type { FinalNotice } from "@exdate/schemas";
import { knownFacts, type MethodWording, paragraph, type Section } from "../outline.ts";
import { longDate } from "../phrases.ts";
import { workingBlock } from "../working.ts";
import {
  closedSection,
  dividendsSection,
  equalisationSection,
  lotSizesSection,
  referencePricesSection,
  strikesSection,
} from "./ratio-results.ts";

export function ratioWording(notice: FinalNotice): MethodWording {
  const { currency, cumPrice } = notice;
  const bidderPrice = bidderPriceIn(notice);
  return {
    headline: knownFacts([
      ["Ratio", notice.ratio],
      bidderPrice
        ? ["Bidder's price", `${currency} ${bidderPrice}`]
        : ["Cum price", cumPrice && `${currency} ${cumPrice}`],
    ]),
    working: ratioSection(notice),
    results: ratioResults(notice),
  };
}

export function ratioResults(notice: FinalNotice): (Section | undefined)[] {
  return [
    lotSizesSection(notice),
    closedSection(notice),
    strikesSection(notice),
    referencePricesSection(notice),
    dividendsSection(notice),
    equalisationSection(notice),
  ];
}

function bidderPriceIn({ inputs }: FinalNotice): string | undefined {
  const { terms } = inputs.announcement;
  return terms.type === "mixed-offer" ? bidderPriceOf(terms, inputs) : undefined;
}

function bidderSentence({ inputs, lastCumDate }: FinalNotice): string {
  const { terms } = inputs.announcement;
  if (terms.type !== "mixed-offer") return "";
  return terms.bidderPrice === undefined
    ? `The bidder's price is the official close of ${terms.newIsin} on ${longDate(lastCumDate)}. `
    : "The bidder's price is given in the terms. ";
}

function ratioSection(notice: FinalNotice): Section {
  const { cumPrice, currency, working, inputs } = notice;
  const origin = inputs.follows
    ? `the share's price after the adjustment in notice ${inputs.follows}`
    : `the share's official close on ${longDate(cumPriceDateOf(inputs.announcement))}`;
  const price = cumPrice ? `The cum price, ${currency} ${cumPrice}, is ${origin}. ` : "";
  const blocks = [
    paragraph(`${price}${bidderSentence(notice)}Every result below uses the rounded ratio, R.`),
    workingBlock(working),
  ];
  return { id: "ratio", heading: "The ratio", blocks };
}
