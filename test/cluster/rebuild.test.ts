import { openEmbedded } from "@exdate/runtime/embedded";
import { describe, expect, it, onTestFinished } from "vitest";
import { deployment, lacksCluster, redisClient } from "../support/cluster.ts";
import { startExdate } from "../support/exdate.ts";
import { firstHalf, secondHalf } from "./halves.ts";

describe.skipIf(lacksCluster())("exdate rebuild", () => {
  it("lets actions in every state end as they would have, with nothing sent twice", {
    timeout: 300_000,
  }, async () => {
    const undisturbed = openEmbedded();
    onTestFinished(() => undisturbed.close());
    await firstHalf(undisturbed);
    const expected = await secondHalf(undisturbed);
    expect(expected.states).toEqual([...Array(5).fill("finalNoticePublished"), "withdrawn"]);

    const { open, env } = await deployment();
    const exdate = (...args: string[]) => startExdate(args, { env }).finished;
    await firstHalf(await open());
    await redisClient().flushall();
    const refusal = /is empty, but the topics show earlier work: run `exdate rebuild`/;
    expect(await exdate("service", "notice-publisher")).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(refusal),
    });
    expect(await exdate("rebuild")).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("Redis is rebuilt"),
    });
    expect(await secondHalf(await open())).toEqual(expected);
  });
});
