import { publish } from "@exdate/runtime";
import { describe, expect, it } from "vitest";
import { announcement, book, isinOf, marketData, RATIO, rehearsal } from "../cluster/market.ts";
import { distinct, eventually, serviceProcess, until, watch } from "../cluster/processes.ts";
import { deployment, lacksCluster, redisClient } from "../support/cluster.ts";
import { startExdate } from "../support/exdate.ts";
import { lacksRelease, RELEASE } from "../support/release.ts";
import { expectEachPhaseToFinish, leaveInEachPhase } from "./phases.ts";

const SERVICES = ["workflow", "order-book-purge", "notice-publisher"];

describe.skipIf(lacksCluster() || lacksRelease())("services of release 0.1.0", () => {
  it("leave an action in each phase, and today's finish each once", async () => {
    const { env, settings, open } = await deployment({ partitions: 0 });
    const createTopics = (command?) =>
      startExdate(["topics", "create", "--partitions", "2"], { env, command }).finished;
    expect(await createTopics(RELEASE)).toMatchObject({ code: 0 });
    await leaveInEachPhase({ settings });
    expect(await createTopics()).toMatchObject({ code: 0 });
    await expectEachPhaseToFinish(await open());
  }, 300_000);

  it("stop changing anything once a new copy starts, and lose nothing", {
    timeout: 600_000,
  }, async () => {
    const { bus, env: settings, prefix } = await deployment({ partitions: 0 });
    const env = { ...settings, ...rehearsal(12), EXDATE_RUNTIME: "cluster" };
    const run = (command, ...args) => startExdate(args, { env, command }).finished;
    await run(RELEASE, "topics", "create", "--partitions", "2");
    // Only on topics that the release has.
    const seen = watch(bus, [
      "action-changed",
      "purge-confirmed",
      "adjustment-computed",
      "adjustment-published",
      "reentries-priced",
      "dead-lettered",
    ]);
    const shares = (name) => new Set(seen(name).map(({ data }) => data.isin));
    const [before, during] = [isinOf(0), isinOf(1)];
    await publish(bus, [...book(before), announcement(before)]);
    const old = SERVICES.map((name) => serviceProcess(name, env, RELEASE));
    await until(() => shares("purge-confirmed").has(before));

    expect((await run(undefined, "service", "workflow")).stderr).toMatch(/exdate topics create/);
    await run(undefined, "topics", "create");
    expect((await run(undefined, "status")).stdout).toContain(before);
    expect(await redisClient().hget(`${prefix}{0}:store`, "format")).toBe("1");

    const publisher = serviceProcess("notice-publisher", env);
    await until(() => publisher.logged("started").length > 0);
    // The old workflow holds every partition, and would send the second to the dead letters.
    await publish(bus, [...marketData(before), announcement(during, { conditional: true })]);
    for (const copy of old) {
      await eventually(() => expect(copy.output.stderr).toMatch(/has format 2.*upgrade it/));
      expect((await copy.get("/readyz")).status).toBe(503);
    }
    for (const command of ["status", "rebuild"])
      expect((await run(RELEASE, command)).stderr).toMatch(/has format 2/);
    expect(seen("adjustment-computed")).toEqual([]);

    for (const { child } of old) child.kill("SIGTERM");
    await Promise.all(old.map(({ finished }) => finished));
    for (const name of SERVICES.slice(0, 2)) serviceProcess(name, env);
    await until(() => shares("action-changed").has(during) && shares("reentries-priced").size > 0);
    expect(distinct(seen("adjustment-published"))).toMatchObject([
      { data: { isin: before, finalNotice: { ratio: RATIO } } },
    ]);
    expect(seen("dead-lettered")).toEqual([]);
  });
});
