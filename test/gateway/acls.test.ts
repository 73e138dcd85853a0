import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gateway } from "@exdate/gateway";
import { noticePublisher } from "@exdate/notice-publisher";
import { orderBookPurge } from "@exdate/order-book-purge";
import { EVENT_NAMES, nameOf, topicsOf } from "@exdate/runtime";
import { EVENTS, TOPICS } from "@exdate/schemas";
import { workflow } from "@exdate/workflow";
import { expect, it } from "vitest";
import { ROOT } from "../support/needs.ts";
import { ORANGE, openDesk, runOrange } from "./desk.ts";

it("documents the right to every topic that a service reads or sends on", async () => {
  const [, section] = readFileSync(join(ROOT, "docs/security.md"), "utf8").split("## Kafka ACLs");
  const lines = section.split("\n").filter((line) => line.startsWith("|"));
  const [header, , ...rows] = lines.map((line) =>
    line
      .split("|")
      .slice(1, -1)
      .map((cell) => cell.trim().replaceAll("`", "")),
  );
  const rightsOf = (service: string, topic: string) =>
    rows.find(([name]) => name === topic)[header.indexOf(service)];
  expect(rows.map(([topic]) => topic).sort()).toEqual(Object.keys(TOPICS).sort());

  for (const { name, reads } of [workflow(), orderBookPurge(), noticePublisher(), gateway()]) {
    for (const topic of topicsOf(reads))
      expect(rightsOf(name, topic), `${name} on ${topic}`).toContain("R");
  }

  const desk = await openDesk();
  const action = await runOrange(desk);
  await desk.api.post(`${action}/decisions`, {
    kind: "correct",
    cumPrice: "10.30",
    reason: "Wrong close",
  });
  await desk.api.post("/v1/cancellations", {
    isin: ORANGE,
    contracts: ["FT1"],
    reason: "Wrong prices",
  });
  for (const event of await desk.events(...EVENT_NAMES)) {
    expect(
      rightsOf(event.source.replace("exdate/", ""), EVENTS[nameOf(event)].topic),
      event.type,
    ).toContain("W");
  }
});
