import { z } from "zod";

/** Far above real use, and small enough that no amount makes arithmetic slow. */
const UNSIGNED = /^\d{1,18}(\.\d{1,18})?$/;
const SIGNED = /^-?\d{1,18}(\.\d{1,18})?$/;

function decimalText(pattern: RegExp, expected: string): z.ZodString {
  return z
    .string({
      error: ({ input }) =>
        typeof input === "number" ? `must be text, such as "${input}", not a number` : undefined,
    })
    .regex(pattern, {
      abort: true,
      error: ({ input }) => `${JSON.stringify(input)} is not ${expected}`,
    });
}

/** An exact decimal, written with a point and no exponent. */
export const SignedAmount = decimalText(SIGNED, "a decimal number");
export const Amount = decimalText(UNSIGNED, "a decimal number of zero or more");
export const PositiveAmount = decimalText(UNSIGNED, "a decimal number above zero").regex(
  /[1-9]/,
  "must be above zero",
);
export type Amount = z.infer<typeof Amount>;

/** A day in the market's own calendar. */
export const IsoDate = z.iso.date({
  error: ({ input }) =>
    input === undefined ? undefined : `${JSON.stringify(input)} is not a date (YYYY-MM-DD)`,
});
export type IsoDate = z.infer<typeof IsoDate>;

export const Month = z.string().regex(/^\d{4}-(0[1-9]|1[0-2])$/, "must be a month (YYYY-MM)");
export type Month = z.infer<typeof Month>;

/** RFC 3339 with any offset, so compare instants through `Date.parse`, never as text. */
export const Instant = z.iso.datetime({ offset: true });
export type Instant = z.infer<typeof Instant>;

/** ISO 6166: letters count as 10 to 35, then the Luhn sum of all the digits ends in zero. */
function hasValidCheckDigit(isin: string): boolean {
  const digits = isin.replace(/[A-Z]/g, (letter) => String(letter.charCodeAt(0) - 55));
  let sum = 0;
  for (let fromRight = 0; fromRight < digits.length; fromRight++) {
    const weighted = (digits.charCodeAt(digits.length - 1 - fromRight) - 48) << (fromRight % 2);
    sum += weighted > 9 ? weighted - 9 : weighted;
  }
  return sum % 10 === 0;
}

export const Isin = z
  .string()
  .regex(/^[A-Z]{2}[A-Z0-9]{9}\d$/, {
    abort: true,
    error: ({ input }) => `${JSON.stringify(input)} is not an ISIN`,
  })
  .refine(hasValidCheckDigit, {
    error: ({ input }) => `ISIN ${String(input)} has a wrong check digit`,
  });
export type Isin = z.infer<typeof Isin>;

/** An ISO 10383 code (MIC). Whether the market is known depends on an engine's rulebooks. */
export const Market = z.string().regex(/^[A-Z0-9]{4}$/, {
  error: ({ input }) => `${JSON.stringify(input)} is not a market's code (MIC), such as XPAR`,
});
export type Market = z.infer<typeof Market>;

/** ISO 4217, or GBX for shares quoted in pence. */
export const Currency = z.string().regex(/^[A-Z]{3}$/, "must be a currency code such as EUR");
export type Currency = z.infer<typeof Currency>;

export const ContractCode = z.string().regex(/^[A-Z0-9]{1,12}$/, {
  error: ({ input }) => `${JSON.stringify(input)} is not a contract code such as DF1`,
});
export type ContractCode = z.infer<typeof ContractCode>;

/** A share's ticker, such as ABC or BRK.B. */
export const Ticker = z.string().regex(/^[A-Z][A-Z0-9./-]{0,9}$/, {
  error: ({ input }) => `${JSON.stringify(input)} is not a symbol such as ABC or BRK.B`,
});

export const ContractKind = z.enum(["option", "future", "dividend-future"]);
export type ContractKind = z.infer<typeof ContractKind>;

/**
 * One line that names something. Identifiers become store keys, so control characters are kept out.
 */
export const Identifier = z
  .string()
  .min(1)
  .max(200)
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is refused
  .regex(/^[^\u0000-\u001f\u007f]*$/, "must not contain control characters");

/** Free text for people to read. */
export const Remark = z.string().min(1).max(4000);

export const Count = z.int().min(0);
/** Counts from 1: versions, revisions, attempts. */
export const Ordinal = z.int().min(1);
export const Sha256 = z.string().regex(/^[0-9a-f]{64}$/);
