import type { Figure, Ratio, Role } from "../event/message.ts";
import { type Element, exchangeRateIn, malformed, moneyIn, moneyPer, ratioIn } from "./element.ts";

/** The qualifiers of rates (92a) and prices (90a). Any other is `unknown`. */
const QUALIFIERS: Readonly<Partial<Record<Role, string>>> = {
  additional: "ADEX",
  newForOld: "NEWO",
  attached: "ADSR",
  price: "PRPP",
  gross: "GRSS OFFR",
  net: "NETT",
  value: "INDC MRKT",
  exchangeRate: "EXCH",
  issuersExchangeRate: "IDFX",
  fractions: "CINL INDF",
  charge: `ATAX CAVA CHAR DEEM EQUL FISC FLFR LADT LIDT LOTE LYDT NRES STAM TAXC TAXE TAXR TDMT TRAX
    TXIN TXPR TXRC WITF WITL`,
  account: "BIDI DEVI MAXP MINP OSUB OVEP PROR PTSC RDIS",
};
const ROLES = new Map(
  Object.entries(QUALIFIERS).flatMap(([role, codes]) =>
    codes.split(/\s+/).map((code) => [code, role as Role] as const),
  ),
);

/** Nothing is paid, or the rate is zero. */
const NIL = /^(NILP|([A-Z]{4}\/)?([A-Z]{3})?0+,0*)$/;

/** Every rate, price and amount of one sequence. */
export function figuresIn(sequence: Element | undefined): Figure[] {
  return (sequence?.children ?? []).flatMap((field): Figure[] => {
    const [, tag = "", qualifier = ""] = /^((?:9[02]|19)[A-Z])::(.{4})$/.exec(field.name) ?? [];
    if (tag === "") return [];
    const role = ROLES.get(qualifier) ?? "unknown";
    const found = { role, line: field.line, written: `${field.name}//${field.text.slice(0, 60)}` };
    // An amount (19a) is an account's total, so it never gives a term.
    if (tag.startsWith("19"))
      return [{ ...found, role: role === "fractions" || role === "charge" ? role : "account" }];
    if (field.text === "NILP" || (role === "unknown" && NIL.test(field.text))) return [];
    return [{ ...found, ...valueIn(tag, role, field) }];
  });
}

/** A percentage (92A, 90A), or a code for a figure that is not known yet (92K, 90E), gives none. */
function valueIn(tag: string, role: Role, field: Element): Partial<Figure> {
  switch (role) {
    case "additional":
    case "newForOld":
    case "attached":
      return tag === "92D" ? { ratio: ratioOf(field) } : {};
    case "price":
    case "gross":
    case "net":
    case "value":
      if (["92F", "92H", "92J"].includes(tag)) return rateOf(field, tag === "92J");
      return tag === "90B" || tag === "90F" ? priceOf(field) : {};
    case "exchangeRate":
    case "issuersExchangeRate":
      return tag === "92B" ? exchangeRateOf(field) : {};
    default:
      return {};
  }
}

const decimal = (text: string): string => text.replace(",", ".");

export function ratioOf(field: Element): Ratio {
  const [, received, held] = /^(\d+,\d*)\/(\d+,\d*)$/.exec(field.text) ?? [];
  if (!received || !held) throw malformed(field, "a ratio such as 3,/10,");
  return ratioIn(field, decimal(received), decimal(held));
}

/** A discount, a premium or a price for a lot is not the price of one security. */
function priceOf(field: Element): Partial<Figure> {
  const [, type, currency, amount, unit = "UNIT", quantity] =
    /^([A-Z]{4})\/([A-Z]{3})(\d+,\d*)(?:\/([A-Z]{4})\/(\d+,\d*))?$/.exec(field.text) ?? [];
  if (!amount) throw malformed(field, "a price such as ACTU/EUR6,35");
  if (type !== "ACTU" || unit !== "UNIT") return {};
  const money = moneyIn(field, currency, decimal(amount));
  return { money: quantity === undefined ? money : moneyPer(field, money, decimal(quantity)) };
}

function rateOf(field: Element, isPart: boolean): Partial<Figure> {
  const [, type, currency, amount, status] =
    /^((?:[A-Z0-9]{1,8}\/){0,2})([A-Z]{3})(\d+,\d*)(?:\/([A-Z]{4}))?$/.exec(field.text) ?? [];
  if (!amount) throw malformed(field, "a rate such as EUR0,20");
  const money = { ...moneyIn(field, currency, decimal(amount)), isIndicative: status === "INDI" };
  return { money, part: isPart ? type : undefined };
}

/** `USD/EUR/0,92` says that one dollar is 0.92 euros. */
function exchangeRateOf(field: Element): Partial<Figure> {
  const [, from, to, rate] = /^([A-Z]{3})\/([A-Z]{3})\/(\d+,\d*)$/.exec(field.text) ?? [];
  if (!rate) throw malformed(field, "an exchange rate such as USD/EUR/0,92");
  return { exchangeRate: exchangeRateIn(field, from, to, decimal(rate)) };
}
