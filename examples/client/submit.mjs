// Sends Orange's special dividend of 2021, with the close and one series of its last cum date. The
// prices are made up. A live engine holds it as late; start one with `exdate serve --rehearse-from
// 2021-06-14T16:29:00Z`.
import { connect } from "exdate/client";
import { settings } from "./settings.mjs";

const isin = "FR0000133308";
const date = "2021-06-14";
const exdate = await connect({ ...settings, source: "reference-data" });

await exdate.submit("announced", {
  notice: "CA210218DE",
  market: "XPAR",
  company: "Orange SA",
  isin,
  currency: "EUR",
  effectiveDate: "2021-06-15",
  terms: { type: "special-dividend", ordinary: "0.30", special: "0.20" },
  contracts: { option: ["FT1"], future: ["FT6"] },
});
await exdate.submit("close-reported", { isin, date, close: "10.45" });
await exdate.submit("snapshot-taken", {
  isin,
  date,
  number: 1,
  counts: { series: 1, positions: 0, dividends: 0 },
  series: [
    {
      seriesId: "FT6-DEC21",
      contract: "FT6",
      expiry: "2021-12-17",
      lotSize: "100",
      settlementPrice: "10.1780",
    },
  ],
  positions: [],
  dividends: [],
});

console.log("sent");
await exdate.close();
