import { capitalised, sentence } from "@exdate/schemas/words";
import type { VNode } from "preact";
import type { AnnouncementReceipt } from "../api/contract.ts";
import { announcementFacts } from "../parts/announcement-facts.ts";
import { type Fact, Facts } from "../parts/panel.tsx";
import { nameOfMarket } from "../text/markets.ts";
import { day } from "../text/time.ts";
import { EVENT_TYPES, spelledOut } from "../text/words.ts";

function factsOf({
  reading,
  complete,
  schedule,
  termsInWords,
  markets,
}: AnnouncementReceipt): Fact[] {
  switch (reading.kind) {
    case "announced":
      return [
        ["Company", (complete ?? reading.data).company],
        ["Event", EVENT_TYPES[reading.data.terms.type]],
        ["Terms", termsInWords && <strong>{capitalised(termsInWords)}</strong>],
        ["One action on each of", markets?.map(nameOfMarket).join(", ")],
        ...announcementFacts(complete ?? reading.data, schedule),
      ];
    case "advised":
      return [
        ["Company", reading.data.company],
        ["Event", reading.data.event],
        ["Effective date", reading.data.effectiveDate && day(reading.data.effectiveDate)],
        [spelledOut(reading.data.reason), <strong>{sentence(reading.data.detail)}</strong>],
      ];
    case "withdrawn":
      return [
        ["Withdrawal", <strong>The event will not take place.</strong>],
        ["Reason", reading.data.reason],
      ];
  }
}

export function ReadingFacts({ receipt }: { receipt: AnnouncementReceipt }): VNode {
  const { notice, isin } = receipt.reading.data;
  return <Facts facts={[["Notice", notice], ["ISIN", isin], ...factsOf(receipt)]} />;
}
