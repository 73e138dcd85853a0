import { readdirSync } from "node:fs";
import { join } from "node:path";
import { readDocument } from "@exdate/formats/announcement";
import { describe, expect, it } from "vitest";
import { printWithPdfkit } from "../notices/printers.ts";
import { ROOT } from "../support/needs.ts";
import { workbook } from "../tables/workbook.ts";
import { example, formOf, ORANGE, ORANGE_CUT_OFF, openDesk, tableOf } from "./desk.ts";

const orange = example("notices/orange-2021.txt");
const plain = (value) => JSON.parse(JSON.stringify(value));

describe("an announcement", () => {
  it("is read as the command line reads it, for every example", async () => {
    const { api } = await openDesk();
    for (const folder of ["notices", "iso"]) {
      for (const file of readdirSync(join(ROOT, "examples", folder))) {
        const bytes = example(`${folder}/${file}`);
        expect((await api.post("/v1/announcements?dryRun=true", bytes)).reading, file).toEqual(
          plain(await readDocument(bytes)),
        );
      }
    }
  });

  it("joins one action in every form, under any content type", async () => {
    const { api } = await openDesk();
    await api.post("/v1/market-data/contracts", example("market/contracts.csv"));
    const { actionId, reading } = await api.post("/v1/announcements", orange);
    await api.post("/v1/announcements", example("iso/orange-ordinary.mt564"));
    const forms = [
      [orange, "application/x-www-form-urlencoded"],
      [orange, "application/json"],
      [Buffer.from(`\ufeff${orange}`, "utf16le"), "text/plain; charset=utf-8"],
      [await printWithPdfkit(orange.toString()), "application/pdf"],
      [JSON.stringify(reading.data), "application/json"],
      [example("iso/orange-special.mt564"), "text/plain"],
      [example("iso/orange-special.seev031.xml"), "application/xml"],
      [formOf({ file: orange })],
    ];
    for (const [body, type] of forms) {
      const receipt = await api.post(
        "/v1/announcements",
        body,
        type ? { "content-type": type } : {},
      );
      expect(receipt.actionId, type).toBe(actionId);
    }
    expect((await api.get("/v1/actions")).items).toMatchObject([{ held: false }]);
    expect((await api.get(`/v1/advices?isin=${ORANGE}`)).items).toMatchObject([
      { advice: { dividend: { amount: "0.30" } } },
    ]);
  });

  it("that cannot be read is refused with the cause", async () => {
    const { api, sent } = await openDesk();
    const { status, json } = await api.call(
      "POST",
      "/v1/announcements?file=memo.txt",
      "Lunch is at noon.",
    );
    expect(status).toBe(422);
    expect(json.errors[0].file).toBe("memo.txt");
    expect((await api.call("POST", "/v1/announcements", "")).json.detail).toContain(
      "--data-binary",
    );
    expect((await api.call("POST", "/v1/announcements?dryRun=perhaps", orange)).status).toBe(400);
    expect((await api.call("POST", "/v1/announcements?dryrun=true", orange)).json.detail).toContain(
      "dryrun",
    );
    expect(await sent("announced")).toEqual([]);
  });
});

