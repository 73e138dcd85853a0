import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { orderBookPurge } from "@exdate/order-book-purge";
import { createLoop, publish, startService } from "@exdate/runtime";
import { openEmbedded } from "@exdate/runtime/embedded";
import { listActions, workflow } from "@exdate/workflow";
import { CUT_OFF, isinOf, ordersOf, range } from "./data.ts";
import { eventOf, log, median, timed } from "./engine.ts";
import { EXDATE, PRINT_PEAK } from "./serving.ts";

// An operator's commands, each as a whole process, on a store that holds many finished actions.

/** It stands still, so that no timer of the finished actions fires, and the store stays as it is. */
const clock = { kind: "live", speed: 1, now: () => CUT_OFF };
const SHARE_WITHOUT_ACTION = 900_000;

async function timeCommand(args: string[], calls: number, check: (stdout: string) => void) {
  const times = [];
  let peakMb: number;
  for (const _ of range(calls)) {
    const run = async () => {
      const whole = ["--import", PRINT_PEAK, EXDATE, ...args];
      const { stdout, stderr } = await promisify(execFile)(process.execPath, whole);
      peakMb = Number(stderr.trim().split("\n").at(-1)) / 1024;
      check(stdout);
    };
    times.push(await timed(run));
  }
  return { value: median(times), peakMb };
}

/** `by` is the field that names the action: `actionId` or `notice`. */
export async function status({ from, share, by, calls }) {
  const runtime = openEmbedded(from);
  const host = createLoop(workflow(), { ...runtime, clock, log });
  const [action] = await listActions(host, isinOf(share));
  await runtime.close();
  return timeCommand(["status", action[by], "--json", "--data", from], calls, (stdout) => {
    const { actionId, history } = JSON.parse(stdout);
    assert.equal(actionId, action.actionId);
    assert.equal(history[0].state, "announced");
    assert.equal(history.at(-1).state, "finalNoticePublished");
  });
}

/** The request has been carried out before, by this trial or an earlier one, and is sent again. */
export async function cancel({ from, calls }) {
  const runtime = openEmbedded(from);
  const purge = await startService(orderBookPurge(), { ...runtime, clock, log });
  const args = [
    ...["cancel", isinOf(SHARE_WITHOUT_ACTION), "OPT", "FUT", "--request-id", "bench"],
    ...["--from", new Date(CUT_OFF).toISOString(), "--by", "bench", "--reason", "a trial"],
    ...["--data", from],
  ];
  const check = (stdout: string) => assert.match(stdout, /^Cancelled 20 orders/);
  if (!(await purge.scopes()).includes(isinOf(SHARE_WITHOUT_ACTION))) {
    const [orders] = ordersOf(SHARE_WITHOUT_ACTION, 20);
    await publish(runtime.bus, [eventOf("orders-entered", orders)]);
    await purge.caughtUp();
    await timeCommand(args, 1, check);
  }
  const result = await timeCommand(args, calls, check);
  await purge.stop();
  await runtime.close();
  return result;
}
