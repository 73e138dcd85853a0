import type { Figure, Money, Ratio, Role } from "../event/message.ts";
import {
  all,
  codeOf,
  type Element,
  exchangeRateIn,
  moneyIn,
  moneyPer,
  needed,
  one,
  ratioIn,
} from "./element.ts";

/** The elements of rates and prices, under the names of every version. Any other is `unknown`. */
const ELEMENTS: Readonly<Partial<Record<Role, string>>> = {
  additional: "AddtlQtyForExstgScties",
  newForOld: "NewToOd",
  attached: "AddtlQtyForSbcbdRsltntScties",
  price: "GncCshPricPdPerPdct",
  gross: "GrssDvddRate GrssDstrbtnRate GncCshPricRcvdPerPdct",
  net: "NetDvddRate NetDstrbtnRate",
  value: "IndctvOrMktPric",
  exchangeRate: "FXDtls",
  issuersExchangeRate: "IssrDclrdXchgRate",
  fractions: "CshInLieuOfShrPric CshInLieuOfShr",
  charge: `AddtlTax ChrgsAmt ChrgsFees CshValForTax DmdRate EqulstnRate FinTxTaxRate FsclStmp
    NonResdtRate ScndLvlTax StmpDtyAmt TaxblIncmPerDvddShr TaxCdtAmt TaxCdtRate TaxOnIncm
    TaxOnPrfts TaxRclmAmt TaxRclmRate TaxRltdRate WhldgOfFrgnTax WhldgOfLclTax WhldgTaxAmt
    WhldgTaxRate`,
  account: `BidIntrvl DclrdRate MaxAllwdOvrsbcptRate MaxCshToInst MaxPric MinCshToInst
    MinMltplCshToInst MinPric OverSbcptDpstPric PctgSght PrratnRate RinvstmtDscntRateToMkt`,
};
const ROLES = new Map(
  Object.entries(ELEMENTS).flatMap(([role, names]) =>
    names.split(/\s+/).map((name) => [name, role as Role] as const),
  ),
);

/** Every rate, price and amount of the event's details, of an option or of a movement. */
export function figuresIn(part: Element | undefined): Figure[] {
  const within = (group: string): Element[] => all(part, group).flatMap(({ children }) => children);
  const figureOf = (element: Element): Figure => ({
    role: ROLES.get(element.name) ?? "unknown",
    line: element.line,
    written: `${element.name} ${textsOf(element).join(" ").slice(0, 60)}`,
  });
  const rates = [
    ...["RateDtls", "RateAndAmtDtls", "PricDtls"].flatMap(within),
    ...all(part, "FXDtls"),
  ]
    .filter((element) => !isNil(element))
    .map((element) => ({ ...figureOf(element), ...valueIn(element) }));
  // An amount is an account's total, so it never gives a term.
  const totals = within("AmtDtls")
    .map(figureOf)
    .map((figure): Figure => (figure.role === "unknown" ? { ...figure, role: "account" } : figure));
  return [...rates, ...totals];
}

function textsOf({ children, text }: Element): string[] {
  return children.length === 0 ? [text] : children.flatMap(textsOf);
}

/** Nothing is paid, or a rate that we do not know is zero. */
function isNil(element: Element): boolean {
  const texts = textsOf(element);
  return (
    texts[0] === "NILP" || (!ROLES.has(element.name) && texts.every((text) => /^[0.]+$/.test(text)))
  );
}

/** A percentage, or a code for a figure that is not known yet, gives none. */
function valueIn(element: Element): Partial<Figure> {
  switch (ROLES.get(element.name)) {
    case "additional":
    case "newForOld":
    case "attached": {
      const ratio = one(element, "QtyToQty");
      return ratio ? { ratio: ratioOf(ratio) } : {};
    }
    case "price":
    case "gross":
    case "net":
      return { ...priceOf(element), ...rateOf(element) };
    case "value":
      return priceOf(one(element, "IndctvPric") ?? one(element, "MktPric"));
    case "exchangeRate":
    case "issuersExchangeRate": {
      const [from, to, rate = ""] = ["UnitCcy", "QtdCcy", "XchgRate"].map(
        (name) => needed(element, name, "a part of the exchange rate").text,
      );
      return {
        exchangeRate: exchangeRateIn({ ...element, text: `${from}/${to}/${rate}` }, from, to, rate),
      };
    }
    default:
      return {};
  }
}

function moneyOf(amount: Element): Money {
  return moneyIn(amount, amount.currency, amount.text);
}

/** A discount, a premium or a price for a lot is not the price of one security. */
function priceOf(choice: Element | undefined): Partial<Figure> {
  const price = one(choice, "AmtPric") ?? one(choice, "AmtPricPerFinInstrmQty");
  if (price === undefined || one(price, "AmtPricTp")?.text !== "ACTU") return {};
  const money = moneyOf(needed(price, "PricVal", "the price"));
  if (price.name === "AmtPric") return { money };
  const quantity = one(price, "FinInstrmQty/Unit");
  return quantity ? { money: moneyPer(quantity, money, quantity.text) } : {};
}

function rateOf(choice: Element): Partial<Figure> {
  const amount = one(choice, "Amt");
  if (amount) return { money: moneyOf(amount) };
  const part = one(choice, "RateTpAndAmtAndRateSts");
  const rate = part ?? one(choice, "AmtAndRateSts");
  if (rate === undefined) return {};
  const status = one(rate, "RateSts");
  const isIndicative = (codeOf(status) ?? status?.text) === "INDI";
  const money = { ...moneyOf(needed(rate, "Amt", "the rate")), isIndicative };
  return { money, part: part && (codeOf(one(part, "RateTp")) ?? "") };
}

export function ratioOf(ratio: Element): Ratio {
  const [received = "", held = ""] = ["Qty1", "Qty2"].map(
    (name) => needed(ratio, name, "a quantity").text,
  );
  return ratioIn({ ...ratio, text: `${received}/${held}` }, received, held);
}
