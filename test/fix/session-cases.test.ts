import { describe, expect, it } from "vitest";
import { request } from "../purge/builders.ts";
import { fixDesk } from "./desk.ts";
import { scriptedVenue } from "./loopback.ts";
import { cancelReject, massCancelReport, timestamp } from "./messages.ts";

// The FIX Session Layer Test Cases (FIX Trading Community, version 1.0, June 2020), by their
// numbers, where QuickFIX/J would not play the venue's part.

const LOGON = "35=A|98=0|108=30";
const HOUR_MS = 3_600_000;
const resent = () => ({ 43: "Y", 122: timestamp(Date.now() - 1000) });

async function connected(parameters = "") {
  const venue = await scriptedVenue();
  const desk = await fixDesk(venue.url(parameters));
  expect(await venue.next()).toMatchObject({ 35: "A", 34: "1" });
  /** Shows that exdate expects this number and has nothing else to say. */
  async function expectInStep(number: number) {
    venue.send(number, `35=1|112=at-${number}`);
    expect(await venue.next()).toMatchObject({ 35: "0", 112: `at-${number}` });
    venue.send(number + 1, "35=5");
    expect(await venue.next()).toMatchObject({ 35: "5" });
  }
  return { ...venue, desk, expectInStep };
}

async function loggedOn(parameters = "") {
  const venue = await connected(parameters);
  venue.send(1, LOGON);
  return venue;
}

describe("at the logon", () => {
  it("1Bc: asks for what it has missed", async () => {
    const venue = await connected();
    venue.send(4, LOGON);
    expect(await venue.next()).toMatchObject({ 35: "2", 7: "1", 16: "0" });
    venue.send(1, "35=4|123=Y|36=5", resent());
    await venue.expectInStep(5);
  });

  it("1Be: logs out if the first message is no Logon", async () => {
    const venue = await connected();
    venue.send(1, "35=0");
    expect(await venue.next()).toMatchObject({ 35: "5", 58: "the first message is not a Logon" });
  });

  it("17b: rejects encryption, and logs out", async () => {
    const venue = await connected();
    venue.send(1, "35=A|98=2|108=30");
    expect([await venue.next(), await venue.next()]).toMatchObject([{ 373: "7" }, { 35: "5" }]);
  });

  it.each([
    ["says no more", false],
    ["answers that Logon too", true],
  ])("answers a reset once, at a venue that then %s", async (_what, answers) => {
    const venue = await connected();
    venue.send(1, `${LOGON}|141=Y`);
    expect(await venue.next()).toMatchObject({ 35: "A", 34: "1", 141: "Y" });
    const test = await venue.next();
    if (answers) venue.send(1, `${LOGON}|141=Y`);
    venue.send(2, `35=0|112=${test[112]}`);
    await venue.expectInStep(3);
  });

  it("takes an answer to its own reset that lacks the flag", async () => {
    const venue = await loggedOn("&reset=always");
    await venue.expectInStep(2);
  });
});

it.each([
  ["2c", 1, {}, "MsgSeqNum too low, expecting 2 but received 1"],
  ["2i", 2, { 8: "FIX.4.2" }, "BeginString is not FIX.4.4"],
  ["no MsgSeqNum", undefined, {}, "MsgSeqNum is not a sequence number"],
])("%s: logs out", async (_case, number, header, text) => {
  const venue = await loggedOn();
  venue.send(number, "35=0", header);
  expect(await venue.next()).toMatchObject({ 35: "5", 58: text });
});

it.each([
  ["2k", { 49: "OTHER" }, "9", "49"],
  ["2k", { 56: "OTHER" }, "9", "56"],
  ["2o", { 52: timestamp(Date.now() - HOUR_MS) }, "10", "52"],
  ["2o", { 52: timestamp(Date.now() + HOUR_MS) }, "10", "52"],
])("%s: rejects %j, and logs out", async (_case, header, reason, tag) => {
  const venue = await loggedOn();
  venue.send(2, "35=0", header);
  expect(await venue.next()).toMatchObject({ 35: "3", 45: "2", 373: reason, 371: tag });
  expect(await venue.next()).toMatchObject({ 35: "5" });
});

