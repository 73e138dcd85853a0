import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gateway } from "@exdate/gateway";
import { openEmbedded } from "@exdate/runtime/embedded";
import { workflow } from "@exdate/workflow";
import { expect, it } from "vitest";
import { expiryOf } from "../../packages/cli/src/commands/token/expiry.ts";
import { example, ORANGE_MORNING, serverOf } from "../gateway/desk.ts";
import { exdate, scratchFolder } from "../support/exdate.ts";
import { replayOf } from "../support/replay.ts";

it("exdate submit keeps each file, and what the terms were typed from", {
  timeout: 120_000,
}, async () => {
  const data = scratchFolder();
  const world = await replayOf([workflow(), gateway()], ORANGE_MORNING, openEmbedded(data));
  const { api } = await serverOf(world);
  const notice = example("notices/edf-2017.txt");
  const typed = join(data, "terms.json");
  const { reading } = await api.post("/v1/announcements?dryRun=true", notice);
  writeFileSync(typed, JSON.stringify(reading.data));

  const submit = (...args: string[]) =>
    exdate("submit", ...args, "--by", "day-desk", "--data", data);
  await submit(typed, "--original", "examples/notices/edf-2017.txt");
  await submit("examples/iso/orange-special.mt564", "--currency", "EUR");
  await world.replay.settle();

  const kept = (await api.get("/v1/actions")).items.map(async ({ actionId, notice: number }) => {
    const path = `/v1/actions/${actionId}/sources/${encodeURIComponent(number)}/document`;
    return (await api.call("GET", path)).bytes;
  });
  expect(await Promise.all(kept)).toEqual([example("iso/orange-special.mt564"), notice]);
});

it("reads when a token expires, and guesses at nothing", () => {
  const now = Date.parse("2026-01-01T10:00:00Z");
  expect(
    ["90d", "12h", "2026-01-01", "2026-02-01T09:00:00+01:00"].map((when) => expiryOf(when, now)),
  ).toEqual([
    "2026-04-01T10:00:00.000Z",
    "2026-01-01T22:00:00.000Z",
    "2026-01-01T23:59:59.999Z",
    "2026-02-01T08:00:00.000Z",
  ]);
  for (const when of ["90", "0d", "01/02/2026", "2026-02-30", "2025-12-31"])
    expect(() => expiryOf(when, now), when).toThrow("--expires");
});
