import { appendFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { rehearsalClock } from "@exdate/runtime";
import { describe, expect, it } from "vitest";
import { notice } from "../lifecycle/desk.ts";
import { scratchFolder, startExdate } from "../support/exdate.ts";
import {
  BY,
  command,
  dataFolder,
  fileOf,
  linesOf,
  ORANGE,
  orangeMarket,
  startEngine,
  until,
} from "./engine.ts";

const NOTICE = "examples/notices/orange-2021.txt";
const MORNING = "2021-06-14T08:00:00Z";
const prices = (close) => fileOf("prices.csv", `date,isin,close\n2021-06-14,${ORANGE},${close}\n`);

async function desk(settings = {}) {
  const { data, runtime } = dataFolder();
  const engine = await startEngine(runtime, MORNING, settings);
  async function run(...args) {
    const result = await command(...args, "--data", data);
    await engine.settle();
    return result;
  }
  return { ...engine, run };
}

describe("exdate submit", () => {
  it("changes nothing the second time, yet counts a price that is corrected back", async () => {
    const { run, actions, sent } = await desk();
    const files = [NOTICE, "--market", orangeMarket()];
    expect(await run("submit", ...files)).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/^Sent 1 announcement, /),
    });
    const before = [await actions(), await sent("action-changed")];
    await run("submit", ...files);
    expect([await actions(), await sent("action-changed")]).toEqual(before);

    // (P − 0.30 − 0.20) / (P − 0.30)
    for (const [close, ratio] of [
      ["10.45", "0.98029557"],
      ["10.30", "0.98000000"],
      ["10.45", "0.98029557"],
    ]) {
      await run("submit", "--prices", prices(close));
      expect((await actions())[0].preview).toMatchObject({ close, ratio });
    }
  });

  it("sends nothing if the last order of the last table is wrong, and names every bad file", async () => {
    const { data, bus } = dataFolder();
    const market = orangeMarket();
    appendFileSync(
      join(market, "orders.csv"),
      `X,M1,${ORANGE},FT6,2021-12-17,,,buy,1O,5,GTC,2021-06-14T09:00:00Z\n`,
    );
    for (const notices of [[NOTICE], [NOTICE, "missing.txt"]]) {
      const { code, stderr } = await command(
        "submit",
        ...notices,
        "--market",
        market,
        "--data",
        data,
      );
      expect([code, stderr.includes("missing.txt")]).toEqual([1, notices.length === 2]);
      expect(stderr).toMatch(/orders\.csv line \d+: price "1O".*nothing was sent/s);
    }
    expect((await command("submit", NOTICE, "missing.txt", "--data", data)).code).toBe(1);
    expect((await command("submit", NOTICE, "--dry-run", "--data", data)).stdout).toContain(
      "Checked 1 announcement.",
    );
    for await (const { topic } of bus.read(["announcements", "market-data", "orders"]))
      expect.fail(`sent on ${topic}`);
  });

  it("leaves an unused store free for any clock", async () => {
    const { data, runtime } = dataFolder();
    expect((await command("submit", NOTICE, "--data", data)).code).toBe(0);
    await expect(rehearsalClock(runtime.store, 0, 1)).resolves.toMatchObject({ kind: "rehearsal" });
  });
});

describe("exdate cancel", () => {
  it("cancels those contracts' orders once, on the engine's clock", async () => {
    const { run, sent } = await desk();
    const rows = ["FT6", "FT6", "FT8"].map(
      (code, n) => `O${n},M1,${ORANGE},${code},2021-12-17,buy,10.5,5,GTC,2021-06-11T09:00:00Z`,
    );
    const header =
      "order_id,member,isin,contract,expiry,side,price,quantity,time_in_force,entered_at";
    expect(
      await run("submit", "--orders", fileOf("orders.csv", [header, ...rows].join("\n"))),
    ).toMatchObject({
      code: 0,
    });
    const cancel = [
      "cancel",
      ORANGE,
      "FT1",
      "FT6",
      ...BY,
      "--until",
      "2021-06-14T12:00:00Z",
      "--request-id",
      "R1",
    ];
    for (const result of [await run(...cancel), await run(...cancel)]) {
      expect(result).toMatchObject({
        code: 0,
        stdout: "Cancelled 2 orders in FT1, FT6 (request R1).\n",
      });
    }
    expect(
      (await sent("orders-cancelled")).flatMap(({ orders }) =>
        orders.map(({ orderId }) => orderId),
      ),
    ).toEqual(["O0", "O1"]);
    expect(await sent("closure-changed")).toMatchObject([
      {
        closedFrom: expect.stringMatching(/^2021-06-14T08:0/),
        reopenedAt: "2021-06-14T12:00:00.000Z",
      },
    ]);
  });
});

