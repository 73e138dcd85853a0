import { describe, expect, it } from "vitest";
import { desk, ISIN, snapshot } from "./desk.ts";

// The prices and terms are made up. Each expected ratio is worked out beside it.

const RIGHT = "FR0013240322";
const TEMPORARY = "FR0010242511";
const PARIS = [
  { market: "XPAR", contract: "FT1", kind: "option" },
  { market: "XPAR", contract: "FT6", kind: "future" },
];
const heading = { source: "iso-15022", isin: ISIN, company: "ORANGE SA" };
const custodian = (changes = {}) => ({
  ...heading,
  notice: "CORP1",
  currency: "EUR",
  effectiveDate: "2021-06-15",
  terms: { type: "special-dividend", special: "0.20" },
  ...changes,
});

async function listed(listings = PARIS, settings = {}) {
  const d = await desk(settings);
  await d.send("contracts-listed", { isin: ISIN, listings });
  return d;
}

describe("the two halves of a rights issue", () => {
  const half = (notice, rights, changes) => ({
    ...heading,
    ...{ notice, event: notice, reason: "incomplete", detail: "half is missing", rights },
    ...changes,
  });
  const rhdi = (rights = {}, changes = {}) =>
    half(
      "RHDI",
      { half: "distribution", isin: RIGHT, ratio: { received: "1", held: "2" }, ...rights },
      { effectiveDate: "2021-06-15", ...changes },
    );
  const price = (amount) => ({ price: { amount, currency: "EUR" } });
  const exri = (rights = {}, changes = {}) =>
    half(
      "EXRI",
      {
        half: "exercise",
        isin: RIGHT,
        ratio: { received: "1", held: "2" },
        ...price("5"),
        ...rights,
      },
      changes,
    );
  // 1 new share for 4 at 5: R = (4 × 10 + 5) / (5 × 10).
  const RATIO = "0.90000000";
  const bothOrders = (name, a, b) => [
    [name, [a, b]],
    [`${name}, the exercise first`, [b, a]],
  ];
  const temporary = (company) => exri({ buys: TEMPORARY }, { isin: TEMPORARY, company });

  it.each([
    ...bothOrders("the rights' ISIN, a year apart", rhdi(), exri({}, { issueDate: "2020-06-01" })),
    ...bothOrders("a link", rhdi({ isin: undefined }), exri({}, { mentions: ["RHDI"] })),
    ...bothOrders("their dates", rhdi({ isin: undefined }), exri({ exerciseDate: "2021-06-29" })),
    ...bothOrders("one event id", rhdi(), exri({}, { notice: "RHDI", replaces: "RHDI" })),
    ...bothOrders("the right, for a temporary ISIN", rhdi(), temporary("ORANGE NEW SHS")),
    ...bothOrders("the right, for no ISIN of a share", rhdi(), exri({}, { isin: RIGHT })),
  ])("are joined by %s", async (_by, messages) => {
    const d = await listed();
    for (const message of messages) await d.send("advised", message);
    await d.evening(undefined, "10");
    expect(await d.published()).toMatchObject([{ notice: "RHDI", ratio: RATIO }]);
    const strays = [...(await d.actions(RIGHT)), ...(await d.actions(TEMPORARY))];
    expect(strays.filter(({ state }) => state !== "withdrawn")).toEqual([]);
  });

  it.each([
    ["other rights", rhdi(), exri({ isin: TEMPORARY, exerciseDate: "2021-06-29" }), /half is/],
    ["last year's", rhdi({ isin: undefined }), exri({ exerciseDate: "2020-06-29" }), /half is/],
    ["two prices", rhdi(price("6")), exri(), /both as EUR 6 and as EUR 5/],
    ["another class", rhdi(), temporary("ORANGE B SHS"), /another security.*ORANGE B SHS/],
  ])("are not joined for %s", async (_what, first, second, reason) => {
    const d = await listed();
    await d.send("advised", first);
    await d.send("advised", second);
    await d.evening(undefined, "10");
    expect((await d.action("RHDI")).holds[0].reason).toMatch(reason);
    expect(await d.published()).toEqual([]);
  });

  it("follow a replacement of the exercise, and both senders are authors", async () => {
    const d = await listed(PARIS, { approveAnnouncements: true });
    await d.send("advised", rhdi(), { author: "ann" });
    await d.send("advised", exri(price("9")));
    await d.send("advised", exri({}, { replaces: "EXRI" }), { author: "bob" });
    for (const by of ["ann", "bob"]) expect(await d.decide("approve", { by })).toMatch(/author/);
    await d.decide("approve");
    await d.evening(undefined, "10");
    expect(await d.published()).toMatchObject([{ ratio: RATIO }]);
  });

  it("hear of a cancellation that names only the right", async () => {
    const d = await listed();
    await d.send("withdrawn", { isin: RIGHT, notice: "EXRI" });
    await d.send("advised", rhdi());
    await d.send("advised", exri());
    expect((await d.action()).proposal.reason).toMatch(/EXRI is withdrawn/);
  });

  it("join the exchange's notice, and are compared with it", async () => {
    const d = await listed();
    await d.send("advised", exri({ exerciseDate: "2021-06-29" }));
    const terms = { type: "rights-issue", newShares: "1", heldShares: "4", subscriptionPrice: "6" };
    await d.announce({ terms });
    expect(await d.holds()).toEqual(["conflicting-sources"]);
    await d.send("advised", rhdi());
    await d.decide("choose-source", { source: "RHDI" });
    await d.evening(undefined, "10");
    expect(await d.published()).toMatchObject([{ notice: "RHDI", ratio: RATIO }]);
  });
});

