import { existsSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, it } from "vitest";
import { exdate, scratchFolder, startExdate } from "../support/exdate.ts";

const MOST_RUNS = 60;
const args = (out: string, data: string) => [
  "run",
  "examples/notices",
  "--market",
  "examples/market",
  "--out",
  out,
  "--data",
  data,
];

function results(out: string) {
  const paths = readdirSync(out, { recursive: true }).filter((path) =>
    /\.(json|html|csv)$/.test(path),
  );
  return Object.fromEntries(
    paths.sort().map((path) => [path, readFileSync(join(out, path), "utf8")]),
  );
}

/**
 * Kills the run once the store's log has been written to `writes` times, however fast the machine
 * is.
 */
async function runUntilKilled(out: string, data: string, writes: number) {
  const log = join(data, "exdate.db-wal");
  const stamp = () => (existsSync(log) ? statSync(log, { throwIfNoEntry: false })?.mtimeMs : 0);
  let last = stamp();
  const { child, finished } = startExdate(args(out, data));
  for (let seen = 0; seen < writes && child.exitCode === null; ) {
    await sleep(1);
    if (stamp() !== last) [last, seen] = [stamp(), seen + 1];
  }
  child.kill("SIGKILL");
  return (await finished).code;
}

it("gives byte-identical results, and cancels each order once, however often it is killed", async () => {
  const [clean, out, data] = [scratchFolder(), scratchFolder(), scratchFolder()];
  expect((await exdate(...args(clean, scratchFolder()))).code).toBe(0);

  let kills = 0;
  while (kills < MOST_RUNS && (await runUntilKilled(out, data, 4 + 2 * kills)) === null) kills++;
  // Once more, while it writes its files.
  rmSync(out, { recursive: true });
  const writing = startExdate(args(out, data));
  while (writing.child.exitCode === null && !(existsSync(out) && readdirSync(out).length > 0))
    await sleep(1);
  writing.child.kill("SIGKILL");
  await writing.finished;

  expect((await exdate(...args(out, data))).code).toBe(0);
  expect(kills).toBeGreaterThan(5);

  expect(Object.keys(results(clean))).toHaveLength(30);
  expect(results(out)).toEqual(results(clean));
  for (const folder of readdirSync(out)) {
    const events = readFileSync(join(out, folder, "events.jsonl"), "utf8")
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    const cancelled = events
      .filter(({ type }) => type === "exdate.orders-cancelled.v1")
      .flatMap(({ data }) => data.orders);
    expect(new Set(cancelled.map(({ orderId }) => orderId)).size).toBe(cancelled.length);
    expect(events.filter(({ type }) => type === "exdate.adjustment-published.v1")).toHaveLength(1);
  }
}, 240_000);
