import { Decimal } from "decimal.js";

/**
 * decimal.js keeps 20 digits and prints `1e-8` by default. Amounts have at most 36 digits, so at this precision
 * their sums and products are exact.
 */
export const Exact = Decimal.clone({ precision: 200, rounding: Decimal.ROUND_HALF_UP, toExpNeg: -200, toExpPos: 200 });
export type Exact = Decimal;
