import type { ClientError } from "@exdate/client/client-error";
import { subscribeWhole } from "@exdate/client/subscription";
import { wholeEvents } from "@exdate/client/whole-events";
import type { Bus } from "@exdate/runtime";
import type { ExdateEvent, Topic } from "@exdate/schemas";
import { untilSignalled } from "../../engine/component.ts";
import { withTopics } from "../../engine/connect.ts";
import type { RuntimeFlags } from "../../options/runtime.ts";
import { warn } from "../../terminal/output.ts";

export interface FollowFlags extends RuntimeFlags {
  readonly from: "start" | "now";
  readonly group?: string;
  readonly limit?: number;
  readonly toEnd?: boolean;
}

export function follow(topic: Topic, flags: FollowFlags): Promise<void> {
  const { group, toEnd } = flags;
  return withTopics(flags, ({ bus }) =>
    group === undefined ? followAlone(bus, topic, flags) : followInGroup(bus, topic, group, toEnd),
  );
}

async function followInGroup(
  bus: Bus,
  topic: Topic,
  group: string,
  toEnd?: boolean,
): Promise<void> {
  const signalled = untilSignalled();
  const subscription = await subscribeWhole(
    bus,
    { topic, family: `follow.${topic}`, group, onError },
    printLine,
  );
  try {
    await (toEnd ? Promise.race([signalled, subscription.caughtUp()]) : signalled);
  } finally {
    await subscription.stop();
  }
}

/** It keeps no place, so a signal may simply end the process. */
async function followAlone(
  bus: Bus,
  topic: Topic,
  { from, limit, toEnd }: FollowFlags,
): Promise<void> {
  const after = from === "now" ? await bus.mark([topic]) : undefined;
  const followUntil = toEnd ? undefined : new AbortController().signal;
  const whole = wholeEvents(bus, onError);
  let printed = 0;
  for await (const delivery of bus.read([topic], { after, followUntil, onGap: warn })) {
    const event = await whole(delivery);
    if (event === undefined) continue;
    await printLine(event);
    if (++printed === limit) return;
  }
}

function onError({ message }: ClientError): void {
  warn(message);
}

/**
 * In ASCII, which no terminal obeys. It resolves once the line has left, so a group's place never
 * runs ahead of it.
 */
function printLine(event: ExdateEvent): Promise<void> {
  const line = JSON.stringify(event).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return new Promise((resolve, reject) => {
    process.stdout.write(`${line}\n`, (error) => (error ? reject(error) : resolve()));
  });
}
