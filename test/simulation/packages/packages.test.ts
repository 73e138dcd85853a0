import { verifyFinalNotice } from "@exdate/domain";
import { noticePublisher } from "@exdate/notice-publisher";
import { orderBookPurge } from "@exdate/order-book-purge";
import { createEvent, publish } from "@exdate/runtime";
import { openEmbedded } from "@exdate/runtime/embedded";
import type { AdjustedSeries } from "@exdate/schemas";
import { workflow } from "@exdate/workflow";
import { expect, it } from "vitest";
import { createAgenda } from "../agenda.ts";
import { deploy, inventWeather } from "../deployment.ts";
import { seeded } from "../random.ts";
import { createTopics } from "../topics.ts";
import { type Holding, inventStory } from "./story.ts";

const YEARS = Number(process.env.EXDATE_TEST_PACKAGE_YEARS ?? 10);

function holdingOf({ after }: AdjustedSeries): Holding | undefined {
  const shares = after.deliverable?.map(({ isin, quantity }) => [isin, +quantity]);
  return shares && { ...Object.fromEntries(shares), cash: +after.cash };
}

function near(holding: Holding | undefined) {
  const parts = Object.entries(holding ?? {}).map(([part, held]) => [
    part,
    expect.closeTo(held, 2),
  ]);
  return holding && Object.fromEntries(parts);
}

it.each(Array.from({ length: YEARS }, (_, index) => index + 1))(
  "year %i of a package, through crashes and repeats: each event is taken up once, and rightly",
  async (seed) => {
    const random = seeded(seed);
    const { inputs, outcomes } = inventStory(random);
    const [runtime, agenda, topics] = [openEmbedded(), createAgenda(), createTopics(false)];
    const site = {
      random,
      agenda,
      topics,
      store: runtime.store,
      weather: inventWeather(random, false),
    };
    const deployment = deploy([workflow(), orderBookPurge(), noticePublisher()], site);
    inputs.forEach(({ at, name, data }, id) => {
      const event = createEvent(name, data, { id: `${id}`, source: "outside", time: at });
      agenda.at(at, () => publish(deployment.bus, [event]));
    });
    await agenda.run();
    await runtime.close();

    const inOrder = <Item extends { isin: string; effectiveDate: string }>(items: Item[]) =>
      items.toSorted((a, b) => (a.effectiveDate + a.isin).localeCompare(b.effectiveDate + b.isin));
    const notices = inOrder(topics.all("adjustment-published").map(({ data }) => data.finalNotice));
    expect(
      notices.map(({ isin, effectiveDate, series: [future, option] }) => ({
        ...{ isin, effectiveDate, futureLot: +future.after.lotSize },
        ...{ option: holdingOf(option), future: holdingOf(future) },
      })),
    ).toEqual(
      inOrder(outcomes).map((one) => ({
        ...one,
        option: near(one.option),
        future: near(one.future),
      })),
    );
    expect(notices.flatMap(verifyFinalNotice)).toEqual([]);
    const purged = new Set(topics.all("purge-confirmed").map(({ data }) => data.requestId));
    expect(new Set(topics.all("adjustment-published").map(({ data }) => data.requestId))).toEqual(
      purged,
    );
    expect(topics.all("payments-computed").filter(({ data }) => +data.total !== 0)).toEqual([]);
    expect([deployment.errors, topics.all("dead-lettered")]).toEqual([[], []]);
  },
  60_000,
);