it.each([
  ["2f", "35=0", { 43: "Y", 122: timestamp(Date.now() + HOUR_MS) }, "10", "122"],
  ["2g", "35=0", { 43: "Y" }, "1", "122"],
  ["2q", "35=*", {}, "11", "35"],
  ["10e", "35=4|123=Y|36=2", {}, "5", "36"],
  ["14b", "35=0", { 52: undefined }, "1", "52"],
  ["14b", "35=4|123=Y", {}, "1", "36"],
  ["14d", "35=1|112=", {}, "1", "112"],
  ["14e", "35=2|7=5|16=3", {}, "5", "16"],
  ["14f", "35=2|7=first|16=0", {}, "6", "7"],
  ["14h", "35=r|531=1|531=0", {}, "13", "531"],
  ["14k", "35=8|150=4|37=a|b", {}, "17", "37"],
])("%s: rejects %s, and counts its number", async (_case, message, header, reason, tag) => {
  const venue = await loggedOn();
  venue.send(2, message, header);
  expect(await venue.next()).toMatchObject({ 35: "3", 45: "2", 373: reason, 371: tag });
  await venue.expectInStep(3);
});

it.each([
  ["2e: a duplicate", 1, "35=0", resent(), 2],
  ["7: a Reject", 2, "35=3|45=1|372=A", {}, 3],
  ["10b: a gap fill", 2, "35=4|123=Y|36=20", {}, 20],
  ["10c: a duplicate gap fill", 1, "35=4|123=Y|36=20", resent(), 2],
  ["11a: a reset with a low number of its own", 1, "35=4|36=20", {}, 20],
  ["11a: a reset with a high number of its own", 50, "35=4|123=N|36=20", {}, 20],
  ["11b: a reset to the expected number", 9, "35=4|36=2", {}, 2],
  ["news, with its groups", 2, "35=B|148=Halt|146=2|55=FT1|55=FT6", {}, 3],
  ["a venue's own type of message", 2, "35=U7|9001=own", {}, 3],
])("takes in silence %s", async (_case, number, message, header, next) => {
  const venue = await loggedOn();
  venue.send(number, message, header);
  await venue.expectInStep(next);
});

it("2r: rejects a type of message that it does not support", async () => {
  const venue = await loggedOn();
  venue.send(2, "35=D|11=x");
  expect(await venue.next()).toMatchObject({ 35: "j", 45: "2", 372: "D", 380: "3" });
  await venue.expectInStep(3);
});

it("6: asks whether a silent venue is there", async () => {
  const venue = await loggedOn("&heartbeat=1");
  expect([await venue.next(), await venue.next()]).toMatchObject([{ 35: "0" }, { 35: "1" }]);
  venue.send(2, "35=5");
});

it("10a: asks for the messages before a gap fill", async () => {
  const venue = await loggedOn();
  venue.send(5, "35=4|123=Y|36=20");
  expect(await venue.next()).toMatchObject({ 35: "2", 7: "2", 16: "0" });
  venue.send(2, "35=4|123=Y|36=5", resent());
  await venue.expectInStep(20);
});

it("11c: rejects a reset to a lower number, and keeps its own", async () => {
  const venue = await loggedOn();
  venue.send(2, "35=4|36=1");
  expect(await venue.next()).toMatchObject({ 35: "3", 373: "5", 371: "36" });
  await venue.expectInStep(2);
});

it("20: resends while it waits for a resend, and then asks again", async () => {
  const venue = await loggedOn();
  venue.send(4, "35=0");
  expect(await venue.next()).toMatchObject({ 35: "2", 7: "2" });
  venue.send(5, "35=2|7=1|16=0");
  expect(await venue.next()).toMatchObject({ 35: "4", 34: "1", 43: "Y", 123: "Y", 36: "3" });
  expect(await venue.next()).toMatchObject({ 35: "2", 7: "2" });
  venue.send(2, "35=4|123=Y|36=6", resent());
  await venue.expectInStep(6);
});

describe("a purge whose count adds up", () => {
  /** The venue has accepted the mass cancel in its message 2, and has been sent a TestRequest. */
  async function accepted() {
    const venue = await loggedOn("&timeout=2");
    await venue.desk.send("cancellation-requested", request({ contracts: ["FT1"] }));
    venue.send(2, massCancelReport(0, { 11: (await venue.next())[11] }));
    return venue;
  }

  it("is not confirmed while the venue answers no TestRequest", async () => {
    const venue = await accepted();
    expect(await venue.desk.outcomes()).toEqual([
      "silent: the venue did not answer a TestRequest within 2 s",
    ]);
    venue.send(3, "35=5");
  });

  it.each([
    ["a reset skips messages", 9, "35=4|36=10", 10, "the venue skipped messages 3 to 9"],
    ["a report is rejected", 3, `${cancelReject("x")}|39=4`, 4, "OrdStatus has two values"],
  ])("is not confirmed if %s", async (_what, number, message, next, detail) => {
    const venue = await accepted();
    venue.send(number, message);
    venue.answerFrom(next);
    expect(await venue.desk.outcomes()).toEqual([expect.stringContaining(detail)]);
  });
});
