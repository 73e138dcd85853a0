import { readFileSync } from "node:fs";
import { createEvent, publish } from "@exdate/runtime";
import { TOPICS } from "@exdate/schemas";
import { describe, expect, it, onTestFinished } from "vitest";
import { connect } from "../../packages/client/src/index.ts";
import { notice } from "../lifecycle/desk.ts";
import { asPreformatted, printWithPdfkit } from "../notices/printers.ts";
import { dataFolder, ORANGE, startEngine, until } from "./engine.ts";
import { subscriberContract } from "./subscriber.ts";

const CANCELLATION = { isin: ORANGE, contracts: ["FT1"], by: "night-desk", reason: "suspended" };

async function setUp() {
  const folder = dataFolder();
  const client = await connect({ data: folder.data });
  onTestFinished(() => client.close());
  return { ...folder, client };
}

describe("the client on a data folder", () => {
  subscriberContract(() => {
    const { data, bus } = dataFolder();
    return { bus, options: { data } };
  });

  it("sends nothing that the services could not read", async () => {
    const { client, bus } = await setUp();
    const close = { isin: ORANGE, date: "2021-06-14", close: "10.45" };
    const refusals = [
      [
        () => client.submit("close-reported", { ...close, close: 10.45 }),
        'close: must be text, such as "10.45"',
      ],
      [() => client.submit("close-reported", close, { time: "yesterday" }), "close-reported: time"],
      [() => client.submit("announced", notice({ isin: "FR0000133309" })), "wrong check digit"],
      [() => client.submit("adjustment-published", {}), "name: "],
      [
        () => client.subscribe("adjustment-published", { group: "a b" }, () => undefined),
        "group: ",
      ],
      [() => client.cancel({ ...CANCELLATION, contracts: [] }), "name at least one"],
      [
        () => client.cancel({ ...CANCELLATION, reopensAt: "2021-06-14T09:00:00Z" }),
        "cannot reopen",
      ],
    ];
    for (const [call, text] of refusals) {
      await expect(call()).rejects.toMatchObject({
        code: "invalid",
        message: expect.stringContaining(text),
      });
    }
    for await (const message of bus.read(Object.keys(TOPICS)))
      expect.fail(`sent on ${message.topic}`);
  });

  it("tells a cancellation that nobody answered from one that the venue refused", async () => {
    const { client, bus } = await setUp();
    const cancel = (timeoutMs) =>
      client.cancel({ ...CANCELLATION, requestId: "R1" }, { timeoutMs });
    await expect(cancel(50)).rejects.toMatchObject({ code: "unconfirmed" });
    const failure = {
      isin: ORANGE,
      requestId: "R1",
      attempt: 1,
      cause: "rejected",
      detail: "unknown symbol",
    };
    await publish(bus, [
      createEvent("purge-failed", failure, { id: "1", source: "test", time: 0 }),
    ]);
    await expect(cancel(30_000)).rejects.toMatchObject({
      code: "purge-failed",
      message: expect.stringContaining("unknown symbol"),
    });
  });
});

describe("a document on the announcements topic", () => {
  const text = readFileSync("examples/notices/edf-2017.txt", "utf8");
  const json = { notice: "J1", isin: "FR0010242511", effectiveDate: "2017-03-08" };
  const terms = {
    type: "rights-issue",
    newShares: "3",
    heldShares: "10",
    subscriptionPrice: "6.35",
  };
  const documents = {
    text: () => Buffer.from(text),
    "UTF-16": () => Buffer.from(`\ufeff${text}`, "utf16le"),
    HTML: () => Buffer.from(asPreformatted(text)),
    PDF: () => printWithPdfkit(text),
    JSON: () =>
      Buffer.from(
        JSON.stringify({
          ...json,
          market: "XPAR",
          company: "EDF",
          currency: "EUR",
          terms,
          contracts: { option: ["DF1"] },
        }),
      ),
    MT564: () => readFileSync("examples/iso/edf-rights.mt564"),
    "seev.031": () => readFileSync("examples/iso/edf-rights.seev031.xml"),
  };

  it.each(Object.keys(documents))("is read as %s", async (format) => {
    const { client, runtime } = await setUp();
    const engine = await startEngine(runtime, "2017-03-06T12:00:00Z");
    const content = Buffer.from(await documents[format]()).toString("base64");
    await client.submit("document-submitted", { content }, { author: "day-desk" });
    await until(async () =>
      expect([...(await engine.actions()), ...(await engine.sent("dead-lettered"))]).toHaveLength(
        1,
      ),
    );
    expect(await engine.sent("dead-lettered")).toEqual([]);
    const [{ sources }] = await engine.actions();
    expect(sources).toMatchObject([
      { by: "day-desk", announcement: { isin: json.isin, effectiveDate: "2017-03-08", terms } },
    ]);
  });

  it("goes to the dead-letter topic, with the cause, if it is no notice", async () => {
    const { client, runtime } = await setUp();
    const engine = await startEngine(runtime, "2017-03-06T12:00:00Z");
    await client.submit("document-submitted", {
      name: "menu.txt",
      content: btoa("Soup of the day"),
    });
    await until(async () =>
      expect(await engine.sent("dead-lettered")).toMatchObject([
        { reason: expect.stringContaining("menu.txt") },
      ]),
    );
  });
});
