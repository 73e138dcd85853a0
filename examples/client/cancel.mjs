// Cancels every order in two of Orange's contracts, and waits for the confirmation.
import { connect } from "exdate/client";
import { settings } from "./settings.mjs";

const exdate = await connect(settings);
try {
  const { cancelledOrders } = await exdate.cancel({
    isin: "FR0000133308",
    contracts: ["FT1", "FT6"],
    by: "night-desk",
    reason: "Trading in the share is suspended",
  });
  console.log(`${cancelledOrders} orders cancelled`);
} finally {
  await exdate.close();
}
