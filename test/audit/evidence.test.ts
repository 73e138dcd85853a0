import { createHash, randomBytes } from "node:crypto";
import { createToken, revokeToken } from "@exdate/gateway";
import { parse } from "csv-parse/sync";
import { describe, expect, it } from "vitest";
import {
  EDF,
  example,
  feed,
  formOf,
  ORANGE,
  ORANGE_CUT_OFF,
  openDesk,
  rowsOf,
  runOrange,
  tableOf,
} from "../gateway/desk.ts";

const NOTICE = example("notices/orange-2021.txt");
const NUMBER = "CA210218DE";
const APPROVAL = { kind: "approve", reason: "Checked against the notice" };
const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");
const cents = (amount: string) => Math.round(Number(amount) * 100);

async function submit(api, body, query = "") {
  return `/v1/actions/${(await api.post(`/v1/announcements${query}`, body)).actionId}`;
}

describe("a document", () => {
  it("comes back byte for byte, as a download that no browser draws", async () => {
    const { api } = await openDesk();
    const page = `<!doctype html><script>alert(1)</script><pre>${NOTICE}</pre>`;
    const bytes = Buffer.from(`\ufeff${page.replaceAll("\n", "\r\n")}`, "utf16le");
    const action = await submit(api, bytes, `?file=${encodeURIComponent('../é".svg')}`);
    for (const path of [`${action}/sources/${NUMBER}/document`, `/v1/documents/${sha256(bytes)}`]) {
      const answer = await api.call("GET", path, undefined, { accept: "text/html" });
      expect(answer.bytes).toEqual(bytes);
      expect(Object.fromEntries(answer.headers)).toMatchObject({
        "content-type": "application/octet-stream",
        "content-disposition": 'attachment; filename="__.svg.txt"',
        "x-content-type-options": "nosniff",
        "content-security-policy": expect.stringMatching(/^default-src 'none'.*sandbox$/),
      });
    }
    expect((await api.get(`${action}/sources/${NUMBER}/text`)).text).toContain(ORANGE);
    expect((await api.call("GET", `${action}/sources/OTHER/document`)).json.detail).toContain(
      NUMBER,
    );
  });

  it("is kept from the topic too, and an ISO event id stands for the message that counts", async () => {
    const desk = await openDesk();
    const [first, second, last] = ["", "-replacement", "-cancellation"].map((part) =>
      example(`iso/orange-special${part}.mt564`),
    );
    const send = (bytes) =>
      desk.send(
        "document-submitted",
        { content: bytes.toString("base64") },
        { author: "custodian" },
      );
    for (const bytes of [first, second, first]) await send(bytes);
    const [{ actionId, notice }] = (await desk.api.get("/v1/actions")).items;
    const path = `/v1/actions/${actionId}/sources/${encodeURIComponent(notice)}/document`;
    await send(last);

    const { documents } = await desk.api.get(`/v1/actions/${actionId}/evidence`);
    expect(documents.map((each) => [each.sha256, each.by])).toEqual(
      [second, first, last].map((bytes) => [sha256(bytes), "custodian"]),
    );
    expect((await desk.api.call("GET", path)).bytes).toEqual(second);
    expect((await desk.api.call("GET", `${path}?sha256=${sha256(last)}`)).bytes).toEqual(last);
  });

  it("is kept with the terms that were typed from it, even a large scan", async () => {
    const { api } = await openDesk();
    const { reading } = await api.post("/v1/announcements?dryRun=true", NOTICE);
    const scan = Buffer.concat([Buffer.from("%PDF-1.4\n"), randomBytes(1_500_001)]);
    const action = await submit(
      api,
      formOf({ announcement: JSON.stringify(reading.data), original: scan }),
    );
    expect((await api.get(`${action}/evidence`)).documents).toMatchObject([
      { typed: true, size: scan.length },
      { name: "announcement.csv" },
    ]);
    expect(sha256((await api.call("GET", `${action}/sources/${NUMBER}/document`)).bytes)).toBe(
      sha256(scan),
    );
  });

  it("is not kept by a dry run, and can be added to terms that came without one", async () => {
    const desk = await openDesk();
    const { reading } = await desk.api.post("/v1/announcements?dryRun=true", NOTICE);
    await desk.send("announced", reading.data);
    const [{ actionId }] = (await desk.api.get("/v1/actions")).items;
    const fetched = () =>
      desk.api.call("GET", `/v1/actions/${actionId}/sources/${NUMBER}/document`);
    expect((await fetched()).json).toMatchObject({ status: 404, detail: /came with no document/ });
    await submit(desk.api, NOTICE);
    expect((await fetched()).bytes).toEqual(NOTICE);
  });
});

