import { describe, expect, it } from "vitest";
import { manyOrders, request } from "../purge/builders.ts";
import { fixDesk } from "./desk.ts";
import { garbleOnce, proxyTo } from "./loopback.ts";
import { cancelled, cancelReject, massCancelReport } from "./messages.ts";
import { lacksQuickFix, until, useQuickFix } from "./venue.ts";

const FT1 = { contracts: ["FT1"] };
const RESET_LOGON = "35=A|98=0|108=30|141=Y";
const changeDigit = (message: string) => message.replace("|52=2", "|52=3");

describe.skipIf(lacksQuickFix())("the FIX session recovers", () => {
  const openVenue = useQuickFix();

  describe("from a garbled message", () => {
    async function purgeThrough(changes, steps: string[], ...settings: string[]) {
      const venue = await openVenue(...settings);
      await venue.tell("script", "FT1", ...steps);
      const desk = await fixDesk(await proxyTo(venue.url(), changes));
      await desk.send("cancellation-requested", request(FT1));
      return { venue, desk };
    }
    const THREE = [cancelled("a"), cancelled("b"), cancelled("c"), massCancelReport(3)];

    it.each([
      ["a changed digit", changeDigit],
      ["a BodyLength that is too short", (message) => message.replace(/\|9=\d+/, "|9=20")],
      ["a BodyLength that is far too long", (message) => message.replace("|9=", "|9=99")],
      ["a BodyLength that is no number", (message) => message.replace("|9=", "|9=x")],
      ["its start cut off", (message) => message.slice(30)],
      ["its end cut off", (message) => message.slice(0, -40)],
      ["a CheckSum of two digits", (message) => message.replace(/\d\|$/, "|")],
      ["noise before it", (message) => `\u0000ÿ8=FIX|9=|10=${message}`],
    ])("with %s, and keeps the line", async (_damage, garble) => {
      const fromVenue = garbleOnce(/\|37=b\|/, garble);
      const { venue, desk } = await purgeThrough({ fromVenue }, THREE);
      expect(await desk.outcomes()).toEqual(["confirmed"]);
      expect(await desk.cancelled()).toEqual(["a", "b", "c"]);
      expect(venue.received("A")).toHaveLength(1);
      expect([...venue.received("3"), ...venue.received("5")]).toEqual([]);
    });

    it.each([
      ["the last report", { fromVenue: garbleOnce(/\|35=r\|/, changeDigit) }],
      ["a heartbeat", { fromVenue: garbleOnce(/\|35=0\|/, changeDigit) }],
      ["our mass cancel", { toVenue: garbleOnce(/\|35=q\|/, changeDigit) }],
    ])("that was %s", async (_which, changes) => {
      const { venue, desk } = await purgeThrough(changes, THREE);
      expect(await desk.outcomes()).toEqual(["confirmed"]);
      expect(venue.massCancels).toHaveLength(1);
      expect(venue.received("A")).toHaveLength(1);
    });

    it("whose resend is garbled too", async () => {
      const [first, second] = [1, 2].map(() => garbleOnce(/\|52=2.*\|37=b\|/, changeDigit));
      const fromVenue = (message) => second(first(message));
      const { venue, desk } = await purgeThrough({ fromVenue }, THREE);
      expect(await desk.outcomes()).toEqual(["confirmed"]);
      expect(venue.received("A")).toHaveLength(1);
    });

    it.each([
      ["resends it", "PersistMessages=Y", /^rejected: .*still live/],
      ["cannot resend it", "PersistMessages=N", /^disconnected: .*message 3.*did not resend/],
    ])("that was a refusal, when the venue %s", async (_how, setting, failure) => {
      const fromVenue = garbleOnce(/\|35=9\|/, changeDigit);
      const steps = [massCancelReport(0), cancelReject("x")];
      const { desk } = await purgeThrough({ fromVenue }, steps, setting);
      expect(await desk.outcomes()).toEqual([expect.stringMatching(failure)]);
    });

    it("and keeps a refusal from beyond the gap, which a gap fill then passes over", async () => {
      const fromVenue = garbleOnce(/\|35=0\|/, changeDigit);
      const steps = [massCancelReport(0), "35=0", cancelReject("x")];
      const { desk } = await purgeThrough({ fromVenue }, steps, "PersistMessages=N");
      expect(await desk.outcomes()).toEqual([expect.stringMatching(/^rejected: .*still live/)]);
    });
  });

  it("reads data fields that hold the delimiter, also in a resend", async () => {
    const data = "a|10=000|8=FIX.4.4|39=0|533=9";
    const holding = (lengthTag: number) => `|${lengthTag}=${data.length}|${lengthTag + 1}=${data}`;
    const venue = await openVenue();
    const news = `35=B|148=Halt|33=1|58=See the data${holding(95)}`;
    const [a, b] = [cancelled("a") + holding(350), cancelled("b") + holding(354)];
    await venue.tell("script", "FT1", news, a, "drop", b, massCancelReport(2) + holding(354));
    const desk = await fixDesk(venue.url());
    await desk.send("cancellation-requested", request(FT1));
    await desk.failed(1);
    await desk.send("cancellation-requested", request({ ...FT1, attempt: 2 }));
    expect(await desk.confirmed(1)).toMatchObject([{ cancelledOrders: 2 }]);
    expect(venue.massCancels).toHaveLength(1);
    expect([...venue.received("3"), ...venue.received("j")]).toEqual([]);
  });

  describe("from a reset of the sequence numbers", () => {
    /** A session that has been used, so that its numbers are well past 1. */
    async function afterOnePurge(...settings: string[]) {
      const venue = await openVenue(...settings);
      const desk = await fixDesk(venue.url());
      await desk.send("cancellation-requested", request());
      await desk.confirmed(1);
      async function expectToPurge(count = 2) {
        await venue.rest(manyOrders(3, {}, `r${count}-`));
        await desk.send("cancellation-requested", request({ ...FT1, requestId: `r${count}` }));
        expect(await desk.outcomes(count)).toEqual(Array(count).fill("confirmed"));
        expect(await venue.book()).toEqual([]);
      }
      return { venue, desk, expectToPurge };
    }

    it("that the venue asks for in its answer to each logon", async () => {
      const { venue, desk, expectToPurge } = await afterOnePurge();
      await desk.session.stop();
      await venue.tell("reset-at-logon");
      await desk.attach();
      await expectToPurge();
      expect(venue.received("A").at(-1)).toMatchObject({ 34: "1", 141: "Y" });
    });

    it("that the venue asks for in mid-session, day after day", async () => {
      const { venue, desk, expectToPurge } = await afterOnePurge();
      for (const day of [2, 3]) {
        await venue.tell("send", RESET_LOGON);
        await until(() => expect(venue.received("A")).toHaveLength(day));
        await expectToPurge(day);
      }
      expect(venue.received("A").slice(1)).toMatchObject(Array(2).fill({ 34: "1", 141: "Y" }));
      expect(venue.received("5")).toEqual([]);

      await desk.session.stop();
      await desk.attach();
      await expectToPurge(4);
      expect(venue.received("A").at(-1)[141]).toBeUndefined();
    });

    it("by a SequenceReset that jumps ahead", async () => {
      const { venue, expectToPurge } = await afterOnePurge();
      await venue.tell("send", "35=4|36=500");
      await venue.tell("number-from", 500);
      await expectToPurge();
      expect(venue.received("2")).toEqual([]);
    });

    it("at a venue that gives NextExpectedMsgSeqNum in place of a ResendRequest", async () => {
      const { venue, desk, expectToPurge } = await afterOnePurge("EnableNextExpectedMsgSeqNum=Y");
      await desk.session.stop();
      await venue.tell("expect", 2);
      await desk.attach();
      await expectToPurge();
      expect(venue.massCancels).toHaveLength(3);
    });

    it("that swallowed a refusal, by asking again", async () => {
      const venue = await openVenue();
      await venue.tell("script", "FT1", massCancelReport(0), "drop", cancelReject("x"));
      const desk = await fixDesk(venue.url("&reset=always"));
      await desk.send("cancellation-requested", request(FT1));
      expect(await desk.outcomes()).toEqual([expect.stringMatching(/^disconnected: /)]);
      await venue.rest(manyOrders(1));
      await desk.send("cancellation-requested", request({ ...FT1, attempt: 2 }));
      expect(await desk.confirmed(1)).toMatchObject([{ cancelledOrders: 1 }]);
    });
  });
});