describe("a notice that mentions another", () => {
  const later = { notice: "N2", mentions: ["N1"], effectiveDate: "2021-11-16" };

  it.each([
    ["the same terms", [{}, later]],
    ["the mention first", [later, {}]],
    ["another name for a payout", [{}, { ...later, terms: { type: "capital-return", cash: "1" } }]],
    ["a third that both mention", [{ mentions: ["N0"] }, { ...later, mentions: ["N0"] }]],
  ])("is held with it, months apart: %s", async (_what, notices) => {
    const d = await desk();
    for (const each of notices) await d.announce(each);
    expect(await d.holds("N1")).toEqual(["possible-duplicate"]);
    expect((await d.action("N2")).holds[0].reason).toMatch(/same event as N1.*mentions N/);
  });

  it("is held although the other is published", async () => {
    const d = await desk();
    await d.announce();
    await d.evening();
    await d.announce(later);
    await d.evening("2021-11-15");
    expect(await d.published()).toHaveLength(1);
  });

  it("is not held for a plainly different event", async () => {
    const d = await desk();
    await d.announce();
    await d.announce({ ...later, terms: { type: "split", oldShares: "1", newShares: "2" } });
    expect([await d.holds("N1"), await d.holds("N2")]).toEqual([[], []]);
  });

  it.each([
    ["incomplete", true],
    ["no-adjustment", true],
    ["no-adjustment", false],
  ])("stops it with word that it is %s (sent second: %s)", async (reason, isSecond) => {
    const d = await desk();
    const word = {
      isin: ISIN,
      notice: "N2",
      mentions: ["N1"],
      event: "Update",
      detail: "…",
      reason,
    };
    if (isSecond) await d.announce();
    await d.send("advised", word);
    await d.announce();
    await d.evening();
    expect(await d.published()).toEqual([]);
  });
});

describe("a conditional announcement", () => {
  const offer = { conditional: true, condition: "if 50% accept", issueDate: "2021-05-10" };

  it("is held before its purge, and names its condition", async () => {
    const d = await desk();
    await d.announce(offer);
    await d.order("resting");
    await d.evening();
    expect((await d.action()).holds[0]).toMatchObject({
      check: "conditional",
      reason: expect.stringContaining("if 50% accept"),
    });
    expect(await d.cancelled()).toEqual([]);
  });

  it.each([
    ["a replacement", (d) => d.announce({ notice: "N2", replaces: "N1" }), 1],
    ["a later notice", (d) => d.announce({ notice: "N2", issueDate: "2021-05-20" }), 1],
    ["a release", (d) => d.decide("release"), 1],
    ["an earlier notice", (d) => d.announce({ notice: "N0", issueDate: "2021-05-01" }), 0],
    ["a custodian", (d) => d.send("announced", custodian({ issueDate: "2021-05-20" })), 0],
  ])("after %s", async (_news, send, published) => {
    const d = await desk();
    await d.announce(offer);
    await send(d);
    await d.evening();
    expect(await d.published()).toHaveLength(published);
  });
});

