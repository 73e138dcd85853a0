import { join } from "node:path";
import { publish, readEvents } from "@exdate/runtime";
import { openEmbedded } from "@exdate/runtime/embedded";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { announcement, isinOf, rehearsal } from "../cluster/market.ts";
import { PATIENCE, serving } from "../runtime/serving.ts";
import { all } from "../support/cluster.ts";
import { exdate, scratchFolder, startExdate } from "../support/exdate.ts";
import { lacksRelease, RELEASE } from "../support/release.ts";
import { expectEachPhaseToFinish, leaveInEachPhase } from "./phases.ts";

const release = (...args: string[]) => startExdate(args, { command: RELEASE }).finished;

describe.skipIf(lacksRelease())("an embedded store that release 0.1.0 is serving", () => {
  it("is left to it by commands that read, and taken from it by the first write", async () => {
    const [folder, env] = [scratchFolder(), rehearsal(36_000)];
    const old = await serving(folder, { command: RELEASE, env });
    await old.post("/v1/announcements", announcement(isinOf(0)).data);
    await vi.waitFor(
      async () => expect((await exdate("status", "--data", folder)).stdout).toContain(isinOf(0)),
      PATIENCE,
    );
    const copy = join(scratchFolder(), "copy");
    expect(await exdate("backup", copy, "--data", folder)).toMatchObject({ code: 0 });
    expect((await release("status", "--data", copy)).stdout).toContain(isinOf(0));
    expect((await old.get("/v1/actions")).status).toBe(200);

    // The release would send this to the dead letters.
    const { bus, close } = openEmbedded(folder);
    onTestFinished(close);
    const conditional = announcement(isinOf(1), { conditional: true });
    expect(conditional.type).toBe("exdate.announced.v2");
    await publish(bus, [conditional]);
    await vi.waitFor(async () => expect((await old.get("/healthz")).status).toBe(503), PATIENCE);
    expect((await old.get("/v1/actions")).status).toBe(503);
    expect((await release("status", "--data", folder)).stderr).toMatch(/has format 2/);

    const { get } = await serving(folder, { env });
    await vi.waitFor(async () => {
      const { items } = await (await get("/v1/actions")).json();
      expect(items.map(({ isin }) => isin).sort()).toEqual([isinOf(0), isinOf(1)]);
    }, PATIENCE);
    expect(await all(readEvents(bus, ["dead-lettered"]))).toEqual([]);
  }, 180_000);
});

describe.skipIf(lacksRelease())("an embedded store that release 0.1.0 wrote", () => {
  it("opens with an action in each phase, and finishes each once", async () => {
    const folder = scratchFolder();
    await leaveInEachPhase({ folder });
    const runtime = openEmbedded(folder);
    onTestFinished(() => runtime.close());
    await expectEachPhaseToFinish(runtime);
  }, 180_000);
});
