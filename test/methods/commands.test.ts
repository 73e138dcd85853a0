import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { exdate, scratchFolder } from "../support/exdate.ts";
import { OLD, PACKAGE, packageTerms, SPUN_OFF, THIRD } from "./builders.ts";

const heading = { market: "XEUR", currency: "EUR", contracts: { option: ["O"], future: ["F"] } };
const row = (date: string, isin: string) =>
  `${date},${isin},O,2021-12-17,call,20,100,2.50\n${date},${isin},F,2021-12-17,,,100,20.00`;

/** Made-up events and prices: a spin-off, a dividend of the new company, and an offer. */
function files() {
  const folder = scratchFolder();
  const at = (name: string) => join(folder, name);
  const save = (name: string, text: string) => writeFileSync(at(name), text);
  for (const name of ["events", "market"]) mkdirSync(at(name));
  const events = {
    spin: {
      ...{ ...heading, isin: OLD, effectiveDate: "2021-06-15" },
      terms: packageTerms({ [OLD]: "1", [SPUN_OFF]: "0.5" }, { packageIsin: PACKAGE }),
    },
    later: {
      ...{ isin: SPUN_OFF, effectiveDate: "2021-09-15" },
      terms: { type: "special-dividend", special: "4" },
    },
    offer: {
      ...{ ...heading, isin: "FR0010242511", effectiveDate: "2021-06-15" },
      terms: {
        type: "mixed-offer",
        offeredShares: "2",
        heldShares: "1",
        cash: "4",
        newIsin: THIRD,
      },
    },
  };
  for (const [notice, event] of Object.entries(events))
    save(`events/${notice}.json`, JSON.stringify({ notice, ...event }));
  const series = [
    row("2021-06-14", OLD),
    row("2021-06-14", "FR0010242511"),
    row("2021-09-14", PACKAGE),
  ];
  const header = "date,isin,contract,expiry,right,strike,lot_size,settlement_price";
  save("market/series.csv", [header, ...series].join("\n"));
  const closes = [
    ...[`2021-06-14,${OLD},20`, `2021-06-14,${THIRD},8`],
    ...[`2021-09-14,${OLD},12`, `2021-09-14,${SPUN_OFF},16`],
    ...[`2021-12-17,${OLD},13`, `2021-12-17,${SPUN_OFF},11.01`],
  ];
  save("market/prices.csv", ["date,isin,close", ...closes].join("\n"));
  return at;
}

it("run, adjust, verify and edsp agree on a package, an event on its component and an offer", async () => {
  const at = files();
  const run = await exdate("run", at("events"), "--market", at("market"), "--out", at("out"));
  expect([run.code, run.stderr]).toEqual([0, ""]);
  const path = (notice: string) => at(`out/${notice}/final-notice.json`);
  const published = (notice: string) => JSON.parse(readFileSync(path(notice), "utf8"));

  // The dividend takes a quarter of the share, and a tenth of the package: 0.5 × 4 / (12 + 8).
  const [future, call] = published("later").series;
  expect(call.after.deliverable[1]).toEqual({ isin: SPUN_OFF, quantity: "66.6667" });
  expect(future.after).toMatchObject({ lotSize: "111.1111", referencePrice: "18.0000" });
  // 1 / (2 + 4 / 8)
  expect(published("offer")).toMatchObject({ ratio: "0.40000000", newIsin: THIRD });

  const tables = [
    "--series",
    at("market/series.csv"),
    "--prices",
    at("market/prices.csv"),
    "--json",
  ];
  const [later, offer, verified, edsp] = await Promise.all([
    exdate("adjust", at("events/later.json"), "--after", path("spin"), ...tables),
    exdate("adjust", at("events/offer.json"), ...tables),
    exdate("verify", path("later")),
    exdate("edsp", "--maturity", "2021-12", ...tables.slice(2), path("spin"), path("later")),
  ]);
  expect(JSON.parse(later.stdout)).toEqual(published("later"));
  expect(JSON.parse(offer.stdout)).toEqual(published("offer"));
  expect(verified.code).toBe(0);
  // 13 + 0.5 × 11.01
  expect(JSON.parse(edsp.stdout)).toMatchObject({ expiry: "2021-12-17", price: "18.5050" });
}, 90_000);