describe("exdate decide and status", () => {
  it("shows a conflict, and ends it by a choice and a second person's approval", async () => {
    const { run } = await desk({ approveAnnouncements: true });
    const other = notice({
      notice: "N2",
      terms: { type: "special-dividend", ordinary: "0.30", special: "0.25" },
    });
    await run(
      "submit",
      fileOf("1.json", notice()),
      fileOf("2.json", other),
      "--prices",
      prices("10.45"),
      "--by",
      "day-desk",
    );
    expect((await run("status")).stdout).toMatch(/conflicting-sources.*Next steps/s);
    expect((await run("status", "N2")).stdout).toMatch(/special dividend +0\.20? +0\.25/);

    expect(await run("decide", "N2", "choose-source", "--source", "N1", ...BY)).toMatchObject({
      code: 0,
    });
    const own = await run("decide", "N1", "approve", "--by", "day-desk", "--reason", "mine");
    expect(own).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("day-desk is its author"),
    });
    expect(
      (await run("decide", "N1", "approve", ...BY, "--fingerprint", "stale")).stderr,
    ).toContain("has changed");
    const [{ actionId }] = JSON.parse((await run("status", "--json")).stdout);
    expect((await run("decide", actionId, "approve", ...BY)).stdout).toContain(
      "effectiveDatePending",
    );

    const { stdout } = await run("status", "N1");
    expect(stdout).toContain(
      "indicative only: ratio 0.98029557, at the close of 10.45 on 2021-06-14",
    );
    expect(stdout).toMatch(/day-desk +approve is refused.*night-desk .*approved: checked/s);
  });

  it("says which holds a release accepts, and takes only those that are named", async () => {
    const { run } = await desk();
    const twin = notice({ notice: "N2", effectiveDate: "2021-06-10" });
    await run("submit", fileOf("1.json", notice()), fileOf("2.json", twin));
    expect((await run("status", "N2")).stdout).toContain(
      "A release accepts late and possible-duplicate together, unless --holds names which.",
    );
    const { stdout } = await run("decide", "N2", "release", "--holds", "late", ...BY);
    expect(stdout.match(/The release accepts .*/g)).toEqual([
      "The release accepts late: its cut-off, on 2021-06-09, has passed.",
    ]);
    expect(stdout).toMatch(/Held +it may be the same event as N1/);
  });

  it("carries each kind's own values", async () => {
    const { run, actions, sent } = await desk();
    const split = notice({
      notice: "N2",
      terms: { type: "split", oldShares: "1", newShares: "2" },
    });
    await run("submit", fileOf("1.json", notice()), fileOf("2.json", split));
    const ids = Object.fromEntries(
      (await actions()).map(({ notice, actionId }) => [notice, actionId]),
    );
    const terms = { type: "special-dividend", ordinary: "0.30", special: "0.21" };
    const cases = [
      ["order", ["--actions", "N2", "N1"], { actions: [ids.N2, ids.N1] }, 0],
      [
        "correct",
        ["--terms", fileOf("terms.json", terms), "--cum-price", "10.54"],
        { terms, cumPrice: "10.54" },
        0,
      ],
      ["reject", [], {}, 0],
      ["release", [], {}, 1],
      ["declare-ordinary-dividend", ["--amount", "0"], { amount: "0" }, 1],
      ["retry-purge", ["--even-after-open"], { evenAfterOpen: true }, 1],
      ["confirm-purge", [], {}, 1],
      ["withdraw", [], {}, 0],
    ];
    for (const [kind, flags, fields, code] of cases) {
      expect(await run("decide", "N1", kind, ...flags, ...BY), kind).toMatchObject({ code });
      expect((await sent("decided")).at(-1)).toMatchObject({
        kind,
        actionId: ids.N1,
        by: "night-desk",
        ...fields,
      });
    }
  });

  it("keeps a decision that no service answers, for the next start", async () => {
    const { data, runtime } = dataFolder();
    const first = await startEngine(runtime, MORNING);
    await command("submit", NOTICE, "--data", data);
    await first.settle();
    await first.stop();
    const result = await command(
      "decide",
      "CA210218DE",
      "withdraw",
      ...BY,
      "--timeout",
      "1",
      "--data",
      data,
    );
    expect(result).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("The decision is stored"),
    });
    const second = await startEngine(runtime, MORNING);
    await until(async () => expect(await second.actions()).toMatchObject([{ state: "withdrawn" }]));
  });

  it("on a replay's store, says to run again, and the next run publishes", async () => {
    const [out, data] = [scratchFolder(), scratchFolder()];
    const replay = [
      "run",
      NOTICE,
      "--market",
      orangeMarket(),
      "--out",
      out,
      "--approve",
      "publication",
      "--data",
      data,
    ];
    expect((await command(...replay)).code).toBe(1);
    expect(
      (await command("decide", "CA210218DE", "release", ...BY, "--data", data)).stderr,
    ).toContain("does not apply");
    const stored = await command("decide", "CA210218DE", "approve", ...BY, "--data", data);
    expect(stored).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("run `exdate run` on it again"),
    });
    expect(await command(...replay)).toMatchObject({ code: 0 });
    expect(JSON.parse(readFileSync(join(out, "CA210218DE/final-notice.json"), "utf8")).ratio).toBe(
      "0.98029557",
    );
  });
});

