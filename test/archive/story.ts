import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { gateway } from "@exdate/gateway";
import { noticePublisher } from "@exdate/notice-publisher";
import { orderBookPurge } from "@exdate/order-book-purge";
import { listActions, workflow } from "@exdate/workflow";
import { expect, it } from "vitest";
import { announcement, book, event, isinOf, marketData, order, RATIO } from "../cluster/market.ts";
import { serverOf } from "../gateway/desk.ts";
import { snapshot } from "../lifecycle/desk.ts";
import { scratchFolder, startExdate } from "../support/exdate.ts";
import { replayOf } from "../support/replay.ts";

export const [PUBLISHED, WITHDRAWN, UNPAID, LATER] = [0, 1, 2, 3].map(isinOf);
export const BEFORE = ["--before", "2021-07-01"];
const SERVICES = () => [workflow(), orderBookPurge(), noticePublisher(), gateway()];

/** The day's series on the new terms: 10.00 × 0.98029557 is 9.80, and 100 ÷ 0.98029557 is 102. */
function adjustedSnapshot(isin: string, date: string) {
  const { series, ...rest } = snapshot({}, "10.00", "102");
  const adjusted = series.map((each) => (each.strike ? { ...each, strike: "9.80" } : each));
  return event("snapshot-taken", { ...rest, series: adjusted, isin, date }, `${isin}/${date}`);
}

/** Four shares in June 2021: two finished, one whose margin is still due, and one for December. */
export async function june(runtime) {
  const engine = await replayOf(SERVICES(), "2021-06-14T10:00:00Z", runtime);
  const send = (events) => engine.replay.publish(events).then(engine.replay.settle);
  await send([PUBLISHED, UNPAID].flatMap((isin) => [...book(isin), ...marketData(isin)]));
  await send([PUBLISHED, WITHDRAWN, UNPAID].map((isin) => announcement(isin)));
  await send([announcement(LATER, { effectiveDate: "2021-12-15" })]);
  await send([event("withdrawn", { isin: WITHDRAWN, notice: `N-${WITHDRAWN}` })]);
  await engine.advanceTo("2021-06-15T18:00:00Z");
  await send([adjustedSnapshot(PUBLISHED, "2021-06-15")]);
  await engine.advanceTo("2021-08-02T08:00:00Z");
  const actions = (isin?: string) => listActions(engine.replay.host("workflow"), isin);
  return { ...engine, send, actions, actionId: (await actions(PUBLISHED))[0].actionId };
}

/** Every row of every service, as `service table:key` and JSON. */
export async function everyRow({ store }) {
  const range = { above: "", below: "~", limit: undefined, reverse: false };
  const rows = [];
  for (const { name: service } of SERVICES())
    for (const scope of await store.scopes(service))
      for (const [key, json] of await store.scan({ service, scope }, range))
        rows.push({ name: `${service} ${key}`, scope, json });
  return rows;
}

