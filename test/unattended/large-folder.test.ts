import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { CUT_OFF, RATIO } from "../bench/data.ts";
import { lifecycles } from "../bench/lifecycles.ts";
import { clientOf } from "../gateway/desk.ts";
import { scratchFolder, startExdate } from "../support/exdate.ts";

/** Past the sizes that the outbox and the API write on the event loop. */
const SERIES = 700;
const until = (test: () => unknown) => vi.waitUntil(test, { timeout: 50_000, interval: 20 });

it("writes a large folder and a large download in the built command's threads, and then stops", async () => {
  const [data, outbox] = [scratchFolder(), scratchFolder()];
  await lifecycles({ folder: data, actions: 1, series: SERIES });
  const { child, output, finished } = startExdate([
    ...["serve", "--data", data, "--outbox", outbox, "--port", "0"],
    ...["--rehearse-from", new Date(CUT_OFF).toISOString()],
  ]);
  onTestFinished(() => void child.kill("SIGKILL"));
  const file = (name: string) => readFileSync(join(outbox, "BENCH-0", name), "utf8");
  await until(() => existsSync(join(outbox, "BENCH-0")));
  const { ratio, series } = JSON.parse(file("final-notice.json"));
  expect([ratio, series.length]).toEqual([RATIO, SERIES]);
  expect(file("cancelled-orders.csv").trim().split("\n")).toHaveLength(1 + 20);

  const api = clientOf(/http:\S+/.exec(output.stdout)[0].replace(/\/$/, ""));
  const [{ actionId }] = (await api.get("/v1/actions")).items;
  expect(await api.get(`/v1/actions/${actionId}/final-notice.html`)).toBe(
    file("final-notice.html"),
  );
  child.kill();
  expect((await finished).code).toBe(0);
});
