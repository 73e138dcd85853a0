import type { AdjustedSeries } from "@exdate/schemas";
import { expect, it } from "vitest";
import { CHAIN, noticeWith } from "../../../domain/test/builders.ts";
import { correctionSection } from "./correction-section.ts";

it.each<[Partial<AdjustedSeries>, string]>([
  [{ cashSettlement: "12.50" }, "Cash settlements"],
  [{ firstDay: { strike: "10.00", cash: "20.00" } }, "Other results"],
  [{ ratio: "0.5" }, "Other results"],
])("counts a series whose only change is %j", (change, label) => {
  const earlier = noticeWith({ series: CHAIN });
  const series = earlier.series.map((one, index) => (index === 0 ? { ...one, ...change } : one));
  expect(correctionSection(earlier, { ...earlier, version: 2, series }).blocks).toEqual([
    { kind: "facts", facts: [[label, `1 of ${series.length} series changed`]] },
  ]);
});
