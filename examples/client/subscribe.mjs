// Prints each adjustment as it is published, until Ctrl-C. Started again, it goes on where it
// stopped.
import { connect } from "exdate/client";
import { settings } from "./settings.mjs";

// A real subscriber keeps these in its own database, in the transaction that applies the
// adjustment.
const applied = new Set();
const exdate = await connect(settings);

await exdate.subscribe(
  "adjustment-published",
  { group: "example" },
  ({ id, data: { finalNotice } }) => {
    if (applied.has(id)) return;
    const { notice, version, ratio, series } = finalNotice;
    console.log(`${notice} version ${version}: ratio ${ratio}, ${series.length} series`);
    applied.add(id);
  },
);

process.once("SIGINT", () => exdate.close());
