import { expect, it } from "vitest";
import { lastResetBefore } from "./session/sequence-store.ts";
import { FixSymbols, fixSettings } from "./settings.ts";

const VENUE = "fix://127.0.0.1:9876?sender=A&target=B";

it("reads an address, with defaults", () => {
  expect(fixSettings("fix://[::1]:9876?sender=A&target=B&timeout=5")).toMatchObject({
    ...{ host: "::1", port: 9876, tls: undefined, sender: "A", target: "B" },
    ...{ heartbeatMs: 30_000, timeoutMs: 5000, leaseMs: 10_000 },
  });
});

it.each([
  ["127.0.0.1:9876", "give the form fix://HOST:PORT"],
  ["fix://127.0.0.1?sender=A&target=B", "give the form fix://HOST:PORT"],
  ["fix://127.0.0.1:9876?sender=A", "target is missing"],
  [`${VENUE}&tls=true`, '"tls" is not one of sender, target,'],
  [`${VENUE}&target=C`, '"target" is given twice'],
  [`${VENUE}&heartbeat=0`, "heartbeat must be a whole number of seconds from 1 to 300"],
  [`${VENUE}&username=a%01b`, "username must be 1 to 100 printable ASCII characters"],
  [`${VENUE}&password=secret`, "the password in EXDATE_VENUE_PASSWORD"],
  [`${VENUE}&reset=24:00`, 'reset must be "always" or a time of day'],
  [`${VENUE}&ca=venue.pem`, "need fixs://"],
  [`${VENUE.replace("fix", "fixs")}&cert=member.pem`, "give cert and key together"],
  [`${VENUE.replace("fix", "fixs")}&ca=no-such.pem`, "no-such.pem"],
])("refuses %s", (address, problem) => {
  expect(() => fixSettings(address)).toThrow(problem);
});

it("refuses symbols that would reach another contract's orders, or break a message", () => {
  expect(FixSymbols.safeParse({ DF1: "EDF", "FR0010242511/DF3": "EDF3" }).success).toBe(true);
  for (const symbols of [{ DF1: "EDF", DF3: "EDF" }, { DF1: "EDF\u0001530=7" }, { df1: "EDF" }]) {
    expect(FixSymbols.safeParse(symbols).success).toBe(false);
  }
});

it.each([
  ["2021-06-14T21:59:59Z", "2021-06-13T22:00:00Z"],
  ["2021-06-14T22:00:00Z", "2021-06-14T22:00:00Z"],
])("finds that at %s the last daily reset was at %s", (now, reset) => {
  expect(lastResetBefore(Date.parse(now), "22:00")).toBe(Date.parse(reset));
});
