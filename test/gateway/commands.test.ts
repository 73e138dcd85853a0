import { join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { exdate, scratchFolder, startExdate } from "../support/exdate.ts";
import {
  clientOf,
  EDF,
  example,
  feed,
  ORANGE,
  orangeOrdersToCancel,
  rowsOf,
  tableOf,
} from "./desk.ts";

const PATIENCE = { timeout: 50_000 };

async function serve(...args: string[]) {
  const { child, output, finished } = startExdate(["serve", "--port", "0", ...args]);
  function stop(signal = "SIGTERM") {
    child.kill(signal);
    return finished;
  }
  onTestFinished(async () => void (await stop("SIGKILL")));
  await expect.poll(() => output.stdout + output.stderr, PATIENCE).toContain("exdate is at");
  return { ...clientOf(/http:\S+/.exec(output.stdout)[0]), stop };
}

/** On a busy machine the workflow may not have answered by the time that a submission is. */
async function onlyActionOf(server) {
  await expect.poll(async () => (await server.get("/v1/actions")).items, PATIENCE).toHaveLength(1);
  return (await server.get("/v1/actions")).items[0].actionId;
}

describe("exdate serve", { timeout: 180_000 }, () => {
  it("on the live clock, holds the EDF notice of 2017 and cancels nothing; tokens and a backup work beside it", async () => {
    const [data, copy] = ["data", "copy"].map((name) => join(scratchFolder(), name));
    const server = await serve("--data", data);
    await server.post("/v1/orders", tableOf("orders", EDF));
    await server.post("/v1/announcements", example("notices/edf-2017.txt"));
    const actionId = await onlyActionOf(server);
    await feed(server, EDF);
    const action = await server.get(`/v1/actions/${actionId}`);
    expect(action).toMatchObject({
      summary: {
        state: "announced",
        held: true,
        attention: { kind: "held", reason: "its cut-off, on 2017-03-07, has passed" },
      },
      cancelledOrders: 0,
    });
    const atStake = rowsOf("orders", EDF).filter(({ contract }) =>
      ["DF1", "DF3", "DF6", "DF8"].includes(contract),
    );
    expect(action.openOrders.reduce((sum, { count }) => sum + count, 0)).toBe(atStake.length);
    expect((await server.get(`/v1/shares/${EDF}/contracts/DF1/status`)).orders).toEqual({
      open: true,
    });

    const token = (
      await exdate("token", "create", "audit", "--role", "viewer", "--data", data)
    ).stdout.trim();
    const auditor = (url: string) => clientOf(url, { authorization: `Bearer ${token}` });
    expect((await server.call("GET", "/v1/actions")).status).toBe(401);
    expect(await auditor(server.url).get("/v1/session")).toMatchObject({
      name: "audit",
      clock: { kind: "live" },
    });

    expect((await exdate("backup", copy, "--data", data)).code).toBe(0);
    expect((await exdate("token", "revoke", "audit", "--data", data)).stderr).toContain(
      "the last one",
    );
    expect((await auditor(server.url).call("GET", "/v1/actions")).status).toBe(401);
    const [stopped, restored, listed] = await Promise.all([
      server.stop(),
      serve("--data", copy),
      exdate("token", "list", "--data", data, "--json"),
    ]);
    expect(stopped).toMatchObject({ code: 0, stderr: "" });
    expect(JSON.parse(listed.stdout)).toMatchObject([
      { name: "audit", role: "viewer", revokedAt: expect.any(String) },
    ]);
    expect((await auditor(restored.url).get(`/v1/actions/${actionId}`)).history).toEqual(
      action.history,
    );
  });

  it("twice on one folder, does each step once, and loses nothing that it answered when one is killed", async () => {
    const args = ["--data", scratchFolder(), "--rehearse-from", "2021-06-14T19:00:00+02:00"];
    const both = await Promise.all([serve(...args), serve(...args)]);
    await Promise.all(
      both.map((each) => each.post("/v1/announcements", example("notices/orange-2021.txt"))),
    );
    await Promise.all(both.map((each) => feed(each, ORANGE)));
    const action = `/v1/actions/${await onlyActionOf(both[0])}`;
    await both[0].post(`${action}/decisions`, { kind: "release", reason: "It came a little late" });
    await both[0].stop("SIGKILL");

    const orders = () => both[1].get(`${action}/cancelled-orders?limit=1000`);
    await expect
      .poll(async () => (await both[1].get(action)).summary.ratio, PATIENCE)
      .toEqual({ value: "0.98029557", indicative: false });
    const ids = (await orders()).items.map(({ order }) => order.orderId);
    expect(ids.sort()).toEqual(
      orangeOrdersToCancel()
        .map((row) => row.order_id)
        .sort(),
    );
    const { history, versions } = await both[1].get(action);
    expect(history.filter(({ previousState }) => previousState).map(({ state }) => state)).toEqual([
      "effectiveDatePending",
      "orderCancellation",
      "adjustmentComputed",
      "finalNoticePublished",
    ]);
    expect(versions).toHaveLength(1);
  });

  it("--demo opens with actions in different states, on a marked rehearsal clock", async () => {
    const [demo, misused] = await Promise.all([
      serve("--demo"),
      exdate("serve", "--demo", "--data", "live"),
    ]);
    expect(misused).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("cannot take --data"),
    });
    expect(await demo.get("/v1/session")).toMatchObject({
      clock: { kind: "rehearsal" },
      banner: expect.stringContaining("made up"),
    });
    const { attention, upcoming, counts } = await demo.get("/v1/today");
    expect(attention.map(({ company, attention }) => [company, attention.kind])).toEqual([
      ["Elis", "held"],
      ["Orange SA", "approval"],
      ["TF1", "waiting"],
    ]);
    expect([upcoming[0].company, counts.finalNoticePublished]).toEqual(["EDF", 3]);
    await demo.post(`/v1/actions/${attention[1].actionId}/decisions`, {
      kind: "approve",
      reason: "Checked",
    });
    await expect
      .poll(async () => (await demo.get("/v1/today")).counts.finalNoticePublished, PATIENCE)
      .toBe(4);
  });
});
