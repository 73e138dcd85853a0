import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { gateway } from "@exdate/gateway";
import { openEmbedded } from "@exdate/runtime/embedded";
import { replayOn, timed } from "./engine.ts";
import { lifecycles } from "./lifecycles.ts";
import { startServe } from "./serving.ts";

const LIST = "/v1/actions";
const ASK_EVERY_MS = 20;
const WARM_UP_ANSWERS = 200;

/** A store with one published action, which the gateway has filed. */
export async function prepare({ folder, series }) {
  await lifecycles({ folder, actions: 1, series });
  await (await replayOn(openEmbedded(folder), [gateway()])).close();
  return {};
}

/**
 * The 99th percentile of the list of actions, for as long as the PDF is made or, beside that, for
 * `idleMs`. No request waits for the last one's answer, so a stall counts for all that it holds up.
 */
export async function answers({ from, series, idleMs }) {
  const { base, child, stop } = await startServe(["--data", from, "--rate-limit", "1000000"]);
  async function get(path: string) {
    const response = await fetch(`${base}${path}`);
    assert.ok(response.ok, path);
    return Buffer.from(await response.arrayBuffer());
  }
  const action = `/v1/actions/${JSON.parse(`${await get(LIST)}`).items[0].actionId}`;
  for (let count = 0; count < WARM_UP_ANSWERS; count++) await get(LIST);

  let isDone = false;
  const meanwhile = (idleMs ? sleep(idleMs) : get(`${action}/final-notice.pdf`)).finally(() => {
    isDone = true;
  });
  const asked = [];
  for (; !isDone; await sleep(ASK_EVERY_MS)) asked.push(timed(() => get(LIST)));
  const times = (await Promise.all(asked)).sort((a, b) => a - b);

  const pdf = await meanwhile;
  // No page holds 250 series.
  if (pdf) assert.ok(pdf.toString("latin1").match(/\/Type \/Page\n/g).length > series / 250);
  const status = readFileSync(`/proc/${child.pid}/status`, "utf8");
  await stop();
  return {
    value: times[Math.floor(times.length * 0.99)],
    peakMb: Number(/VmHWM:\s+(\d+)/.exec(status)[1]) / 1024,
    slowest: times.at(-1),
    answers: times.length,
  };
}
