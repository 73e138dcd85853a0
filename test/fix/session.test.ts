import { execFileSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import { manyOrders, OPEN, request } from "../purge/builders.ts";
import { scratchFolder } from "../support/exdate.ts";
import { lacksProgram } from "../support/needs.ts";
import { fixDesk } from "./desk.ts";
import { lacksQuickFix, until, useQuickFix } from "./venue.ts";

const numbersOf = (messages) => messages.map((message) => Number(message[34]));

describe.skipIf(lacksQuickFix())("the FIX session", () => {
  const openVenue = useQuickFix();

  it("logs on with the user's name and password, sends heartbeats and answers a test request", async () => {
    const venue = await openVenue();
    await fixDesk(venue.url("&heartbeat=1&username=night-desk"), { password: "made-up" });
    await venue.logons(1);
    expect(venue.received("A")).toMatchObject([
      { 34: "1", 98: "0", 108: "1", 553: "night-desk", 554: "made-up" },
    ]);
    await venue.tell("test-request", "anyone-there");
    await until(() =>
      expect(venue.received("0").map((message) => message[112])).toContain("anyone-there"),
    );
    await until(() =>
      expect(venue.received("0").filter((message) => !message[112]).length).toBeGreaterThan(1),
    );
    expect(venue.sent("3")).toEqual([]);
  });

  it("logs out when stopped, and goes on from the same sequence numbers", async () => {
    const venue = await openVenue();
    const desk = await fixDesk(venue.url());
    await desk.send("cancellation-requested", request());
    await desk.confirmed(1);
    await desk.session.stop();
    await desk.attach();
    await desk.send("cancellation-requested", request({ requestId: "r2" }));
    await desk.confirmed(2);
    const [logout] = numbersOf(venue.received("5"));
    expect(numbersOf(venue.received("A"))).toEqual([1, logout + 1]);
    expect([...venue.received("2"), ...venue.sent("2")]).toEqual([]);
  });

  /** The venue has lost our mass cancel, message 2, and asks for it when it sees the next one. */
  async function withLostMassCancel() {
    const venue = await openVenue();
    await venue.rest(manyOrders(3));
    await venue.tell("fault", "FT1", "silent");
    // No TestRequest of ours may come between the messages that are counted here.
    const desk = await fixDesk(venue.url("&settle=300"));
    await desk.send("cancellation-requested", request({ contracts: ["FT1"] }));
    await until(() => expect(venue.massCancels).toHaveLength(1));
    // QuickFIX/J counts a message only after its application has returned.
    await venue.tell("test-request", "counted");
    await until(() => expect(venue.received("0")).toHaveLength(1));
    await until(async () => expect(await venue.tell("expected")).toBe("4"));
    await venue.tell("expect", 2);
    return { venue, desk };
  }

  it("resends a mass cancel as a possible duplicate, and fills the gap over the rest", async () => {
    const { venue, desk } = await withLostMassCancel();
    await venue.tell("test-request", "next");
    await until(async () => expect(await desk.cancelled()).toHaveLength(3));
    const [first, again] = venue.massCancels;
    expect(again).toMatchObject({
      34: "2",
      43: "Y",
      11: first[11],
      60: first[60],
      122: expect.any(String),
    });
    await until(() => expect(venue.received("4")).toMatchObject([{ 34: "3", 123: "Y", 36: "5" }]));
    expect(venue.sent("3")).toEqual([]);
  });

  it("does not resend a mass cancel once trading has opened", async () => {
    const { venue, desk } = await withLostMassCancel();
    await desk.advanceTo(OPEN);
    await venue.tell("test-request", "next");
    await until(() => expect(venue.received("4")).toMatchObject([{ 34: "2", 123: "Y", 36: "5" }]));
    expect(venue.received("q")).toHaveLength(1);
    expect(await venue.book()).toHaveLength(3);
  });

  it("refuses a venue whose numbers have gone back, and says why", async () => {
    const venue = await openVenue();
    const desk = await fixDesk(venue.url("&timeout=3"));
    await desk.send(
      "cancellation-requested",
      request({ contracts: ["FT1", "FT2", "FT3", "FT4", "FT5", "FT6"] }),
    );
    await desk.confirmed(1);
    await desk.session.stop();
    const [logout] = numbersOf(venue.sent("5"));
    await venue.tell("restart-numbers");
    await desk.attach();
    const reason = `MsgSeqNum too low, expecting ${logout + 1} but received 1`;
    await until(() => expect(venue.received("5").at(-1)[58]).toBe(reason));
    expect(venue.massCancels).toHaveLength(6);
  });

  it("starts the numbers again where it is told to", async () => {
    const venue = await openVenue();
    const desk = await fixDesk(venue.url("&reset=always"));
    await desk.send("cancellation-requested", request());
    await desk.confirmed(1);
    await desk.session.stop();
    await desk.attach();
    await desk.send("cancellation-requested", request({ requestId: "r2" }));
    await desk.confirmed(2);
    expect(venue.received("A")).toMatchObject([
      { 34: "1", 141: "Y" },
      { 34: "1", 141: "Y" },
    ]);
  });

  it("gives up on a venue whose heartbeats stop", async () => {
    const venue = await openVenue();
    const desk = await fixDesk(venue.url("&heartbeat=1"));
    await until(() => expect(venue.received("0")).not.toEqual([]));
    await venue.frozenFor(async () => {
      await desk.send("cancellation-requested", request());
      expect(await desk.failed(1)).toMatchObject([
        { cause: "disconnected", detail: "the venue's heartbeats have stopped" },
      ]);
    });
  });

  it("fails a purge while the venue is out of reach", async () => {
    const venue = await openVenue();
    await venue.tell("close");
    const desk = await fixDesk(venue.url("&timeout=1"));
    await desk.send("cancellation-requested", request());
    expect(await desk.failed(1)).toMatchObject([
      { cause: "disconnected", detail: expect.stringContaining("ECONNREFUSED") },
    ]);
  });

  it.skipIf(lacksProgram("openssl"))(
    "works over TLS with a client certificate, and only with a venue that it trusts",
    async () => {
      const folder = scratchFolder();
      const run = (program: string, line: string) =>
        execFileSync(program, line.split(" "), { cwd: folder, stdio: "pipe" });
      for (const name of ["venue", "member"]) {
        const key = `-newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -keyout ${name}.key`;
        run(
          "openssl",
          `req -x509 ${key} -out ${name}.pem -days 2 -subj /CN=${name} -addext subjectAltName=IP:127.0.0.1`,
        );
      }
      run(
        "openssl",
        "pkcs12 -export -in venue.pem -inkey venue.key -out venue.p12 -passout pass:made-up",
      );
      run(
        "keytool",
        "-importcert -noprompt -file member.pem -keystore members.p12 -storepass made-up",
      );
      const venue = await openVenue(
        ...["SocketUseSSL=Y", "NeedClientAuth=Y", "KeyStoreType=PKCS12", "TrustStoreType=PKCS12"],
        ...[`SocketKeyStore=${folder}/venue.p12`, "SocketKeyStorePassword=made-up"],
        ...[`SocketTrustStore=${folder}/members.p12`, "SocketTrustStorePassword=made-up"],
      );
      await venue.rest(manyOrders(3));
      const member = `&cert=${folder}/member.pem&key=${folder}/member.key&maxTls=1.2`;

      const wary = await fixDesk(venue.url(`${member}&timeout=3`, "fixs"));
      await wary.send("cancellation-requested", request());
      expect(await wary.failed(1)).toMatchObject([
        { detail: expect.stringMatching(/self.signed certificate/) },
      ]);
      await wary.session.stop();
      expect(venue.received("A")).toEqual([]);

      const desk = await fixDesk(venue.url(`${member}&ca=${folder}/venue.pem`, "fixs"));
      await desk.send("cancellation-requested", request());
      expect(await desk.confirmed(1)).toMatchObject([{ cancelledOrders: 3 }]);
    },
  );
});
