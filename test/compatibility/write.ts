import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { completeAnnouncement } from "@exdate/domain";
import { firstNotice } from "@exdate/formats/first-notice";
import { createToken } from "@exdate/gateway";
import { EVENT_NAMES, nameOf, readEvents } from "@exdate/runtime";
import { openEmbedded } from "@exdate/runtime/embedded";
import { EVENTS } from "@exdate/schemas";
import fc from "fast-check";
import { expect } from "vitest";
import { EXAMPLES } from "../../scripts/contracts/examples.ts";
import { EVENING, engineOn, firstHalf, SHARES } from "../cluster/halves.ts";
import { announcement, event, isinOf, marketData } from "../cluster/market.ts";
import { announcementsOf, KINDS } from "../documents/announcements.ts";
import { example } from "../gateway/desk.ts";
import { all, deployment, redisClient } from "../support/cluster.ts";
import { exdate, scratchFolder } from "../support/exdate.ts";
import { HOME } from "./fixtures.ts";

const lines = (records) => records.map((record) => `${JSON.stringify(record)}\n`).join("");

/** Writes a new format's folder from made-up shares. It fails if the folder exists. */
export async function writeFixtures(format: string) {
  mkdirSync(join(HOME, format));
  const save = (name: string, content) =>
    writeFileSync(join(HOME, format, name), name.endsWith(".gz") ? gzipSync(content) : content);

  const embedded = openEmbedded();
  await firstHalf(embedded);
  const engine = await engineOn(embedded, EVENING);
  save(
    "viewer-token.txt",
    `${await createToken(engine.host("gateway"), { name: "audit", role: "viewer" })}\n`,
  );
  save("exdate.db.gz", readFileSync(embedded.backUpTo(scratchFolder())));

  await sendTheRest(engine, embedded.bus);
  const events = await all(readEvents(embedded.bus, EVENT_NAMES));
  // The contracts' examples add each later version, and the types that this story lacks.
  const ofEachType = new Map(events.map((each) => [each.type, each]));
  for (const [name, examples] of Object.entries(EXAMPLES)) {
    for (const each of examples.map((data) => event(name, data, `example/${name}`)))
      if (!ofEachType.has(each.type)) ofEachType.set(each.type, each);
  }
  const kept = [...ofEachType.values()];
  expect(new Set(kept.map(nameOf))).toEqual(new Set(EVENT_NAMES));
  save("events.jsonl", lines(kept.map((event) => ({ topic: EVENTS[nameOf(event)].topic, event }))));

  const announcements = KINDS.flatMap((kind) =>
    fc.sample(announcementsOf(kind), { seed: 1, numRuns: 3 }),
  );
  const notices = announcements.map(async (announcement) => ({
    terms: completeAnnouncement(announcement).terms,
    text: await firstNotice(announcement, "text"),
  }));
  save("first-notices.jsonl.gz", lines(await Promise.all(notices)));

  const series = join(scratchFolder(), "series.csv");
  const rows = example("market/series.csv").toString().split("\n");
  writeFileSync(
    series,
    [rows[0], ...rows.filter((row) => /,FT[168],2021-12-17,(\w+,10.00|,),/.test(row))].join("\n"),
  );
  const flags = [
    "--cum-price",
    "10.45",
    "--series",
    series,
    "--dividends",
    "examples/market/dividends.csv",
    "--json",
  ];
  save(
    "final-notice.json",
    (await exdate("adjust", "examples/notices/orange-2021.txt", ...flags)).stdout,
  );

  const [{ open, bus, prefix }, redis] = [await deployment(), redisClient()];
  await firstHalf(await open());
  const changelog = await all(bus.read(["changelog"]));
  save(
    "changelog.jsonl.gz",
    lines(changelog.map(({ key, value }) => ({ key, value: value.toString("base64") }))),
  );
  const dumps = (await redis.keys(`${prefix}*`)).map(async (key) => ({
    key: key.slice(prefix.length),
    dump: (await redis.dumpBuffer(key)).toString("base64"),
  }));
  save("redis.jsonl.gz", lines(await Promise.all(dumps)));
}

/**
 * Brings about the types of event that the first half does not. A venue's two are only put on their
 * topic.
 */
async function sendTheRest(engine, bus) {
  const [isin, newIsin] = [isinOf(10), isinOf(11)];
  const split = {
    terms: { type: "split", oldShares: "1", newShares: "2", newIsin },
    effectiveDate: "2021-06-17",
  };
  await engine.send([announcement(isin, split)]);
  await engine.send([announcement(newIsin, split)]);
  await engine.send(
    marketData(newIsin).map((each) => ({ ...each, data: { ...each.data, date: "2021-06-17" } })),
  );

  const [target, bidder] = [isinOf(12), isinOf(13)];
  const offer = { type: "mixed-offer", offeredShares: "1", heldShares: "1", cash: "1" };
  await engine.send([
    announcement(target, { terms: { ...offer, newIsin: bidder }, effectiveDate: "2021-06-17" }),
    event("close-reported", { isin: bidder, date: "2021-06-11", close: "9.45" }),
    event("package-linked", {
      isin: target,
      package: {
        ...{ packageIsin: target, formedBy: "withdrawn", market: "XPAR", currency: "EUR" },
        ...{ effectiveDate: "2021-06-01", lastExpiry: "2021-12-17", baskets: [] },
      },
    }),
  ]);

  // The withdrawal of a Final Notice needs a second person.
  const published = SHARES.finalNoticePublished;
  await engine.decide("withdraw", published);
  const { actionId } = (await engine.actions()).find((action) => action.isin === published);
  const approval = { isin: published, actionId, kind: "approve", by: "day-desk", reason: "agreed" };
  await engine.send([event("decided", approval, "second-person")]);

  const purged = SHARES.orderCancellation;
  await engine.decide("withdraw", purged);
  const documents = ["orange-ordinary.mt564", "orange-special-cancellation.mt564"];
  const pastDay = { isin: purged, date: "2021-06-11" };
  const request = { isin: purged, requestId: "r1", attempt: 1 };
  await engine.send([
    ...documents.map((name) =>
      event(
        "document-submitted",
        { name, content: example(`iso/${name}`).toString("base64") },
        name,
      ),
    ),
    event("contracts-listed", {
      isin,
      listings: [{ market: "XPAR", contract: "FT1", kind: "option" }],
    }),
    event("rates-reported", { ...pastDay, curve: [{ days: 90, rate: "2.5" }] }),
    event("history-reported", { ...pastDay, close: "10.45", prices: [] }),
    event("cancellation-requested", {
      isin,
      requestId: "night-desk-1",
      contracts: ["FT1"],
      reason: "suspended",
      closedFrom: new Date(EVENING).toISOString(),
    }),
    event("mass-cancel-due", request),
    event("purge-failed", { ...request, cause: "silent", detail: "the venue did not answer" }),
  ]);
  await bus.send([{ topic: "announcements", value: "not JSON" }]);
  await engine.advanceTo(Date.parse("2021-06-15T17:00:00Z"));
}
