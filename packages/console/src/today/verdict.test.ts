import { describe, expect, it } from "vitest";
import { byUrgency, verdictOf } from "./verdict.ts";

const EVENING = Date.parse("2021-06-14T16:20:00+02:00");

function action(
  state: string,
  need?: string,
  [lastCumDate, effectiveDate] = ["2021-06-14", "2021-06-15"],
) {
  const schedule = {
    timeZone: "Europe/Paris",
    cutOffAt: `${lastCumDate}T18:30:00+02:00`,
    tradingOpensAt: `${effectiveDate}T09:00:00+02:00`,
  };
  return {
    state,
    effectiveDate,
    schedule,
    market: "XPAR",
    contracts: ["FT1"],
    attention: need && { kind: need },
  };
}

function verdict(
  actions,
  { now = EVENING, isStaff = true, openAlerts = 0, hearsOfOrders = true } = {},
) {
  const attention = actions.filter((each) => each.attention);
  return verdictOf(
    { attention, upcoming: actions.filter((each) => !each.attention), openAlerts, hearsOfOrders },
    now,
    isStaff,
  );
}

const published = action("finalNoticePublished");
const pending = action("effectiveDatePending");
const held = action("announced", "held");
const heldForFriday = action("announced", "held", ["2021-06-17", "2021-06-18"]);
const yearsOld = action("announced", "held", ["2017-03-07", "2017-03-08"]);

describe("the answer for the next open", () => {
  it.each([
    [[], "good", "Nothing is due, and nothing needs a person."],
    [[action("withdrawn")], "good", "Nothing is due, and nothing needs a person."],
    [[yearsOld], "warning", "Nothing is due, but 1 action needs a person."],
    [[published, published], "good", "Ready for tomorrow’s open: both actions are published."],
    [
      [published, heldForFriday, yearsOld],
      "good",
      "Ready for tomorrow’s open: its one action is published.",
    ],
    [
      [published, pending],
      "info",
      "On course for tomorrow’s open: 1 of 2 actions is still to be published.",
    ],
    [
      [held, held, pending],
      "warning",
      "Not ready for tomorrow’s open: 2 of 3 actions need a person.",
    ],
    [
      [action("finalNoticePublished", "approval")],
      "warning",
      "Not ready for tomorrow’s open: its one action needs a person.",
    ],
    [
      [action("orderCancellation", "late")],
      "danger",
      "Not ready for tomorrow’s open: its one action needs a person.",
    ],
    [
      [heldForFriday],
      "warning",
      "Not ready for the open on Fri 18 Jun: its one action needs a person.",
    ],
    [
      [{ ...held, schedule: undefined }],
      "warning",
      "Not ready for tomorrow’s open: its one action needs a person.",
    ],
  ])("case %#", (actions, tone, headline) => {
    expect(verdict(actions)).toMatchObject({ tone, headline });
  });

  it("gives the time left, and what else is open", () => {
    expect(verdict([pending, heldForFriday], { openAlerts: 2 }).details).toEqual([
      "The cut-off is at 18:30 CEST, in 2 h 10 min.",
      "Trading opens on Tue 15 Jun 2021, 09:00 CEST, in 16 h 40 min.",
      "1 other action needs a person.",
      "2 alerts are open.",
    ]);
  });

  it("turns to today at the market's midnight, and to a miss at the open", () => {
    const at = (time: string) => ({ now: Date.parse(`2021-06-15T${time}:00+02:00`) });
    expect(verdict([published], at("00:01")).headline).toContain("today’s open");
    for (const unpublished of [pending, held]) {
      expect(verdict([unpublished, heldForFriday], at("09:00"))).toMatchObject({
        tone: "danger",
        headline: "Trading has opened, and 1 action is not published.",
      });
    }
  });

  it("does not call a desk idle while a dead letter is open", () => {
    expect(verdict([], { openAlerts: 1 }).headline).toBe("Nothing is due, but 1 alert is open.");
  });

  it("promises a member nothing that it is not told", () => {
    expect(verdict([pending], { isStaff: false }).headline).toBe(
      "For tomorrow’s open, its one action is still to be published.",
    );
  });

  it("lists the late first, then by the nearest open", () => {
    const late = action("orderCancellation", "late");
    expect(byUrgency([yearsOld, heldForFriday, held, late], EVENING)).toEqual([
      late,
      held,
      heldForFriday,
      yearsOld,
    ]);
  });
});

it.for([true, false])(
  "promises nothing while no order has been heard of (staff: %s)",
  (isStaff) => {
    const unheard = { isStaff, hearsOfOrders: false };
    expect([verdict([published], unheard), verdict([pending], unheard)]).toMatchObject([
      { tone: "warning", headline: "Published for tomorrow’s open, but orders are not connected." },
      { tone: "warning", headline: "Under way for tomorrow’s open, but orders are not connected." },
    ]);
  },
);
