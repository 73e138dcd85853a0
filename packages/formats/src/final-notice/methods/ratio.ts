import { cumPriceDateOf } from "@exdate/domain";
import type { FinalNotice } from "@exdate/schemas";
import { knownFacts, type MethodWording, paragraph, type Section } from "../outline.ts";
import { longDate } from "../phrases.ts";
import { workingBlock } from "../working.ts";
import {
  dividendsSection,
  equalisationSection,
  lotSizesSection,
  referencePricesSection,
  strikesSection,
} from "./ratio-results.ts";

export function ratioWording(notice: FinalNotice): MethodWording {
  return {
    headline: knownFacts([
      ["Ratio", notice.ratio],
      ["Cum price", notice.cumPrice && `${notice.currency} ${notice.cumPrice}`],
    ]),
    working: ratioSection(notice),
    results: [
      lotSizesSection(notice),
      strikesSection(notice),
      referencePricesSection(notice),
      dividendsSection(notice),
      equalisationSection(notice),
    ],
  };
}

function ratioSection({ cumPrice, currency, working, inputs }: FinalNotice): Section {
  const origin = inputs.follows
    ? `the share's price after the adjustment in notice ${inputs.follows}`
    : `the share's official close on ${longDate(cumPriceDateOf(inputs.announcement))}`;
  const price = cumPrice ? `The cum price, ${currency} ${cumPrice}, is ${origin}. ` : "";
  const blocks = [
    paragraph(`${price}Every result below uses the rounded ratio, R.`),
    workingBlock(working),
  ];
  return { id: "ratio", heading: "The ratio", blocks };
}