describe("exdate follow", () => {
  it("prints from the start, up to a limit, from now, or from where a group stopped", async () => {
    const { data } = dataFolder();
    const submit = (close) =>
      command("submit", "--prices", prices(close), "--by", "rôle\u202e", "--data", data);
    const follow = (...flags) => command("follow", "market-data", ...flags, "--data", data);
    const closesIn = (result) => linesOf(result).map((event) => event.data.close);
    for (const close of ["1.5", "2.5"]) await submit(close);

    const first = await follow("--limit", "1");
    expect(first.stdout).toMatch(/^[ -~]+\n$/);
    expect(linesOf(first)).toMatchObject([{ author: "rôle\u202e", data: { close: "1.5" } }]);
    expect(closesIn(await follow("--group", "g", "--to-end"))).toEqual(["1.5", "2.5"]);
    await submit("3.5");
    expect(closesIn(await follow("--group", "g", "--to-end"))).toEqual(["3.5"]);

    const waiting = startExdate([
      "follow",
      "market-data",
      "--from",
      "now",
      "--limit",
      "1",
      "--data",
      data,
    ]);
    await until(async () => {
      await submit("4.5");
      expect(waiting.output.stdout).not.toBe("");
    });
    expect(closesIn(await waiting.finished)).toEqual(["4.5"]);
  });
});

it.each([
  [2, "give an announcement", ["submit"]],
  [2, "give --series too", ["submit", "--positions", "positions.csv"]],
  [
    2,
    "--cum-price goes with correct, not with approve",
    ["decide", "N1", "approve", "--cum-price", "1", ...BY],
  ],
  [2, "correct needs --cum-price or --terms", ["decide", "N1", "correct", ...BY]],
  [2, "--by", ["cancel", ORANGE, "FT1", "--reason", "x"]],
  [2, "cannot be used with", ["follow", "lifecycle", "--group", "g", "--limit", "1"]],
  [1, "no action has the id or notice N9", ["status", "N9"]],
  [1, '"ft1" is not a contract code', ["cancel", ORANGE, "ft1", ...BY]],
  [1, "--until", ["cancel", ORANGE, "FT1", "--until", "2099-01-01 09:00", ...BY]],
  [1, "is stored", ["cancel", ORANGE, "FT1", "--timeout", "1", ...BY]],
])("exits with %i and says %s", async (code, text, args) => {
  const result = await command(...args, "--data", dataFolder().data);
  expect(result).toMatchObject({ code, stderr: expect.stringContaining(text) });
});
