import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { appendFileSync, createReadStream, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { announcementOf, chainOf, closeOf, LAST_CUM_DATE, ordersOf, RATIO, range } from "./data.ts";
import { median, timed } from "./engine.ts";
import { EXDATE, PRINT_PEAK, startServe } from "./serving.ts";

// The built command, as a user runs it.

const TICKS_A_SECOND = 100;

function node(args: string[]) {
  const result = spawnSync(process.execPath, args, { encoding: "utf8", maxBuffer: 1e8 });
  assert.equal(result.status, 0, result.stderr);
  return result;
}

const peakOf = ({ stderr }) => Number(stderr.trim().split("\n").at(-1)) / 1024;

export async function startUp({ bare, calls }) {
  const args = bare
    ? ["-e", "0"]
    : [EXDATE, "adjust", "examples/notices/orange-2021.txt", "--cum-price", "10.45"];
  const times = [];
  for (const _ of range(calls))
    times.push(await timed(() => assert.ok(node(args).stdout.includes(bare ? "" : RATIO))));
  return { value: median(times), peakMb: peakOf(node(["--import", PRINT_PEAK, ...args])) };
}

export async function runOnOrders({ folder, orders }) {
  const [market, out, notice] = ["market", "out", "notice.json"].map((name) => join(folder, name));
  const { isin, close } = closeOf(0);
  const csv = (rows) => rows.map((row) => `${row.join()}\n`).join("");
  mkdirSync(market, { recursive: true });
  writeFileSync(notice, JSON.stringify(announcementOf(0)));
  writeFileSync(join(market, "prices.csv"), `date,isin,close\n${LAST_CUM_DATE},${isin},${close}\n`);
  const series = chainOf(0, 2000).map((each) => [
    LAST_CUM_DATE,
    isin,
    each.contract,
    each.expiry,
    each.right,
    each.strike,
    100,
    each.settlementPrice,
  ]);
  writeFileSync(
    join(market, "series.csv"),
    `date,isin,contract,expiry,right,strike,lot_size,settlement_price\n${csv(series)}`,
  );
  writeFileSync(
    join(market, "orders.csv"),
    "order_id,member,contract,expiry,right,strike,side,price,quantity,time_in_force,entered_at,isin\n",
  );
  for (const batch of ordersOf(0, orders, 2000)) {
    appendFileSync(
      join(market, "orders.csv"),
      csv(batch.orders.map(({ seriesId, ...order }) => [...Object.values(order), isin])),
    );
  }

  const peakMb = peakOf(
    node(["--import", PRINT_PEAK, EXDATE, "run", notice, "--market", market, "--out", out]),
  );
  let lines = 0;
  for await (const text of createReadStream(join(out, "BENCH-0/cancelled-orders.csv"), "latin1"))
    lines += text.split("\n").length - 1;
  assert.equal(lines, orders + 1);
  return { value: peakMb, peakMb };
}

/**
 * `exdate serve` on a store that it has caught up with: the time to its first answer, then a while
 * of nothing.
 */
export async function serve({ from, idleSeconds }) {
  const start = performance.now();
  const { base, child, stop } = await startServe(["--data", from]);
  assert.ok((await fetch(`${base}/healthz`)).ok);
  const startMs = performance.now() - start;
  const ticks = () =>
    readFileSync(`/proc/${child.pid}/stat`, "utf8")
      .split(" ")
      .slice(13, 15)
      .reduce((sum, each) => sum + Number(each), 0);
  // Until its projection has caught up, which after the first start on this store is at once.
  for (let before = -TICKS_A_SECOND; ticks() - before > TICKS_A_SECOND / 10; await sleep(1000))
    before = ticks();
  const before = ticks();
  await sleep(idleSeconds * 1000);
  const cpu = (100 * (ticks() - before)) / TICKS_A_SECOND / idleSeconds;
  const kilobytes = (name) =>
    Number(
      new RegExp(`${name}:\\s+(\\d+)`).exec(readFileSync(`/proc/${child.pid}/status`, "utf8"))[1],
    );
  const [memory, peakMb] = [kilobytes("VmRSS") / 1024, kilobytes("VmHWM") / 1024];
  await stop();
  return { startMs, memory, cpu, peakMb };
}