/** What `exdate archive` must do on every runtime. `open` gives a new one, and how to reach it. */
export function archiveContract(open) {
  async function archived() {
    const { runtime, env } = await open();
    const engine = await june(runtime);
    const to = join(scratchFolder(), "archive");
    const exdate = (...args: string[]) => startExdate(args, { env }).finished;
    const before = { rows: await everyRow(engine), events: await engine.events(...OF_AN_ACTION) };
    const result = await exdate("archive", ...BEFORE, "--to", to);
    return { ...engine, to, exdate, before, result };
  }

  it("moves finished actions to files that verify and read back", async () => {
    const { to, exdate, before, result, actionId, ...engine } = await archived();
    expect(result).toMatchObject({ code: 0, stdout: expect.stringContaining("Moved 2 actions") });
    expect(result.stderr).toMatch(
      /^warning: N-FR0000000036 .* stays: it waits for the effective.*\n$/,
    );
    expect((await engine.actions()).map(({ isin }) => isin)).toEqual([UNPAID, LATER]);

    expect((await exdate("archive", "verify", to)).stdout).toContain("2 actions, each as it was");
    const folder = join(to, actionId);
    expect(spawnSync("sha256sum", ["-c", "SHA256SUMS"], { cwd: folder }).status).toBe(0);
    expect((await exdate("verify", join(folder, "final-notice-v1.json"))).stdout).toContain(RATIO);
    const shown = (...flags) => exdate("archive", "show", to, `N-${PUBLISHED}`, ...flags);
    expect((await shown()).stdout).toContain(`the Final Notice is published, with ratio ${RATIO}`);
    const lines = async (flag) =>
      (await shown(flag)).stdout
        .trim()
        .split("\n")
        .map((each) => JSON.parse(each));
    const own = before.events.filter(({ data }) => data.isin === PUBLISHED);
    expect(await lines("--events")).toEqual(expect.arrayContaining(own));

    // Whatever row has gone is in the files, and these are all that still name the action.
    const left = await everyRow(engine);
    const filed = new Map(
      (await lines("--rows")).map((row) => [`${row.service} ${row.table}:${row.key}`, row.value]),
    );
    const namesIt = ({ name, json }) => `${name} ${json}`.includes(actionId);
    const gone = before.rows.filter(
      (row) => namesIt(row) && !left.some(({ name }) => name === row.name),
    );
    expect(gone.length).toBeGreaterThan(15);
    for (const { name, json } of gone.filter(({ name }) => !name.startsWith("gateway indexes")))
      expect(filed.get(name), name).toEqual(JSON.parse(json));
    expect([...new Set(left.filter(namesIt).map(({ name }) => name.split(":")[0]))]).toEqual([
      ...["workflow actions", "workflow results", "order-book-purge closures"],
      ...["notice-publisher final-notices", "gateway closures", "gateway notices"],
      ...["gateway series-pages", "gateway actions", "gateway feed", "gateway indexes"],
    ]);
    const ofShare = left.filter(({ scope }) => scope === PUBLISHED).map(({ json }) => json);
    expect(ofShare.join()).not.toMatch(/"long"|"short"/);

    const { api } = await serverOf(engine);
    expect((await api.get("/v1/actions")).items.map(({ isin }) => isin)).toEqual([LATER, UNPAID]);
    expect((await api.get(`/v1/actions?isin=${PUBLISHED}`)).items).toEqual([]);
    expect((await api.call("GET", `/v1/actions/${actionId}`)).text).toContain("is archived");
    expect((await api.get(`/v1/shares/${PUBLISHED}/adjustments`)).cumulativeRatio).toBe(RATIO);
    expect((await exdate("archive", ...BEFORE, "--to", to)).stdout).toContain("Moved 0 actions");
  });

  it("does nothing twice, whatever is sent again, and still checks the next snapshot", async () => {
    const { before, send, sent, actions, advanceTo, actionId } = await archived();
    const isin = PUBLISHED;
    const count = async (name) => (await sent(name)).filter((data) => data.isin === isin).length;
    const counts = () => Promise.all(["adjustment-published", "orders-cancelled"].map(count));
    await send([
      event(
        "orders-entered",
        { isin, orders: [{ ...order("new"), enteredAt: "2021-08-02T07:00:00Z" }] },
        "new",
      ),
    ]);
    const untouched = await counts();

    // Under new ids, as they would be once the inbox has forgotten them.
    const again = [...before.events.filter(({ data }) => data.isin === isin), ...marketData(isin)];
    const inputs = again.filter(({ type }) =>
      /announced|requested|computed|reported|taken/.test(type),
    );
    await send(inputs.map((each) => ({ ...each, id: `again/${each.id}` })));
    const announce = (changes) => send([{ ...announcement(isin, changes), id: changes.notice }]);
    await announce({ notice: "OTHER SOURCE" });
    await announce({ notice: "N2", replaces: `N-${isin}`, effectiveDate: "2021-09-15" });
    await announce({ notice: "N3", replaces: "N2", effectiveDate: "2021-11-15" });
    await send([event("withdrawn", { isin, notice: "N3" })]);
    await send([event("decided", { isin, actionId, kind: "withdraw", by: "me", reason: "why" })]);
    await advanceTo("2021-12-01T00:00:00Z");

    expect(await actions(isin)).toEqual([]);
    expect(await counts()).toEqual(untouched);
    expect(await sent("dead-lettered")).toEqual([]);
    const alerts = (await sent("alert-raised")).filter((data) => data.isin === isin);
    expect(alerts.filter(({ message }) => /archived, so nothing is/.test(message))).toHaveLength(4);
    expect((await sent("decision-answered")).at(-1).refusal).toMatch(/is archived/);

    // A new event, whose snapshot still has the terms from before the archived adjustment.
    const split = { type: "split", oldShares: "1", newShares: "2" };
    await announce({ notice: "SPLIT", terms: split, effectiveDate: "2021-12-10" });
    const date = "2021-12-09";
    await send(
      marketData(isin).map((each) => ({
        ...each,
        id: `${each.id}/${date}`,
        data: { ...each.data, date },
      })),
    );
    await advanceTo("2021-12-09T20:00:00Z");
    expect((await actions(isin))[0].holds).toMatchObject([
      { check: "old-terms", reason: expect.stringContaining(`N-${isin} gave it the lot size 102`) },
    ]);
  });
}

const OF_AN_ACTION = [
  ...["announced", "action-changed", "cancellation-requested", "orders-cancelled"],
  ...["adjustment-computed", "adjustment-published", "payments-computed", "reentries-priced"],
];