describe("the ordinary dividend beside a custodian's special one", () => {
  const report = (notice, dividend = {}) => ({
    ...{ ...heading, notice, event: "DVCA", detail: "…", effectiveDate: "2021-06-15" },
    reason: "ordinary-dividend",
    dividend: dividend && { amount: "0.15", currency: "EUR", ...dividend },
  });
  const row = (amount, reference?) => ({ exDate: "2021-06-15", amount, reference });
  const fromTwo = (more = {}) => ["X", "Y"].map((sender) => report(sender, { sender, ...more }));
  async function outcome(reports, dividends) {
    const d = await listed();
    for (const each of reports) await d.send("advised", each);
    await d.send("announced", custodian());
    await d.send("snapshot-taken", snapshot({ dividends }));
    const { announcement, holds } = await d.action();
    return holds[0]?.reason ?? announcement.terms.ordinary;
  }

  it.each([
    ["two equal events of one sender", [report("A"), report("B")], [], /^0\.30?$/],
    ["one official event from two senders", fromTwo({ officialId: "FR1" }), [], /^0\.15$/],
    ["two senders and the market data", fromTwo(), [row("0.15")], /^0\.15$/],
    ["two senders alone", fromTwo(), [], /X \(EUR 0.15\) and Y .* one dividend or several/],
    ["one with no amount", [report("A"), report("B", null)], [], /B .* no firm amount/],
    ["two rows", [], [row("0.15", "final"), row("0.15", "interim")], /^0\.30?$/],
    ["a row that equals the special one", [], [row("0.2")], /may be the special one/],
    ["such a row beside another", [], [row("0.3"), row("0.2")], /may be the special one/],
    ["an equal message of no type", [report("A", { amount: "0.2" })], [], /may be the special/],
    ["an equal final one", [report("A", { amount: "0.2", type: "FINL" })], [], /^0\.20?$/],
  ])("from %s", async (_from, reports, dividends, expected) => {
    const rows = reports.map((each) => ({ ...each, dividend: each.dividend ?? undefined }));
    expect(await outcome(rows, dividends)).toMatch(expected);
  });
});

describe("a custodian's amount in dollars", () => {
  const dollars = (changes = {}) =>
    custodian({ currency: "USD", terms: { type: "capital-return", cash: "1" }, ...changes });
  const inDollars = PARIS.map((listing) => ({ ...listing, currency: "USD" }));
  const rate = (from, to, rate) => ({ exchangeRates: [{ from, to, rate }] });

  it.each([
    ["reference data", inDollars, {}, "0.90000000"],
    ["the sender's word", PARIS, { shareCurrency: "USD" }, "0.90000000"],
    ["a rate that is not needed", inDollars, rate("USD", "EUR", "0.8"), "0.90000000"],
    // USD 1 is EUR 0.80, so R = 9.2 / 10.
    ["a rate", PARIS, rate("USD", "EUR", "0.8"), "0.92000000"],
    ["a rate the other way round", PARIS, rate("EUR", "USD", "1.25"), "0.92000000"],
  ])("is weighed against the share by %s", async (_by, listings, changes, ratio) => {
    const d = await listed(listings);
    await d.send("announced", dollars(changes));
    await d.evening(undefined, "10");
    expect(await d.published()).toMatchObject([{ ratio }]);
    expect(await d.holds()).toEqual([]);
  });

  it("is held with neither, until it is sent again with the share's currency", async () => {
    const d = await listed();
    await d.send("announced", dollars());
    expect((await d.action()).holds[0].reason).toMatch(/--currency USD/);
    await d.send("announced", dollars({ shareCurrency: "USD" }));
    expect(await d.action()).toMatchObject({ holds: [], announcement: { currency: "USD" } });
  });
});

it("takes the new ISIN from a second notice that otherwise agrees", async () => {
  const d = await desk();
  const terms = { type: "split", oldShares: "1", newShares: "2" };
  await d.announce({ terms });
  await d.announce({ notice: "N2", terms: { ...terms, newIsin: "FR0012435121" } });
  await d.evening();
  expect(await d.sent("adjustment-published")).toMatchObject([
    { finalNotice: { ratio: "0.50000000", newIsin: "FR0012435121" } },
  ]);
});
