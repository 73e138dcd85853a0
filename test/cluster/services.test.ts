import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { liveClock, publish } from "@exdate/runtime";
import { describe, expect, it } from "vitest";
import { deployment, lacksCluster, local, redisClient, servers } from "../support/cluster.ts";
import { scratchFolder, startExdate } from "../support/exdate.ts";
import { lacksShared, shared } from "../support/needs.ts";
import { announcement, book, isinOf, marketData, RATIO, rehearsal } from "./market.ts";
import { eventually, serviceProcess, watch } from "./processes.ts";

const exdate = (env, ...args: string[]) => startExdate(args, { env }).finished;
const SLOW = { timeout: 600_000 };

describe.skipIf(lacksCluster())("the services as processes", SLOW, () => {
  it("take an announcement from Kafka's console producer to a Final Notice at its console consumer", async () => {
    const { bus, env, prefix } = await deployment({ partitions: 0 });
    const created = await exdate(env, "topics", "create", "--partitions", "2");
    expect(created).toMatchObject({ code: 0, stderr: "" });
    expect(created.stdout).toMatch(new RegExp(`${prefix}orders +2 +1 +private +created`));

    const isin = isinOf(0);
    const on = (topic: string) => [
      "--bootstrap-server",
      servers().brokers,
      "--topic",
      prefix + topic,
    ];
    watch(bus, ["action-changed"]);
    await publish(bus, [...book(isin), ...marketData(isin)]);
    await local(
      ["tool", "console-producer", ...on("announcements")],
      `not JSON\n${JSON.stringify(announcement(isin))}\n`,
    );
    const copies = ["workflow", "order-book-purge", "notice-publisher"].map((name) =>
      serviceProcess(name, { ...env, ...rehearsal(3) }),
    );

    const once = ["--from-beginning", "--max-messages", "1", "--timeout-ms", "240000"];
    const line = await local(["tool", "console-consumer", ...on("adjustment-published"), ...once]);
    expect(JSON.parse(line)).toMatchObject({
      specversion: "1.0",
      type: "exdate.adjustment-published.v1",
      data: {
        finalNotice: { ratio: RATIO, series: [{ after: { strike: "9.80", lotSize: "102" } }, {}] },
      },
    });

    const [workflow] = copies;
    await eventually(async () => {
      const { text } = await workflow.get("/metrics");
      expect(text).toContain('exdate_actions{service="workflow",state="finalNoticePublished"} 1\n');
      expect(text).toContain('exdate_dead_letters_total{service="workflow"} 1\n');
      expect(text).toContain('exdate_lag_messages{service="workflow"} 0\n');
    });
    expect((await copies[1].get("/metrics")).text).toMatch(
      /^exdate_timer_lateness_seconds_count.* [1-9]/m,
    );
    expect(await workflow.get("/healthz")).toMatchObject({ status: 200 });
    expect(await workflow.get("/readyz")).toMatchObject({ status: 200 });

    await redisClient().flushall();
    await eventually(async () => expect((await workflow.get("/readyz")).status).toBe(503));
    await eventually(() => expect(workflow.output.stderr).toContain("exdate rebuild"));
    expect(await exdate(env, "rebuild")).toMatchObject({ code: 0 });
    await eventually(async () => expect((await workflow.get("/readyz")).status).toBe(200));

    for (const { child } of copies) child.kill("SIGTERM");
    for (const { finished } of copies) expect((await finished).code).toBe(0);
    const group = [
      "--bootstrap-server",
      servers().brokers,
      "--describe",
      "--state",
      "--group",
      `${prefix}workflow`,
    ];
    expect(await local(["tool", "consumer-groups", ...group])).toMatch(/Empty +0/);
  });

  it("keep a rehearsal and a replay off a prefix that has run live", async () => {
    const { env, open } = await deployment();
    await liveClock((await open()).store);
    const run = [
      "run",
      "examples/notices",
      "--market",
      "examples/market",
      "--out",
      scratchFolder(),
    ];
    for (const result of [
      await exdate({ ...env, ...rehearsal(60) }, "service", "notice-publisher"),
      await exdate(env, ...run, "--runtime", "cluster"),
    ]) {
      expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining("has run live") });
    }
  });

  it.skipIf(lacksShared())(
    "give the five real notices the same Final Notices as the embedded runtime",
    async () => {
      const { env } = await deployment({ partitions: 0 });
      const notices = readdirSync(shared("notices")).filter((name) => name.endsWith(".txt"));
      async function finalNotices(runtime: string) {
        const out = scratchFolder();
        const flags = ["--market", "examples/market", "--out", out, "--runtime", runtime];
        const { code, stderr } = await exdate(
          env,
          "run",
          ...notices.map((name) => shared(`notices/${name}`)),
          ...flags,
        );
        expect(code, stderr).toBe(0);
        const files = readdirSync(out, { recursive: true }).filter((path) =>
          path.includes("final-notice."),
        );
        return Object.fromEntries(
          files.map((path) => [path, readFileSync(join(out, path), "latin1")]),
        );
      }
      const embedded = await finalNotices("embedded");
      expect(Object.keys(embedded).filter((path) => path.endsWith(".json"))).toHaveLength(5);
      expect(await finalNotices("cluster")).toEqual(embedded);
    },
  );
});