describe("an approver's evidence", () => {
  it("shows the senders, the checks, and the very payments that approval then releases", async () => {
    const desk = await openDesk({ settings: { approvePublication: true } });
    const action = await submit(desk.named("day-desk"), NOTICE);
    await feed(desk.named("clearing"), ORANGE);
    await desk.advanceTo(ORANGE_CUT_OFF);
    const { documents, results, payments } = await desk.api.get(`${action}/evidence`);
    expect(documents).toMatchObject([{ by: "day-desk", sha256: sha256(NOTICE) }]);
    expect(results).toMatchObject({
      ...{ standing: "unapproved", cumPrice: "10.45", ratio: "0.98029557" },
      close: { date: "2021-06-14", by: "clearing" },
      previousClose: { date: "2021-06-11", close: "10.42" },
      snapshot: { by: "clearing" },
    });
    expect(
      Object.fromEntries(results.checks.map((each) => [each.check, each.outcome])),
    ).toMatchObject({
      "price-jump": "passed",
      "close-against-futures": "passed",
      "offer-price": "not-made",
      "old-terms": "not-made",
    });

    const refusalFor = async (name) =>
      (await desk.named(name).get(action)).decisions.find(({ kind }) => kind === "approve").refusal;
    expect(await refusalFor("Clearing")).toMatch(/^Clearing sent the market data/);
    expect(await refusalFor("day-desk")).toMatch(/^day-desk is its author/);
    expect(await refusalFor("night-desk")).toBeUndefined();

    const lines = (await desk.api.get(`${action}/evidence/payments?limit=1000`)).items;
    expect((await desk.api.get(`${action}/payments`)).total).toBe(0);
    await desk.named("night-desk").post(`${action}/decisions`, APPROVAL);
    const paid = (await desk.api.get(`${action}/payments?limit=1000`)).items;
    expect(paid).toEqual(lines);
    const held = rowsOf("positions", ORANGE).filter(({ right }) => right);
    expect(paid).toHaveLength(held.length);

    const nets = {};
    for (const { account, amount } of paid) nets[account] = (nets[account] ?? 0) + cents(amount);
    const [{ accounts, received }] = payments;
    expect(Object.fromEntries(accounts.map((each) => [each.account, cents(each.amount)]))).toEqual(
      nets,
    );
    expect(cents(received)).toBe(
      Object.values(nets).reduce((sum, net) => sum + Math.max(net, 0), 0),
    );
    expect(await desk.api.get(`${action}/evidence`)).toMatchObject({
      results: { standing: "published", checks: results.checks },
      payments: [],
    });
    expect(JSON.stringify(await desk.sent("adjustment-published"))).not.toMatch(/M\d\d-HOUSE/);
  });

  it("never calls a check passed that was released, or had nothing to compare", async () => {
    const desk = await openDesk({ settings: { approvePublication: true } });
    const action = await submit(desk.api, NOTICE);
    const report = (date, close) =>
      desk.api.post("/v1/market-data/closes", { isin: ORANGE, date, close });
    const jump = async () =>
      (await desk.api.get(`${action}/evidence`)).results.checks.find(
        ({ check }) => check === "price-jump",
      );
    await report("2021-06-14", "10.45");
    await desk.api.post("/v1/market-data/snapshots", tableOf("series", ORANGE));
    await desk.advanceTo(ORANGE_CUT_OFF);
    expect(await jump()).toMatchObject({ outcome: "not-made", limit: "25 percent" });
    await report("2021-06-11", "20.00");
    await desk
      .named("day-desk")
      .post(`${action}/decisions`, { kind: "release", reason: "It is right" });
    expect(await jump()).toMatchObject({ outcome: "released", releasedBy: "day-desk" });
  });

  it("shows what a correction changes for each account, and what a withdrawal takes back", async () => {
    const desk = await openDesk();
    const action = await runOrange(desk);
    const decide = (name, body) =>
      desk.named(name).post(`${action}/decisions`, { reason: "Checked", ...body });
    const netOf = async (account) =>
      (await desk.api.get(`${action}/payments?account=${account}`)).net;

    await decide("day-desk", { kind: "correct", cumPrice: "10.30" });
    const { results, payments } = await desk.api.get(`${action}/evidence`);
    expect([results.cumPrice, results.close]).toEqual(["10.30", undefined]);
    const [{ account, was, amount, change }] = payments[0].accounts;
    expect(was).toBe(await netOf(account));
    expect(cents(change)).toBe(cents(amount) - cents(was));
    await decide("night-desk", APPROVAL);
    expect(amount).toBe(await netOf(account));

    await decide("day-desk", { kind: "withdraw" });
    const takenBack = (await desk.api.get(`${action}/evidence`)).payments.find(
      ({ kind }) => kind === "equalisation",
    );
    expect(takenBack.accounts.find((each) => each.account === account)).toMatchObject({
      amount: "0.00",
      was: amount,
    });
  });
});

