import { allSeriesOf } from "../market-data/canonical-inputs.ts";
import { heldSeriesIds } from "../settlement/book.ts";
import type { Check } from "./check.ts";

/** Each adjustment makes a new root, which a list of the share's contracts may not have yet. */
export const rootLeftOut: Check = {
  name: "root-left-out",
  confirms: "Every root in which there are positions is adjusted",
  appliesTo: ({ notice, positions }) => notice.method === "deliverable" && positions.length > 0,
  remedy: "Name every root on the share among the announcement's contracts",

  lastCumDay({ notice, positions }) {
    if (notice.method !== "deliverable") return [];
    const { contracts, component } = notice.inputs.announcement;
    const held = heldSeriesIds(positions);
    return allSeriesOf(notice.inputs)
      .filter(({ seriesId, expiry }) => held.has(seriesId) && expiry > notice.lastCumDate)
      .filter(({ contract, right }) => right && !contracts.option?.includes(contract))
      .filter(({ deliverable = [{ isin: notice.isin }] }) =>
        deliverable.some(({ isin }) => isin === (component ?? notice.isin)),
      )
      .map(({ contract }) => ({
        text: `there are positions in ${contract}, which ${notice.notice} does not adjust`,
      }));
  },
};
