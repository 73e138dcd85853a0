import type { Check } from "./check.ts";

/** A snapshot against the one that it replaces, which a file that was cut short would wipe out. */
export const rowsLost: Check = {
  name: "rows-lost",
  remedy: "Send the whole snapshot again",
  threshold: { default: "20", unit: "percent of the rows" },

  lastCumDay(day, limit) {
    const { replaced, notice } = day;
    if (replaced === undefined) return [];
    return (["series", "positions", "dividends"] as const).flatMap((list) => {
      const [was, now] = [replaced[list], day[list].length];
      // Taking one wrong row out of a short list is an ordinary correction.
      const isOneOfSeveral = now > 0 && was - now === 1;
      if (isOneOfSeveral || limit.times(was).greaterThanOrEqualTo((was - now) * 100)) return [];
      return {
        text: `the snapshot of ${notice.lastCumDate} has ${now} ${list}, and the one that it replaces had ${was}`,
      };
    });
  },
};