describe("the market data page", () => {
  it("says what is not due, what is missing, and who sent the rest", async () => {
    const desk = await openDesk();
    await submit(desk.api, NOTICE);
    const inputs = async () =>
      Object.fromEntries(
        (await desk.api.get("/v1/market-data")).items[0].inputs.map(({ input, state, by }) => [
          input,
          by ?? state,
        ]),
      );
    expect(await inputs()).toMatchObject({ "previous-close": "optional", close: "not-due" });
    await desk.advanceTo(ORANGE_CUT_OFF);
    expect(await inputs()).toMatchObject({ close: "missing", series: "missing" });

    const series = tableOf("series", ORANGE).replaceAll(/\n2021-06-15.*/g, "");
    await desk.named("venue").post("/v1/market-data/snapshots", series);
    await desk.named("price-feed").post("/v1/market-data/closes", tableOf("prices", ORANGE));
    const counts = { series: 0, positions: 0, dividends: 0 };
    const elsewhere = { isin: ORANGE, market: "XEUR", date: "2021-06-14", number: 1, counts };
    await desk.send("snapshot-taken", { ...elsewhere, series: [], positions: [], dividends: [] });
    expect(await inputs()).toEqual({
      ...{ "previous-close": "price-feed", close: "price-feed", series: "venue" },
      ...{ positions: "missing", dividends: "missing", "settlement-prices": "not-due" },
    });
  });
});

describe("the audit trail", () => {
  it("has every input, decision and token with its author, by person, share and time", async () => {
    const desk = await openDesk({ settings: { approveAnnouncements: true } });
    const [author, approver] = [
      await desk.withToken("Day-Desk", "approver"),
      await desk.withToken("night-desk", "approver"),
    ];
    await author.post("/v1/session", {});
    const action = await submit(author, NOTICE, "?file=orange.txt");
    await author.call("POST", `${action}/decisions`, APPROVAL);
    await desk.advanceTo("2021-06-14T10:00:00+02:00");
    await approver.post(`${action}/decisions`, APPROVAL);
    const close = { isin: EDF, date: "2021-06-11", close: "11.20" };
    for (const _ of ["sent", "repeated"])
      await desk.send("close-reported", close, { id: "c1", author: "=price-feed" });
    await author.post("/v1/cancellations", { isin: EDF, contracts: ["DF1"], reason: "Bad prices" });
    await createToken(desk.host, { name: "spare", role: "viewer" }, "admin");
    await revokeToken(desk.host, "spare", "admin");

    const lines = async (query: string) =>
      (await approver.get(`/v1/audit?${query}`)).items.map(({ what }) => what).reverse();
    expect(await lines("person=day-desk")).toEqual([
      "Signed in as approver with the token Day-Desk",
      "Document orange.txt",
      expect.stringMatching(/^Announcement CA210218DE: .*0\.20.*; effective 2021-06-15$/),
      "Refused: approve: Checked against the notice (Day-Desk is its author; someone else must approve it)",
      "Cancel the orders in DF1: Bad prices",
    ]);
    expect(await lines("person=admin")).toEqual([
      "Token spare created: viewer",
      "Token spare revoked",
    ]);
    expect(await lines(`isin=${EDF}&person=${encodeURIComponent("=price-feed")}`)).toEqual([
      "Close of 2021-06-11: 11.20",
    ]);
    expect(await lines(`isin=${ORANGE}&from=2021-06-14T08:00:00Z&to=2021-06-14T08:00:00Z`)).toEqual(
      ["The announcement is approved: Checked against the notice"],
    );
    expect(await lines("to=2021-06-13")).toEqual([]);
    for (const query of ["persons=admin", "from=2021-06-15&to=2021-06-14", "from=14/06/2021"])
      expect((await approver.call("GET", `/v1/audit.csv?${query}`)).status, query).toBe(400);

    const paged = [];
    for (let next = ""; next !== undefined; ) {
      const page = await approver.get(
        `/v1/audit?from=2021-06-14&to=2021-06-14&limit=4${next && `&cursor=${next}`}`,
      );
      paged.unshift(...page.items.map(({ what }) => what).reverse());
      next = page.next;
    }
    const exported = parse(await approver.get("/v1/audit.csv"), { columns: true, bom: true });
    expect(exported.map(({ what }) => what)).toEqual(paged);
    expect(exported).toHaveLength(11);
    expect(exported.map(({ person }) => person)).toContain("'=price-feed");
  });

  it("counts every order, without a line for each", async () => {
    const desk = await openDesk();
    const [header, ...orders] = tableOf("orders", ORANGE).split("\n");
    for (const order of orders.slice(0, 4))
      await desk.named("venue").post("/v1/orders", `${header}\n${order}`);
    await desk.advanceTo("2021-06-14T09:05:00+02:00");
    expect((await desk.api.get("/v1/audit?person=venue")).items.map(({ what }) => what)).toEqual([
      "3 orders entered",
      "1 order entered",
    ]);
  });
});