describe("market data", () => {
  it("is refused with a mapping to complete, and taken with it", async () => {
    const { api, sent } = await openDesk();
    const prices = `date,isin,Xyz\n2021-06-14,${ORANGE},10.45`;
    const url = "/v1/market-data/closes";
    const { status, json } = await api.call("POST", url, prices);
    expect([status, json.columns.prices.columns.Xyz]).toEqual([422, "?"]);
    const misspelt = await api.call("POST", url, formOf({ prices, columns: '{"price": {}}' }));
    expect(misspelt.json.detail).toContain('"price"');

    await api.post(
      url,
      formOf({ prices, columns: JSON.stringify(json.columns).replace("?", "close") }),
    );
    expect(await sent("close-reported")).toMatchObject([{ close: "10.45" }]);
  });

  it("from French spreadsheets, as xlsx and CSV, gives the same Final Notice as JSON", async () => {
    const french = (table: string) =>
      `\ufeff${table
        .replaceAll(",", ";")
        .replace(/(\d)\.(\d)/g, "$1,$2")
        .replaceAll("\n", "\r\n")}`;
    const noticeAfter = async (send) => {
      const desk = await openDesk();
      const { actionId } = await desk.api.post("/v1/announcements", orange);
      await send(desk.api);
      await desk.advanceTo(ORANGE_CUT_OFF);
      return { desk, notice: await desk.api.get(`/v1/actions/${actionId}/final-notice.json`) };
    };
    const fromTables = await noticeAfter(async (api) => {
      await api.post(
        "/v1/market-data/closes",
        workbook({
          Cours: [
            ["date", "isin", "close"],
            ["14/06/2021", ORANGE, "10,45"],
          ],
        }),
      );
      await api.post(
        "/v1/market-data/snapshots",
        french(tableOf("series", ORANGE).replace(/,(\d{4}-12)-\d\d,/g, ",$1,")),
      );
    });
    const fromJson = await noticeAfter(async (api) => {
      await api.post("/v1/market-data/closes", [
        { isin: ORANGE, date: "2021-06-14", close: "10.45" },
      ]);
      await api.post("/v1/market-data/snapshots", await fromTables.desk.sent("snapshot-taken"));
    });
    expect(fromTables.notice.ratio).toBe("0.98029557");
    expect(fromTables.notice.series.map(({ expiry }) => expiry)).toContain("2021-12-17");
    expect(fromJson.notice).toEqual(fromTables.notice);
  });

  it("takes a time without a zone on the clock of the share's market", async () => {
    const { api, sent } = await openDesk();
    const orders = tableOf("orders", ORANGE)
      .split("\n")
      .slice(0, 2)
      .join("\n")
      .replace(/[^,]+$/, "2021-06-14 08:15");
    expect((await api.call("POST", "/v1/orders", orders)).json.detail).toContain("no time zone");
    await api.post("/v1/market-data/contracts", tableOf("contracts", ORANGE));
    await api.post("/v1/orders", orders);
    expect(await sent("orders-entered")).toMatchObject([
      { orders: [{ enteredAt: "2021-06-14T06:15:00.000Z" }] },
    ]);
  });

  it.each([
    [
      "closes?file=prices.csv",
      `date,isin,close\n2021-06-11,${ORANGE},10.42\n2021-06-14,${ORANGE},1O.45`,
      422,
      "prices.csv line 3",
    ],
    [
      "closes",
      [
        { isin: ORANGE, date: "2021-06-11", close: "10" },
        { isin: ORANGE, date: "2021-06-14", close: 10.45 },
      ],
      422,
      "1.close: must be text",
    ],
    ["closes", '{"isin":', 400, "not JSON"],
    ["closes", [], 422, "no records"],
    [
      "snapshots",
      formOf({ series: tableOf("series", ORANGE), position: "x" }),
      400,
      "it has series, position",
    ],
  ])("is refused whole: %s, case %#", async (route, body, status, cause) => {
    const { api, events } = await openDesk();
    expect((await api.call("POST", `/v1/market-data/${route}`, body)).json).toMatchObject({
      status,
      detail: expect.stringContaining(cause),
    });
    expect(await events("close-reported", "snapshot-taken")).toEqual([]);
  });
});

describe("limits", () => {
  it("refuse a body that is too large, naming the limit", async () => {
    const { api } = await openDesk({ maxUploadBytes: 1000 });
    const answer = await api.call("POST", "/v1/market-data/closes", "x".repeat(1001));
    expect(answer.json).toMatchObject({
      status: 413,
      detail: "This route takes up to 1,000 bytes.",
    });
    expect((await api.call("POST", "/v1/cancellations", "x".repeat(65_537))).status).toBe(413);
  });

  it("hold each token to its own rate, and wrong tokens to their address's", async () => {
    const { api, withToken } = await openDesk({ requestsPerMinute: 3 });
    const [busy, quiet] = [await withToken("busy", "viewer"), await withToken("quiet", "viewer")];
    const statuses = async (caller) => {
      const answers = [];
      for (let count = 0; count < 4; count++) answers.push(await caller.call("GET", "/v1/session"));
      expect(Number(answers[3].headers.get("retry-after"))).toBeGreaterThan(0);
      return answers.map(({ status }) => status);
    };
    expect(await statuses(busy)).toEqual([200, 200, 200, 429]);
    expect(await statuses(api)).toEqual([401, 401, 401, 429]);
    expect((await quiet.get("/v1/session")).name).toBe("quiet");
    expect(await api.get("/healthz")).toEqual({ status: "ok" });
  });
});
