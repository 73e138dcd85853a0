import { describe } from "vitest";
import { deployment, lacksCluster } from "../support/cluster.ts";
import { archiveContract } from "./story.ts";

describe.skipIf(lacksCluster())("exdate archive, on Kafka and Redis", { timeout: 300_000 }, () => {
  archiveContract(async () => {
    const { open, env } = await deployment();
    return { runtime: await open(), env };
  });
});
