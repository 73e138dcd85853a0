import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gateway } from "@exdate/gateway";
import { noticePublisher } from "@exdate/notice-publisher";
import { orderBookPurge } from "@exdate/order-book-purge";
import { EVENT_NAMES, topicsOf } from "@exdate/runtime";
import { EVENTS, GRANTS, OUTSIDE_ROLES, SERVICE_ROLES, TOPICS } from "@exdate/schemas";
import { workflow } from "@exdate/workflow";
import { describe, expect, it } from "vitest";
import { INPUT_NAMES } from "../../packages/client/src/types.ts";
import { command } from "../client/engine.ts";
import { ROOT } from "../support/needs.ts";

// acls.cluster.test.ts runs the table on a broker, but can cover only the events of its own story.

const withFix = orderBookPurge({ venue: { session: {} } });
const SERVICES = [workflow(), withFix, noticePublisher(), gateway()];
const SENDING = /(?:\bsend\(|\beventBy\([^"()]*|\bcreateEvent\(|\bevent:)\s*"([a-z-]+)"/g;

function eventsSentBy(service: string) {
  const folder = join(ROOT, "services", service, "src");
  const sources = readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(".ts") && !file.endsWith(".test.ts"))
    .map((file) => readFileSync(join(folder, file), "utf8"));
  const names = Array.from(sources.join("\n").matchAll(SENDING), ([, name]) => name);
  return names.filter((name) => name in EVENTS);
}

describe("the table of grants", () => {
  it("has a role for every service", () => {
    expect([...SERVICE_ROLES].sort()).toEqual(readdirSync(join(ROOT, "services")).sort());
    expect(SERVICES.map(({ name }) => name)).toEqual(SERVICE_ROLES);
  });

  it.each(SERVICES)("lets $name read its inputs and no others, and send its events", (service) => {
    const { name, reads } = service;
    const readable = Object.keys(TOPICS).filter((topic) => GRANTS[topic].read.includes(name));
    expect(readable.sort()).toEqual([...topicsOf(reads), "changelog"].sort());
    for (const event of eventsSentBy(name))
      expect(GRANTS[EVENTS[event].topic].write, event).toContain(name);
  });

  it("knows a sender of every event, and an outside role for every input", () => {
    const sent = [...SERVICE_ROLES.flatMap(eventsSentBy), ...INPUT_NAMES, "dead-lettered"];
    expect(EVENT_NAMES.filter((name) => !sent.includes(name))).toEqual([]);
    const isOpen = (topic) => GRANTS[topic].write.some((role) => role in OUTSIDE_ROLES);
    expect(topicsOf(INPUT_NAMES).filter((topic) => !isOpen(topic))).toEqual([]);
  });

  it("shows a subscriber and a canceller no private topic, and `lifecycle` is one", () => {
    const isShown = (topic) =>
      GRANTS[topic].read.some((role) => role === "subscriber" || role === "canceller");
    const secret = Object.keys(TOPICS).filter((topic) => TOPICS[topic].private);
    expect(secret).toContain("lifecycle");
    expect(secret.filter(isShown)).toEqual([]);
  });

  it("is printed for the roles that are named", async () => {
    const flags = ["--format", "kafka-acls", "--principal", "User:CN=Risk desk", "--group", "risk"];
    const { stdout } = await command("topics", "grants", "canceller", ...flags);
    expect(stdout.trim().split("\n")).toEqual([
      "--add --allow-principal 'User:CN=Risk desk' --operation Write --topic exdate.order-cancellation-requested",
      "--add --allow-principal 'User:CN=Risk desk' --operation Read --topic exdate.cancellation-answers --group exdate.client.cancellation-answered.risk --group exdate.follow.cancellation-answers.risk",
    ]);
    expect((await command("topics", "grants", "root")).stderr).toMatch(/no role is named "root"/);
    expect((await command("topics", "grants", ...flags)).stderr).toMatch(/name its roles/);
  });
});
