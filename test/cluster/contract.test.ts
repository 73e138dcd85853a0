import { openCluster } from "@exdate/runtime/cluster";
import { Redis } from "ioredis";
import Broker from "kafkajs/src/broker/index.js";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { runtimeContract } from "../runtime/contract.ts";
import { countsOfOneLifecycle, expectTheDesignsCounts } from "../runtime/counts.ts";
import { deployment, lacksCluster } from "../support/cluster.ts";
import { silent } from "../support/replay.ts";

describe.skipIf(lacksCluster())("the cluster runtime", () => {
  runtimeContract(async () => (await deployment()).open());

  it("keeps one lifecycle within its counts", async () => {
    const { settings } = await deployment({ partitions: 1 });
    const runtime = await openCluster(settings, { log: silent });
    const commands = vi.spyOn(Redis.prototype, "sendCommand");
    const writes = vi.spyOn(Broker.prototype, "produce");
    onTestFinished(() => void vi.restoreAllMocks());
    const counts = await countsOfOneLifecycle(runtime, () => ({
      // Looking for timers goes with the time that passes, not with the lifecycles.
      redisTrips: commands.mock.calls.filter(([{ args }]) => !args.includes("WITHSCORES")).length,
      kafkaWrites: writes.mock.calls.length,
    }));
    expectTheDesignsCounts(counts);
    // A commit is opened, written, logged and closed; its entry, its events and a mark are sent.
    expect(counts.redisTrips).toBeLessThanOrEqual(11 * 4 + 6);
    expect(counts.kafkaWrites).toBeLessThanOrEqual(11 * 3 + 3);
  });
});
