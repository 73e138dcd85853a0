import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { gateway } from "@exdate/gateway";
import { openEmbedded } from "@exdate/runtime/embedded";
import { replayOn, timed } from "./engine.ts";
import { lifecycles } from "./lifecycles.ts";
import { startServe } from "./serving.ts";

const ASK_EVERY_MS = 10;
const WARM_UP_ANSWERS = 200;

/** A store with one published action, which the gateway has filed. */
export async function prepare({ folder, series }) {
  await lifecycles({ folder, actions: 1, series });
  await (await replayOn(openEmbedded(folder), [gateway()])).close();
  return {};
}

/**
 * The 99th percentile of the answers about one action, for as long as its PDF is made or, beside
 * that, for `idleMs`. A request is due at fixed times and counts from then, so one long stall counts
 * for all the requests that it held up.
 */
export async function answers({ from, series, idleMs }) {
  const { base, child, stop } = await startServe(["--data", from, "--rate-limit", "1000000"]);
  async function get(path: string) {
    const response = await fetch(`${base}${path}`);
    assert.ok(response.ok, path);
    return Buffer.from(await response.arrayBuffer());
  }
  const action = `/v1/actions/${JSON.parse(`${await get("/v1/actions")}`).items[0].actionId}`;
  for (let count = 0; count < WARM_UP_ANSWERS; count++) await get(action);

  let isDone = false;
  const meanwhile = (idleMs ? sleep(idleMs) : get(`${action}/final-notice.pdf`)).finally(() => {
    isDone = true;
  });
  const asked = [];
  for (; !isDone; await sleep(ASK_EVERY_MS)) asked.push(timed(() => get(action)));
  const times = (await Promise.all(asked)).sort((a, b) => a - b);

  const pdf = await meanwhile;
  // No page holds a hundred series.
  if (pdf) assert.ok(pdf.toString("latin1").match(/\/Type \/Page\n/g).length > series / 100);
  const status = readFileSync(`/proc/${child.pid}/status`, "utf8");
  await stop();
  return {
    value: times[Math.floor(times.length * 0.99)],
    peakMb: Number(/VmHWM:\s+(\d+)/.exec(status)[1]) / 1024,
    slowest: times.at(-1),
    answers: times.length,
  };
}
