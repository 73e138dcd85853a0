import { Exact, Refusal } from "@exdate/domain";
import { Amount, Currency, Instant, IsoDate } from "@exdate/schemas";
import type { ExchangeRate, Money, Prepared, Ratio } from "../event/message.ts";

/** An XML element, or a sequence or field of an MT message. */
export interface Element {
  readonly name: string;
  readonly line: number;
  text: string;
  readonly currency?: string | undefined;
  readonly children: Element[];
}

/** The elements at a path such as `CorpActnDtls/DtDtls`. */
export function all(parent: Element | undefined, path: string): Element[] {
  const step = (found: Element[], name: string): Element[] =>
    found.flatMap(({ children }) => children.filter((child) => child.name === name));
  return path.split("/").reduce(step, parent ? [parent] : []);
}

/** The one element at a path. A second that says something else is refused, never passed over. */
export function one(parent: Element | undefined, path: string): Element | undefined {
  const [first, ...others] = all(parent, path);
  const rival = others.find(({ text, children }) => text !== first?.text || children.length > 0);
  if (rival)
    throw new Refusal({
      line: rival.line,
      message: `${rival.name} is given twice, here and on line ${first?.line}`,
    });
  return first;
}

export function needed(parent: Element, path: string, meaning: string): Element {
  const element = one(parent, path);
  if (element && (element.text !== "" || element.children.length > 0)) return element;
  throw new Refusal({
    line: (element ?? parent).line,
    message: `${meaning} is missing (${path} in ${parent.name})`,
  });
}

export function malformed({ name, line, text }: Element, expected: string): Refusal {
  return new Refusal({
    line,
    message: `${name} ${JSON.stringify(text.slice(0, 60))} is not ${expected}`,
  });
}

/** `text` is the part of the element that holds the value, already in our own notation. */
export function dateIn(element: Element, text: string): IsoDate {
  if (IsoDate.safeParse(text).success) return text;
  throw malformed(element, "a date");
}

/** A time without an offset is taken as UTC: it only puts one sender's messages in order. */
export function preparedIn(element: Element, date: string, time: string, offset = "Z"): Prepared {
  const at = `${date}T${time}${offset}`;
  if (!Instant.safeParse(at).success) throw malformed(element, "a date and time");
  return { date, at };
}

function amountIn(element: Element, text: string): Amount {
  const tidy = text
    .replace(/^\./, "0.")
    .replace(/\.$/, "")
    .replace(/^0+(?=\d)/, "");
  if (Amount.safeParse(tidy).success) return tidy;
  throw malformed(
    element,
    "a number of zero or more, with at most 18 digits on each side of its decimal mark",
  );
}

export function moneyIn(element: Element, currency: string | undefined, text: string): Money {
  const code = Currency.safeParse(currency).data;
  if (!code) throw malformed(element, "an amount with a currency such as EUR");
  return { amount: amountIn(element, text), currency: code };
}

export function ratioIn(element: Element, receivedText: string, heldText: string): Ratio {
  const [received, held] = [
    new Exact(amountIn(element, receivedText)),
    new Exact(amountIn(element, heldText)),
  ];
  if (received.isZero() || held.isZero()) {
    throw new Refusal({ line: element.line, message: `${element.name} has a quantity of zero` });
  }
  return { received: received.toFixed(), held: held.toFixed() };
}

/** A price that is given for a quantity of securities, as the price of one. */
export function moneyPer(element: Element, money: Money, quantityText: string): Money {
  const quantity = new Exact(amountIn(element, quantityText));
  if (quantity.isZero()) throw malformed(element, "a price for a quantity above zero");
  return { ...money, amount: new Exact(money.amount).div(quantity).toDecimalPlaces(18).toFixed() };
}

export function exchangeRateIn(
  element: Element,
  from: string | undefined,
  to: string | undefined,
  text: string,
): ExchangeRate {
  const { currency, amount: rate } = moneyIn(element, to, text);
  if (new Exact(rate).isZero()) throw malformed(element, "an exchange rate above zero");
  return { from: moneyIn(element, from, "1").currency, to: currency, rate };
}

/**
 * The code of an XML choice. A private one keeps its issuer, so it matches none of the standard's.
 */
export function codeOf(choice: Element | undefined): string | undefined {
  const own = one(choice, "Prtry");
  return own
    ? `${one(own, "Issr")?.text ?? ""}/${one(own, "Id")?.text ?? ""}`
    : one(choice, "Cd")?.text;
}

/** Every element below this one, at any depth. */
export function descendantsOf(parent: Element): Element[] {
  return parent.children.flatMap((child) => [child, ...descendantsOf(child)]);
}

/** Senders write NONREF where they have no id. */
export function idOf(element: Element | undefined): string | undefined {
  return element?.text === "" || element?.text === "NONREF" ? undefined : element?.text;
}
