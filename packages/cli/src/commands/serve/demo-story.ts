import { keptDocument } from "@exdate/formats/announcement";
import { type Bus, readEvents } from "@exdate/runtime";
import type { Advice, Announcement, EventData, EventName, Instant, Isin } from "@exdate/schemas";
import { type MovedExample, onDaysUpTo, openExamples } from "./demo-examples.ts";
import { openSpinOff } from "./demo-spin-off.ts";
import { openTakeover } from "./demo-takeover.ts";

/** The evening of Orange's real last cum date, a little after the cut-off. */
export const DEMO_NOW = "2021-06-14T18:50:00+02:00";

export interface Stage {
  readonly bus: Bus;
  goTo(instant: Instant): Promise<void>;
  send<Name extends EventName>(
    name: Name,
    items: readonly EventData<Name>[],
    author?: string,
  ): Promise<void>;
}

/**
 * Vinci is published, and Valmorin is taken over for cash. Orange's results await approval, and TF1
 * lacks its close. A custodian contradicts Elis's notice. EDF is yet to come.
 */
export async function playDemo({ bus, goTo, send }: Stage): Promise<void> {
  const example = await openExamples();
  const vinci = await example("vinci-2014", "2021-06-10");
  const orange = await example("orange-2021", "2021-06-15");
  const tf1 = await example("tf1-2016", "2021-06-15");
  const elis = await example("elis-2017", "2021-06-16");
  const edf = await example("edf-2017", "2021-06-18");
  const valmorin = await openTakeover();
  const enterOrders = (...examples: Pick<MovedExample, "orders">[]): Promise<void> =>
    send(
      "orders-entered",
      examples.map(({ orders }) => orders),
      "venue",
    );

  await goTo("2021-04-19T08:30:00+02:00");
  await send("history-reported", valmorin.history, "clearing");
  await send("advised", [valmorin.offer], "day-desk");

  await goTo("2021-06-01T09:10:00+02:00");
  // The other notices were moved to other days, so their documents would contradict them.
  const kept = keptDocument(orange.original, [{ kind: "announced", data: orange.announcement }]);
  await send("document-kept", [kept], "day-desk");
  await send(
    "announced",
    [vinci, orange, tf1].map(({ announcement }) => announcement),
    "day-desk",
  );
  await playSpinOff({ bus, goTo, send });
  await goTo("2021-06-08T18:05:00+02:00");
  await send("announced", [valmorin.settlement], "day-desk");
  await goTo("2021-06-09T17:40:00+02:00");
  await enterOrders(vinci, valmorin);
  await send("close-reported", [...vinci.closes, ...valmorin.closes], "price-feed");
  await send("rates-reported", valmorin.rates, "price-feed");
  await goTo("2021-06-09T18:35:00+02:00");
  await send("snapshot-taken", [...vinci.snapshots.slice(0, 1), ...valmorin.snapshots], "clearing");
  await goTo("2021-06-09T18:52:00+02:00");
  await approve({ bus, send }, vinci.announcement);
  await approve({ bus, send }, valmorin.settlement);
  await goTo("2021-06-10T18:35:00+02:00");
  await send("snapshot-taken", vinci.snapshots.slice(1), "clearing");

  await goTo("2021-06-11T10:05:00+02:00");
  await send("announced", [elis.announcement, edf.announcement], "day-desk");
  await goTo("2021-06-14T11:20:00+02:00");
  await send("announced", [withSlip(elis.announcement)], "custodian");
  await send("advised", [ordinaryDividendOf(orange)], "custodian");

  await goTo("2021-06-14T17:40:00+02:00");
  await enterOrders(orange, tf1, elis, edf);
  const today = "2021-06-14";
  const earlyCloses = [elis, edf].flatMap(({ closes }) =>
    onDaysUpTo(closes.slice(0, -1), "XPAR", today),
  );
  await send(
    "close-reported",
    [...orange.closes, ...tf1.closes.slice(0, -1), ...earlyCloses],
    "price-feed",
  );
  await goTo("2021-06-14T18:35:00+02:00");
  const snapshots = [orange, tf1, elis, edf].flatMap((each) => each.snapshots.slice(0, 1));
  await send(
    "snapshot-taken",
    snapshots.map((snapshot) => ({ ...snapshot, date: today })),
    "clearing",
  );
}

async function approve({ bus, send }: Omit<Stage, "goTo">, { isin }: Announcement): Promise<void> {
  const decision = { kind: "approve", isin, actionId: await actionOn(bus, isin) } as const;
  await send("decided", [{ ...decision, by: "night-desk", reason: "Checked against the notice" }]);
}

/** Lindarel's contracts become contracts on a package, and margin is paid under its ISIN. */
async function playSpinOff({ bus, goTo, send }: Stage): Promise<void> {
  const { announcement, snapshots, orders } = await openSpinOff();
  await send("announced", [announcement], "day-desk");
  await goTo("2021-06-03T17:40:00+02:00");
  await send("orders-entered", [orders], "venue");
  await goTo("2021-06-03T18:35:00+02:00");
  await send("snapshot-taken", snapshots.slice(0, 1), "clearing");
  await goTo("2021-06-03T18:52:00+02:00");
  await approve({ bus, send }, announcement);
  await goTo("2021-06-04T18:35:00+02:00");
  await send("snapshot-taken", snapshots.slice(1), "clearing");
}

/** The same event from a custodian, with two digits of the price, 12.55, swapped. */
function withSlip({ isin, company, currency, effectiveDate, terms }: Announcement): Announcement {
  const slipped = terms.type === "rights-issue" ? { ...terms, subscriptionPrice: "15.25" } : terms;
  return {
    notice: "DEMO-RHTS-0412",
    source: "iso-15022",
    isin,
    company,
    currency,
    effectiveDate,
    terms: slipped,
  };
}

function ordinaryDividendOf({
  announcement: { isin, company, effectiveDate },
}: MovedExample): Advice {
  return {
    ...{
      notice: "DEMO-DVCA-0398",
      source: "iso-15022",
      isin,
      company,
      effectiveDate,
      event: "DVCA",
    },
    reason: "ordinary-dividend",
    detail: "An ordinary dividend is not adjusted for.",
    dividend: { amount: "0.30", currency: "EUR" },
  };
}

async function actionOn(bus: Bus, isin: Isin): Promise<string> {
  for await (const { data } of readEvents(bus, ["action-changed"]))
    if (data.isin === isin) return data.actionId;
  throw new Error(`the demo has no action on ${isin}`);
}
