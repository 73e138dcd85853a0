import assert from "node:assert/strict";
import { adjust, completeAnnouncement, POLICIES } from "@exdate/domain";
import { Decimal } from "decimal.js";
import { announcementOf, chainOf, RATIO, range } from "./data.ts";
import { timed } from "./engine.ts";

export function inputsOf(share: number, series: number) {
  const announcement = completeAnnouncement(announcementOf(share));
  return {
    announcement,
    policy: POLICIES.euronext,
    cumPrice: "10.45",
    series: chainOf(share, series),
    dividends: [],
  };
}

function plainLoop({ series }) {
  const ratio = new Decimal(RATIO);
  return series.map(({ seriesId, strike, lotSize, settlementPrice }) => {
    const lot = new Decimal(lotSize).dividedBy(ratio).toFixed(0);
    if (!strike)
      return {
        seriesId,
        after: { referencePrice: ratio.times(settlementPrice).toFixed(4), lotSize: lot },
      };
    return { seriesId, after: { strike: ratio.times(strike).toFixed(2), lotSize: lot } };
  });
}

/**
 * Whole Final Notices, sorted, equalised and hashed; or only the multiplying, dividing and
 * rounding.
 */
export async function calculation({ chains, series, plain }) {
  const all = range(chains).map((share) => inputsOf(share, series));
  const compute = plain ? plainLoop : (inputs) => adjust(inputs).series;
  let last = [];
  const ms = await timed(() => {
    for (const inputs of all) last = compute(inputs);
  });
  const byId = (rows) => new Map(rows.map(({ seriesId, after }) => [seriesId, after]));
  assert.deepEqual(byId(last), byId(plain ? adjust(all.at(-1)).series : plainLoop(all.at(-1))));
  return { value: ms };
}
