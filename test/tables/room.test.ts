import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { openEmbedded } from "@exdate/runtime/embedded";
import { describe, expect, it, onTestFinished } from "vitest";
import { clientOf } from "../gateway/desk.ts";
import { scratchFolder, startExdate } from "../support/exdate.ts";
import { ORANGE } from "./support.ts";

/** With the young generation the heap is then 136 MiB, of which 128 are set aside. */
const SMALL_HEAP = { env: { NODE_OPTIONS: "--max-old-space-size=88 --max-semi-space-size=16" } };
/** 8 MiB at 3,000 bytes a row, in whole thousands. */
const ROOM = 2000;

const lines = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index));
const series = (count: number) => [
  "date,isin,contract,expiry,right,strike,lot_size,settlement_price",
  ...lines(count, (index) => `2021-06-14,${ORANGE},FT1,2021-09-17,call,${index + 1},100,1.25`),
];
const orders = (count: number, idOf = (index: number) => index) => [
  "order_id,member,isin,contract,expiry,right,strike,side,price,quantity,time_in_force,entered_at",
  ...lines(
    count,
    (index) =>
      `O${idOf(index)},M1,${ORANGE},FT1,2021-09-17,call,1,buy,1.25,5,GTC,2021-06-14T07:00:00Z`,
  ),
];

async function submit(tables: Record<string, string[]>) {
  const folder = scratchFolder();
  await openEmbedded(folder).close();
  const flags = Object.entries(tables).flatMap(([name, rows]) => {
    // Neither the two bytes of a line's end nor an empty line counts as a row.
    writeFileSync(join(folder, `${name}.csv`), `${rows.join("\r\n")}\r\n\r\n\r\n`);
    return [`--${name}`, join(folder, `${name}.csv`)];
  });
  return startExdate(["submit", ...flags, "--data", folder], SMALL_HEAP).finished;
}

describe("a table that is held in memory", () => {
  it("is read up to the limit, which streamed orders do not have", async () => {
    const { code, stdout } = await submit({ series: series(ROOM), orders: orders(ROOM + 1) });
    expect([code, stdout]).toEqual([0, expect.stringMatching(/1 snapshot.*2,?001 orders/)]);
  });

  it("is refused past it, with the cause and the way past", async () => {
    const repeated = orders(ROOM + 2, (index) => index >> 1);
    const { code, stderr } = await submit({ series: series(ROOM + 1), orders: repeated });
    expect(code).toBe(1);
    expect(stderr).toMatch(/series.csv: it has more than 2,000 rows, .* 136 MiB.*Split.*size=272/);
    expect(stderr).toContain("orders.csv: it has more than 2,000 rows of orders that have several");
  });

  it("includes the orders of an upload, and the server goes on", async () => {
    const args = ["serve", "--data", scratchFolder(), "--port", "0"];
    const { child, output, finished } = startExdate(args, SMALL_HEAP);
    onTestFinished(async () => void (child.kill() && (await finished)));
    await expect.poll(() => output.stdout, { timeout: 50_000 }).toContain("http:");
    const api = clientOf(/http:\S+/.exec(output.stdout)[0].replace(/\/$/, ""));
    const { json } = await api.call("POST", "/v1/orders", orders(ROOM + 1).join("\n"));
    expect(json).toMatchObject({ status: 422, detail: expect.stringContaining("2,000 rows") });
    expect(await api.post("/v1/orders", orders(2).join("\n"))).toMatchObject({ records: 2 });
  });
});
