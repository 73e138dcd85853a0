import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { readDocument } from "@exdate/formats/announcement";
import { decode } from "@exdate/runtime";
import { openEmbedded } from "@exdate/runtime/embedded";
import { describe, expect, it, onTestFinished } from "vitest";
import { EVENING, engineOn, SHARES } from "../cluster/halves.ts";
import { RATIO } from "../cluster/market.ts";
import { clientOf, serverOf } from "../gateway/desk.ts";
import { exdate, scratchFolder } from "../support/exdate.ts";
import { expectToFinish, FORMATS, fixture, HOME, linesOf } from "./fixtures.ts";

it("keeps a folder for each format", () => {
  expect(FORMATS).toEqual(["format-1", "format-2"]);
});

it("reads a kept first notice of each kind", async () => {
  for (const { text, terms } of linesOf("format-2", "first-notices.jsonl.gz"))
    expect((await readDocument(Buffer.from(text))).data.terms).toEqual(terms);
});

describe.for(FORMATS)("%s", (format) => {
  function stored() {
    const folder = scratchFolder();
    writeFileSync(join(folder, "exdate.db"), fixture(format, "exdate.db.gz"));
    const runtime = openEmbedded(folder);
    onTestFinished(() => runtime.close());
    return runtime;
  }

  it("the embedded store opens, and its actions go on from every state", () =>
    expectToFinish(stored(), { hasEarlierEvents: true }));

  it("its token still signs in, and the API shows its actions, orders and Final Notice", async () => {
    const { server } = await serverOf({ replay: await engineOn(stored(), EVENING) });
    const api = clientOf(server.url, {
      authorization: `Bearer ${fixture(format, "viewer-token.txt").toString().trim()}`,
    });
    const { items } = await api.get("/v1/actions");
    expect(Object.fromEntries(items.map(({ state, isin }) => [state, isin]))).toEqual(SHARES);
    const action = `/v1/actions/${items.find(({ state }) => state === "finalNoticePublished").actionId}`;
    expect((await api.get(`${action}/final-notice.json`)).ratio).toBe(RATIO);
    expect(
      (await api.get(`${action}/cancelled-orders`)).items.map(({ order }) => order.orderId),
    ).toEqual(["a", "b"]);
  });

  it("each event is read whole, on its topic", () => {
    for (const { topic, event } of linesOf(format, "events.jsonl")) {
      expect(decode({ topic, value: JSON.stringify(event) })).toMatchObject({
        kind: "event",
        event,
      });
    }
  });

  it("the Final Notice verifies", async () => {
    expect(await exdate("verify", join(HOME, format, "final-notice.json"))).toMatchObject({
      code: 0,
      stderr: "",
    });
  });
});
