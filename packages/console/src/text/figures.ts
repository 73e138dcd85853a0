import type { Amount } from "@exdate/schemas";

/**
 * Groups thousands and sets a true minus sign. It works on the text, so every digit stays as it was
 * sent.
 */
export function figure(amount: Amount): string {
  return amount.replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ",")).replace("-", "−");
}

/**
 * Why a typed amount cannot be sent. A comma is refused, never guessed at: "1,250" has two
 * readings.
 */
export function amountFault(typed: string, { mayBeZero = false } = {}): string | undefined {
  if (!/^\d{1,18}(\.\d{1,18})?$/.test(typed))
    return "Write digits with a decimal point, such as 10.45.";
  return mayBeZero || /[1-9]/.test(typed) ? undefined : "Must be above zero.";
}
