import assert from "node:assert/strict";
import { type SpawnSyncReturns, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import {
  DIVIDENDS,
  ISIN,
  LAST_CUM,
  MEAN_VOLATILITY,
  option,
  PAST_DAYS,
  RATE,
  TAKEOVER,
  worthOf,
} from "../fair-value/takeover.ts";
import { range } from "./data.ts";
import { timed } from "./engine.ts";
import { EXDATE, PRINT_PEAK } from "./serving.ts";

// A takeover's American options, each with ten past prices from the textbook's tree.

const EXPIRIES = range(10).map(
  (index) => `${2026 + Math.floor(index / 4)}-0${1 + 2 * (index % 4)}-20`,
);
const ASK_EVERY_MS = 20;

function chainOf(count: number) {
  return range(count).map((index) => {
    const strike = (9.5 + Math.floor(index / 20) * 0.03).toFixed(2);
    return option(index % 2 ? "put" : "call", strike, { expiry: EXPIRIES[(index >> 1) % 10] });
  });
}

/** Writes the files that the other two trials read. */
export function prepare({ folder, series }) {
  const chain = chainOf(series);
  const write = (name: string, header: string, rows: unknown[][]) =>
    writeFileSync(join(folder, name), `${[header, ...rows].join("\n")}\n`);
  const termsOf = ({ contract, expiry, right, strike }) => [ISIN, contract, expiry, right, strike];
  const terms = "isin,contract,expiry,right,strike";
  writeFileSync(join(folder, "takeover.json"), JSON.stringify(TAKEOVER));
  write(
    "series.csv",
    `date,${terms},lot_size,settlement_price`,
    chain.map((one) => [LAST_CUM, ...termsOf(one), 100, "1.00"]),
  );
  write(
    "dividends.csv",
    "isin,ex_date,amount",
    DIVIDENDS.map(({ exDate, amount }) => [ISIN, exDate, amount]),
  );
  write(
    "history.csv",
    `date,${terms},settlement_price,close`,
    PAST_DAYS.flatMap(({ date, close, volatility }) =>
      chain.map((one) => {
        const price = worthOf(one, { date, sharePrice: close, volatility });
        return [date, ...termsOf(one), price.toFixed(4), close];
      }),
    ),
  );
  return {};
}

function check(results, count: number) {
  assert.equal(results.length, count);
  const found = new Map(results.map((one) => [one.seriesId, one]));
  for (const one of chainOf(count).filter((_, index) => index % 97 === 0)) {
    const { after, valuation } = found.get(one.seriesId);
    assert.equal(valuation.daily.length, PAST_DAYS.length);
    const expected = worthOf(one, { volatility: MEAN_VOLATILITY });
    assert.ok(Math.abs(after.fairValue - expected) < 0.01, `${one.seriesId}: ${after.fairValue}`);
  }
}

/** The whole command: it reads the files, implies every volatility, and prints the notice. */
export async function adjust({ from, series }) {
  const tables = ["series", "dividends", "history"].flatMap((name) => [
    `--${name}`,
    join(from, `${name}.csv`),
  ]);
  const args = [EXDATE, "adjust", join(from, "takeover.json"), "--rate", `${RATE}`, "--json"];
  let result: SpawnSyncReturns<string>;
  const value = await timed(() => {
    result = spawnSync(process.execPath, ["--import", PRINT_PEAK, ...args, ...tables], {
      encoding: "utf8",
      maxBuffer: 1e8,
    });
  });
  assert.equal(result.status, 0, result.stderr);
  check(JSON.parse(result.stdout).series, series);
  return { value, peakMb: Number(result.stderr.trim().split("\n").at(-1)) / 1024 };
}

/** The slowest answer of `exdate serve`, from the last input until the Final Notice is out. */
export async function serve({ folder, from, series }) {
  const child = spawn(process.execPath, [
    ...[EXDATE, "serve", "--data", folder, "--port", "0", "--log-level", "silent"],
    ...["--rehearse-from", `${LAST_CUM}T16:29:52Z`, "--rate-limit", "1000000"],
  ]);
  process.on("exit", () => child.kill());
  const [line] = await once(child.stdout, "data");
  const base = /http:\S+/.exec(line)[0].replace(/\/$/, "");
  const call = async (path: string, body?) => {
    const response = await fetch(`${base}${path}`, body && { method: "POST", body });
    assert.ok(response.ok, `${path}: ${response.ok || (await response.text())}`);
    return response.json();
  };
  const file = (name: string) => readFileSync(join(from, name));
  const { actionId } = await call("/v1/announcements", file("takeover.json"));
  const statusOf = async () => (await call(`/v1/actions/${actionId}`)).status;
  await call("/v1/market-data/history", file("history.csv"));
  const form = new FormData();
  for (const name of ["series", "dividends"])
    form.set(name, new Blob([file(`${name}.csv`)]), `${name}.csv`);
  await call("/v1/market-data/snapshots", form);
  while ((await statusOf()).holds[0]?.check !== "missing-rates") await sleep(200);

  const rates = { isin: ISIN, date: LAST_CUM, curve: [{ days: 0, rate: `${RATE}` }] };
  const sent = call("/v1/market-data/rates", JSON.stringify(rates));
  let slowest = 0;
  for (let version: number; version === undefined; await sleep(ASK_EVERY_MS)) {
    const ms = await timed(async () => {
      version = (await statusOf()).publishedVersion;
    });
    slowest = Math.max(slowest, ms);
  }
  await sent;
  await sleep(1000);
  check((await call(`/v1/actions/${actionId}/final-notice.json`)).series, series);
  const status = readFileSync(`/proc/${child.pid}/status`, "utf8");
  return { value: slowest, peakMb: Number(/VmHWM:\s+(\d+)/.exec(status)[1]) / 1024 };
}
