/** The others read well once their words are parted, as `subscriptionPrice` does. */
const NAMES: Readonly<Record<string, string>> = {
  "terms.type": "type of terms",
  "terms.special": "special dividend",
  "terms.ordinary": "ordinary dividend",
  "terms.cash": "cash per share",
  "terms.currency": "currency of the terms",
  "terms.newIsin": "new ISIN",
  "terms.packageIsin": "package's ISIN",
  "terms.removedIsin": "removed component",
  "terms.bidderPrice": "bidder's price",
  cashInLieuPrice: "price for cash in lieu",
  newContracts: "new roots",
  oClass: "O-class contracts",
  "contracts.option": "options",
  "contracts.future": "futures",
  "contracts.dividend-future": "dividend futures",
  cancelOrdersIn: "order cancellation",
  isin: "ISIN",
  snapshot: "series",
  history: "days of history",
  "cash-settlement": "cash settlement",
};

/** A difference's `field`, as a person would say it. */
export function fieldInWords(field: string): string {
  // One with a space, such as "close of FR0000133308", is in words already.
  if (field.includes(" ")) return field;
  return (
    NAMES[field] ??
    field.replace(/^terms\./, "").replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)
  );
}
