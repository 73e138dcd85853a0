import { Exact } from "@exdate/domain";
import type { Amount } from "@exdate/schemas";
import { type Conventions, Fault } from "./conventions.ts";
import { BESIDE_A_NUMBER } from "./currency.ts";
import type { CellReader } from "./reader.ts";

const NOT_A_NUMBER = new Fault("is not a number");
/** Excel saves what it shows, so 10.178 in that format comes out as 1.02E+01. */
const SCIENTIFIC = new Fault(
  "is in scientific notation, which may have lost digits; format the column as numbers",
);
const MAX_DIGITS = 18;
/** All that a spreadsheet keeps; what follows is an artefact of binary fractions. */
const SPREADSHEET_DIGITS = 15;

/** The whole part, plain or in groups of three, then the decimals. */
const WITH_POINT = /^(\d*|[1-9]\d{0,2}([,\s'’])\d{3}(?:\2\d{3})*)(?:\.(\d+))?$/;
const WITH_COMMA = /^(\d*|[1-9]\d{0,2}([.\s'’])\d{3}(?:\2\d{3})*)(?:,(\d+))?$/;

export const signedAmount: CellReader<Amount> = (cell, conventions, line) => {
  if (typeof cell !== "string") return storedNumber(cell.stored);
  if (cell.length > 4 * MAX_DIGITS) return NOT_A_NUMBER;
  if (/^-?\d([.,]\d+)?e[-+]?\d+$/i.test(cell)) return SCIENTIFIC;
  const bare = cell.replace(BESIDE_A_NUMBER, "");
  const minus = /^[-−–]\s?(.*)$|^\((.*)\)$|^(.*)-$/.exec(bare);
  const digits = minus
    ? (minus[1] ?? minus[2] ?? minus[3] ?? "").replace(BESIDE_A_NUMBER, "")
    : bare.replace(/^\+/, "");
  const size = unsignedNumber(digits, conventions, line);
  return minus && typeof size === "string" && !isZero(size) ? `-${size}` : size;
};

export const amount: CellReader<Amount> = (cell, conventions, line) => {
  const value = signedAmount(cell, conventions, line);
  return typeof value === "string" && value.startsWith("-") ? new Fault("is negative") : value;
};

export const positiveAmount: CellReader<Amount> = (cell, conventions, line) => {
  const value = amount(cell, conventions, line);
  return typeof value === "string" && isZero(value) ? new Fault("must be above zero") : value;
};

/** A figure in percent, with or without the sign. */
export function percent(read: CellReader<Amount>): CellReader<Amount> {
  return (cell, conventions, line) =>
    read(typeof cell === "string" ? cell.replace(/\s*%$/, "") : cell, conventions, line);
}

const AT_MARKET =
  /^(?:mkt|mo|(?:at |au |al )?(?:market|best|march[eé]|mieux|meglio|mercato)|bestens)$/i;

/** An order's limit, where some books write a word for a market order. */
export const limit: CellReader<Amount | null> = (cell, conventions, line) =>
  typeof cell === "string" && AT_MARKET.test(cell) ? null : signedAmount(cell, conventions, line);

/** A count of contracts. That it must be whole also catches `1.250` meant as thousands. */
export function whole(read: CellReader<Amount>): CellReader<Amount> {
  return (cell, conventions, line) => {
    const value = read(cell, conventions, line);
    if (typeof value !== "string") return value;
    return /\.\d*[1-9]/.test(value)
      ? new Fault("is not a whole number")
      : value.replace(/\.0*$/, "");
  };
}

export function isZero(value: Amount): boolean {
  return !/[1-9]/.test(value);
}

/** One text for one value, so that amounts can be compared without arithmetic. */
export function byValue(value: Amount): string {
  return value.includes(".") ? value.replace(/\.?0*$/, "") : value;
}

function unsignedNumber(text: string, { decimal }: Conventions, line: number): Amount | Fault {
  const [point, comma] = [WITH_POINT.exec(text), WITH_COMMA.exec(text)];
  let match = point ?? comma;
  if (!match || text === "") return NOT_A_NUMBER;
  if (!point || !comma) {
    const conflict = decimal.prove(point ? "point" : "comma", text, line);
    if (conflict) return conflict;
  } else if (/[.,]/.test(text)) {
    const separator = text.charAt(text.length - 4);
    const isNewKind = !decimal.doubts.some((doubt) => doubt.text.includes(separator));
    match = decimal.resolve(text, line, isNewKind) === "point" ? point : comma;
  }
  const units = (match[1] ?? "").replace(/\D/g, "").replace(/^0+/, "") || "0";
  return withinLimits(match[3] === undefined ? units : withoutBinaryNoise(`${units}.${match[3]}`));
}

/** A program that printed a binary fraction in full writes 10.449999999999999 for 10.45. */
function withoutBinaryNoise(value: string): string {
  if (value.length <= SPREADSHEET_DIGITS + 1) return value;
  const rounded = new Exact(value).toSignificantDigits(SPREADSHEET_DIGITS);
  return rounded.precision() <= SPREADSHEET_DIGITS - 4 ? rounded.toFixed() : value;
}

export function storedNumber(stored: string): Amount | Fault {
  if (/^(0|-?[1-9]\d{0,14})$/.test(stored)) return stored;
  if (!/^[-+]?(\d{1,40}(\.\d{0,40})?|\.\d{1,40})(e[-+]?\d{1,3})?$/i.test(stored))
    return NOT_A_NUMBER;
  return withinLimits(new Exact(stored).toSignificantDigits(SPREADSHEET_DIGITS).toFixed());
}

function withinLimits(value: string): Amount | Fault {
  const isTooLong = value
    .replace("-", "")
    .split(".")
    .some((part) => part.length > MAX_DIGITS);
  return isTooLong
    ? new Fault(`has more than ${MAX_DIGITS} digits before or after its decimal mark`)
    : value;
}
