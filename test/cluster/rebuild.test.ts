import { noticePublisher } from "@exdate/notice-publisher";
import { orderBookPurge } from "@exdate/order-book-purge";
import { EVENT_NAMES, readEvents, replayClock, startReplay } from "@exdate/runtime";
import { openEmbedded } from "@exdate/runtime/embedded";
import { ActionState } from "@exdate/schemas";
import { listActions, workflow } from "@exdate/workflow";
import { describe, expect, it, onTestFinished } from "vitest";
import { all, deployment, lacksCluster, redisClient } from "../support/cluster.ts";
import { startExdate } from "../support/exdate.ts";
import { silent } from "../support/replay.ts";
import { announcement, book, event, isinOf, marketData } from "./market.ts";

const EVENING = Date.parse("2021-06-14T17:00:00Z");
const SHARES = Object.fromEntries(ActionState.options.map((state, number) => [state, isinOf(number)]));
const { announced, effectiveDatePending, orderCancellation, adjustmentComputed, finalNoticePublished, withdrawn } =
  SHARES;
const A_DAY_LATER = { effectiveDate: "2021-06-16" };

async function engineOn(runtime, startAt: number) {
  const services = [
    workflow({ approveAnnouncements: true, approvePublication: true }),
    orderBookPurge(),
    noticePublisher(),
  ];
  const clock = await replayClock(runtime.store, startAt);
  const replay = await startReplay(services, { ...runtime, clock, log: silent });
  onTestFinished(() => replay.stop());
  const send = (events) => replay.publish(events).then(replay.settle);
  const actions = () => listActions(replay.host("workflow"));
  async function decide(kind: string, ...shares: string[]) {
    const chosen = (await actions()).filter(({ isin }) => shares.includes(isin));
    const by = { kind, by: "night-desk", reason: "checked" };
    await send(
      chosen.map(({ isin, actionId, state }) =>
        event("decided", { isin, actionId, ...by }, `${kind}/${isin}/${state}`),
      ),
    );
  }
  return { ...replay, send, actions, decide };
}

/** Leaves each share in the state that it is named after. */
async function firstHalf(runtime) {
  const engine = await engineOn(runtime, Date.parse("2021-06-14T10:00:00Z"));
  const later = [announced, effectiveDatePending];
  await engine.send(Object.values(SHARES).flatMap(book));
  await engine.send(Object.values(SHARES).map((isin) => announcement(isin, later.includes(isin) ? A_DAY_LATER : {})));
  await engine.decide("approve", effectiveDatePending, orderCancellation, adjustmentComputed, finalNoticePublished);
  await engine.decide("withdraw", withdrawn);
  await engine.advanceTo(EVENING);
  await engine.send([adjustmentComputed, finalNoticePublished].flatMap((isin) => marketData(isin)));
  await engine.decide("approve", finalNoticePublished);
  expect(Object.fromEntries((await engine.actions()).map(({ state, isin }) => [state, isin]))).toEqual(SHARES);
  await engine.stop();
}

/** Returns how the actions ended, and what was on the topics, repeats included. */
async function secondHalf(runtime) {
  const engine = await engineOn(runtime, EVENING);
  await engine.send([announcement(finalNoticePublished), ...book(finalNoticePublished)]);
  await engine.decide("approve", announced);
  await engine.send(marketData(orderCancellation));
  await engine.advanceTo(Date.parse("2021-06-15T17:00:00Z"));
  const nextDay = [announced, effectiveDatePending].flatMap((isin) => marketData(isin));
  await engine.send(nextDay.map((each) => ({ ...each, data: { ...each.data, date: "2021-06-15" } })));
  await engine.decide("approve", announced, effectiveDatePending, orderCancellation, adjustmentComputed);

  // How many lines an action's history has depends on the order in which topics are read.
  const names = EVENT_NAMES.filter((name) => name !== "action-changed");
  const events = (await all(readEvents(runtime.bus, names))).map((each) => JSON.stringify(each)).sort();
  return { states: (await engine.actions()).map(({ state }) => state), events };
}

describe.skipIf(lacksCluster())("exdate rebuild", () => {
  it("lets actions in every state end as they would have, with nothing sent twice", { timeout: 300_000 }, async () => {
    const undisturbed = openEmbedded();
    onTestFinished(() => undisturbed.close());
    await firstHalf(undisturbed);
    const expected = await secondHalf(undisturbed);
    expect(expected.states).toEqual([...Array(5).fill("finalNoticePublished"), "withdrawn"]);

    const { open, env } = await deployment();
    const exdate = (...args: string[]) => startExdate(args, { env }).finished;
    await firstHalf(await open());
    await redisClient().flushall();
    const refusal = /is empty, but the topics show earlier work: run `exdate rebuild`/;
    expect(await exdate("service", "notice-publisher")).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(refusal),
    });
    expect(await exdate("rebuild")).toMatchObject({ code: 0, stdout: expect.stringContaining("Redis is rebuilt") });
    expect(await secondHalf(await open())).toEqual(expected);
  });
});
