import { rebuildCluster } from "@exdate/runtime/cluster";
import { describe, it } from "vitest";
import { deployment, lacksCluster, redisClient } from "../support/cluster.ts";
import { silent } from "../support/replay.ts";
import { expectToFinish, FORMATS, linesOf } from "./fixtures.ts";
import { writeFixtures } from "./write.ts";

const NEW_FORMAT = process.env.EXDATE_TEST_WRITE_FORMAT;
if (NEW_FORMAT) it(`writes format ${NEW_FORMAT}`, () => writeFixtures(`format-${NEW_FORMAT}`));

describe.skipIf(lacksCluster()).each(FORMATS)("%s", (format) => {
  async function withChangelog() {
    const cluster = await deployment();
    const changelog = linesOf(format, "changelog.jsonl.gz");
    await cluster.bus.send(
      changelog.map(({ key, value }) => ({
        topic: "changelog",
        key,
        value: Buffer.from(value, "base64"),
      })),
    );
    return cluster;
  }

  it("Redis opens, and its actions go on from every state", async () => {
    const [{ open, prefix }, redis] = [await withChangelog(), redisClient()];
    for (const { key, dump } of linesOf(format, "redis.jsonl.gz")) {
      await redis.restore(prefix + key, 0, Buffer.from(dump, "base64"));
    }
    await expectToFinish(await open(), { hasEarlierEvents: false });
  });

  it("the changelog rebuilds Redis, with the same outcome", async () => {
    const { open, settings } = await withChangelog();
    await rebuildCluster(settings, silent);
    await expectToFinish(await open(), { hasEarlierEvents: false });
  });
});
