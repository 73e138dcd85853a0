import { randomBytes } from "node:crypto";
import { gateway, startServer } from "@exdate/gateway";
import { liveClock, startService } from "@exdate/runtime";
import { workflow } from "@exdate/workflow";
import { describe, expect, it, onTestFinished } from "vitest";
import { clientOf, example, formOf } from "../gateway/desk.ts";
import { deployment, lacksCluster } from "../support/cluster.ts";
import { silent } from "../support/replay.ts";
import { openProvider, settingsFor, visitor } from "./provider.ts";

const HOME = "https://exdate.example";
const PATIENCE = { timeout: 120_000, interval: 500 };

describe.skipIf(lacksCluster())("two copies of the gateway, on Kafka and Redis", () => {
  it("share sessions, documents and one audit trail", { timeout: 300_000 }, async () => {
    const { open } = await deployment();
    const provider = await openProvider({ "day-desk": { roles: ["operator"] } });
    await provider.serve(HOME);
    async function start(service) {
      const runtime = await open();
      const clock = await liveClock(runtime.store);
      const running = await startService(service, { ...runtime, clock, log: silent });
      onTestFinished(() => running.stop());
      return running;
    }
    async function copy() {
      const options = { address: "127.0.0.1", port: 0, publicUrl: HOME };
      const signOn = settingsFor(provider.issuer);
      const server = await startServer(await start(gateway()), { ...options, signOn });
      onTestFinished(() => server.stop());
      return server.url;
    }
    await start(workflow());
    const urls = await Promise.all([copy(), copy()]);

    const browser = visitor();
    await browser.visit((await browser.logIn(urls[0], "day-desk")).replace(HOME, urls[1]));
    const [one, other] = urls.map((url) =>
      clientOf(url, { cookie: browser.cookie(), origin: HOME }),
    );
    const notice = example("notices/orange-2021.txt");
    const { reading } = await one.post("/v1/announcements?dryRun=true", notice);
    // Larger than a message, so it travels in parts.
    const original = randomBytes(2_000_000);
    await one.post(
      "/v1/announcements",
      formOf({ announcement: JSON.stringify(reading.data), original }),
    );

    const trail = async () => (await other.get("/v1/audit?person=day-desk")).items;
    await expect
      .poll(async () => (await trail()).map(({ what }) => what.split(" ")[0]).sort(), PATIENCE)
      .toEqual(["Announcement", "Document", "Document", "Signed"]);
    await expect.poll(async () => (await other.get("/v1/actions")).items, PATIENCE).toHaveLength(1);
    const [{ actionId }] = (await other.get("/v1/actions")).items;
    const { bytes } = await other.call(
      "GET",
      `/v1/actions/${actionId}/sources/CA210218DE/document`,
    );
    expect(bytes.equals(original)).toBe(true);

    await other.call("DELETE", "/v1/session");
    expect((await one.call("GET", "/v1/today")).status).toBe(401);
  });
});
