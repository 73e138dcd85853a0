import { type Bus, claimedClock, readEvents, type Store } from "@exdate/runtime";

/** What can be reached of an engine without Redis. */
export interface Topics {
  readonly bus: Bus;
  readonly store: Pick<Store, "claimed">;
}

/** The time as the services see it. A replay's clock stands at its last step. */
export async function engineTime({
  store,
  bus,
}: Topics): Promise<{ readonly isReplay: boolean; readonly now: number }> {
  const clock = await claimedClock(store);
  return clock === "replay"
    ? { isReplay: true, now: await lastStepAt(bus) }
    : { isReplay: false, now: clock.now() };
}

async function lastStepAt(bus: Bus): Promise<number> {
  let latest = 0;
  for await (const { time } of readEvents(bus, ["action-changed"])) {
    latest = Math.max(latest, Date.parse(time ?? "") || 0);
  }
  return latest;
}
