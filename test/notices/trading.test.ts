import { completeAnnouncement, scheduleOf } from "@exdate/domain";
import { describe, expect, it } from "vitest";
import { announced, edited, exampleNotice, refusalOf } from "./reading.ts";

/**
 * Options FT1, FT3, 1FO, 2FO, 4FO and 5FO; futures FT6 and FT7; dividend future FT8. Last cum date
 * 14 June 2021.
 */
const ORANGE = exampleNotice("orange-2021.txt");
const withOrders = (words: string) => edited(ORANGE, /Orders still open[\s\S]*/, words);
const withBlockTrades = (words: string) => `${ORANGE}\nBlock trades: ${words}`;

describe("the orders that are cancelled", () => {
  it.each([
    ["Orders in FT1 are cancelled, whereas those in FT6 are unaffected.", ["FT1"]],
    ["Orders in FT1 and FT3 are deleted; orders in FT6 remain in the book.", ["FT1", "FT3"]],
    ["Orders in FT6 will not be cancelled, but those in FT1 will be cancelled.", ["FT1"]],
    ["Orders in the futures are cancelled. Orders in the options are kept.", ["FT6", "FT7"]],
    ["Orders in FT1 are cancelled. Orders in other contracts are not affected.", ["FT1"]],
    ["Euronext will cancel all open orders in FT1 as well as in FT6.", ["FT1", "FT6"]],
    ["Orders in FT1 are cancelled, and new orders can be entered the next day.", ["FT1"]],
  ])("%s", async (words, codes) => {
    expect((await announced(withOrders(words))).facts.cancelOrdersIn).toEqual(codes);
  });

  it.each([
    "All orders save those in FT6 are cancelled.",
    "All orders are cancelled, FT6 excepted.",
    "All orders are cancelled and FT6 goes on trading.",
    "All orders outside FT6 are cancelled.",
    "All orders, including those in FT6, are cancelled.",
    "All orders are cancelled. Orders in the futures are unaffected.",
    "All orders are cancelled. This does not apply to flex contracts.",
    "Orders in FT1 are cancelled and those in FT6 repriced.",
    "Orders in FT1 are cancelled, unlike FT6.",
    "Orders in FT1 are repriced and orders in FT6 are cancelled.",
    "Orders in FT1 are cancelled. Orders in FT1 are kept.",
    "Orders in FT1 are cancelled. Orders in FT6 are not cancelled until the evening.",
    "Orders in FT1 and the futures are cancelled.",
    "Orders in FT6 won't be cancelled.",
    "Orders in the weekly options are cancelled.",
    "Only day orders are cancelled.",
  ])("are not guessed from: %s", async (words) => {
    expect(await refusalOf(withOrders(words))).toMatch(/^line 30: cannot tell/);
  });
});

it.each([
  ["FT6, FT7", "FT6, FT7 (not adjusted)"],
  ["FT6, FT7", "FT6 BUT NOT FT7"],
  ["FT6, FT7", "FT6 (and its flex FT7)"],
  ["Each lot size", "FT7 will not be adjusted. Each lot size"],
  ["Each lot size", "No adjustment is made to the dividend futures. Each lot size"],
  ["Each lot size", "Only the options are adjusted. Each lot size"],
])("refuses an exception among the contracts: %s as %s", async (from, to) => {
  expect(await refusalOf(edited(ORANGE, from, to))).toMatch(
    /^line \d+: .*(exception|whether .* is adjusted)/,
  );
});

it("suggests the PDF itself for a text copied column by column", async () => {
  expect(await refusalOf(edited(ORANGE, "FT1, FT3, 1FO, 2FO, 4FO, 5FO", ""))).toMatch(
    /give the PDF itself$/,
  );
  expect(await refusalOf(edited(ORANGE, "FR0000133308", ""))).toMatch(/give the PDF itself$/);
});

describe("the block trades' cut-off", () => {
  it.each([
    ["until 16:30 London time.", "15:30"],
    ["until 16:30 (UK time).", "15:30"],
    ["until 16:30 BST.", "15:30"],
    ["until 16:30 Europe/London.", "15:30"],
    ["until 16:30. All times are London time.", "15:30"],
    ["until 16:30 GMT.", "16:30"],
    ["until 16:30 UTC+2.", "14:30"],
    ["until 16:30 GMT +02:00.", "14:30"],
    ["until 10:30 UTC-4.", "14:30"],
    ["until 16:30 CET (Paris time).", "14:30"],
    ["until 16:30 local time.", "14:30"],
    ["from 09:00 until 16:30 CET.", "14:30"],
    ["no later than 16:30 CET.", "14:30"],
  ])("%s is at %s UTC", async (words, time) => {
    const { facts } = await announced(withBlockTrades(`They are accepted in FT1 ${words}`));
    expect(JSON.stringify(scheduleOf(completeAnnouncement(facts)))).toContain(
      `2021-06-14T${time}:00`,
    );
  });

  it.each(["16:30 EST.", "16:30 Tokyo time.", "16:30 CET (London time)."])(
    "is not given a zone by guess in %s",
    async (words) => {
      expect(await refusalOf(withBlockTrades(`They are accepted until ${words}`))).toMatch(
        /time zone|in both/,
      );
    },
  );

  it.each([
    "On 14 June 2021 they are accepted until 16:30, except in FT6.",
    "They are accepted from 16:30.",
  ])("is left out, with a warning, for: %s", async (words) => {
    const { facts, warnings } = await announced(withBlockTrades(words));
    expect(facts.blockTrades).toBeUndefined();
    expect(warnings).toEqual([`no single cut-off for block trades could be read from "${words}"`]);
  });
});
