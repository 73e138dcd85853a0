import { openEmbedded } from "@exdate/runtime/embedded";
import { describe, expect, it } from "vitest";
import { deployment, lacksCluster } from "../support/cluster.ts";
import { scratchFolder, startExdate } from "../support/exdate.ts";
import { replayOf } from "../support/replay.ts";
import { isinOf } from "./market.ts";

async function embedded() {
  const folder = scratchFolder();
  return { runtime: openEmbedded(folder), env: { EXDATE_DATA: folder } };
}

async function cluster() {
  const { open, env } = await deployment();
  return {
    runtime: await open(),
    env: { ...env, EXDATE_RUNTIME: "cluster", EXDATE_REDIS_URL: "" },
  };
}

describe.skipIf(lacksCluster())("exdate dead-letters", { timeout: 300_000 }, () => {
  it.each(Object.entries({ embedded, cluster }))(
    "lists a message of 2 MB that failed, and sends it again: %s",
    async (_name, open) => {
      const { runtime, env } = await open();
      const exdate = (...args: string[]) =>
        startExdate(["dead-letters", ...args], { env }).finished;
      let isMended = false;
      const handled = [];
      const service = {
        name: "fussy",
        reads: ["document-submitted", "withdrawn"],
        async onEvent({ data }) {
          if (!isMended) throw new Error("not \u001b[31myet");
          handled.push(data.content?.length ?? data.notice);
        },
      };
      const engine = await replayOf([service], "2021-06-14T08:00:00Z", runtime);
      await engine.send("document-submitted", { content: "AAAA".repeat(500_000) });
      await engine.advanceTo("2021-06-14T09:00:00Z");
      await engine.send("withdrawn", { isin: isinOf(0), notice: "N1" });

      const { stdout } = await exdate("list");
      const ids = [...stdout.matchAll(/^(\w{10}) .* fussy +announcements .* not \[31myet$/gm)].map(
        ([, id]) => id,
      );
      expect(ids).toHaveLength(2);

      isMended = true;
      expect(await exdate("resend", ...ids, "mistyped")).toMatchObject({ code: 1, stdout: "" });
      expect(await exdate("resend", ...ids)).toMatchObject({ code: 0 });
      await engine.replay.settle();
      expect(handled.sort()).toEqual([2_000_000, "N1"]);
    },
  );
});
