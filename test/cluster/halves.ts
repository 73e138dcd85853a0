import { gateway } from "@exdate/gateway";
import { noticePublisher } from "@exdate/notice-publisher";
import { orderBookPurge } from "@exdate/order-book-purge";
import { EVENT_NAMES, readEvents, replayClock, startReplay } from "@exdate/runtime";
import { ActionState } from "@exdate/schemas";
import { listActions, workflow } from "@exdate/workflow";
import { expect, onTestFinished } from "vitest";
import { all } from "../support/cluster.ts";
import { silent } from "../support/replay.ts";
import { announcement, book, event, isinOf, marketData } from "./market.ts";

// Two evenings of six shares, in halves between which a store can be lost or put away.

export const EVENING = Date.parse("2021-06-14T17:00:00Z");
export const SHARES = Object.fromEntries(
  ActionState.options.map((state, number) => [state, isinOf(number)]),
);
const {
  announced,
  effectiveDatePending,
  orderCancellation,
  adjustmentComputed,
  finalNoticePublished,
  withdrawn,
} = SHARES;
const A_DAY_LATER = { effectiveDate: "2021-06-16" };

export async function engineOn(runtime, startAt: number, { only = undefined } = {}) {
  const services = [
    workflow({ approveAnnouncements: true, approvePublication: true }),
    orderBookPurge(),
    noticePublisher(),
    gateway(),
  ].filter(({ name }) => only?.includes(name) ?? true);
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
export async function firstHalf(runtime) {
  const engine = await engineOn(runtime, Date.parse("2021-06-14T10:00:00Z"));
  const later = [announced, effectiveDatePending];
  await engine.send(Object.values(SHARES).flatMap(book));
  await engine.send(
    Object.values(SHARES).map((isin) =>
      announcement(isin, later.includes(isin) ? A_DAY_LATER : {}),
    ),
  );
  await engine.decide(
    "approve",
    effectiveDatePending,
    orderCancellation,
    adjustmentComputed,
    finalNoticePublished,
  );
  await engine.decide("withdraw", withdrawn);
  await engine.advanceTo(EVENING);
  await engine.send([adjustmentComputed, finalNoticePublished].flatMap((isin) => marketData(isin)));
  await engine.decide("approve", finalNoticePublished);
  expect(
    Object.fromEntries((await engine.actions()).map(({ state, isin }) => [state, isin])),
  ).toEqual(SHARES);
  await engine.stop();
}

/** Returns how the actions ended, and what was on the topics, repeats included. */
export async function secondHalf(runtime) {
  const engine = await engineOn(runtime, EVENING);
  await engine.send([announcement(finalNoticePublished), ...book(finalNoticePublished)]);
  await engine.decide("approve", announced);
  await engine.send(marketData(orderCancellation));
  await engine.advanceTo(Date.parse("2021-06-15T17:00:00Z"));
  const nextDay = [announced, effectiveDatePending].flatMap((isin) => marketData(isin));
  await engine.send(
    nextDay.map((each) => ({ ...each, data: { ...each.data, date: "2021-06-15" } })),
  );
  await engine.decide(
    "approve",
    announced,
    effectiveDatePending,
    orderCancellation,
    adjustmentComputed,
  );

  // How many lines an action's history has depends on the order in which topics are read.
  const names = EVENT_NAMES.filter((name) => !["action-changed", "results-filed"].includes(name));
  const events = (await all(readEvents(runtime.bus, names)))
    .map((each) => JSON.stringify(each))
    .sort();
  return { states: (await engine.actions()).map(({ state }) => state), events };
}
