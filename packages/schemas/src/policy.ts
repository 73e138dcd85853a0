import { z } from "zod";
import { Currency, Identifier, IsoDate, Market } from "./primitives.ts";

const Places = z.int().min(0).max(12);

/** Decimal places of each result, all rounded half up. */
export const Policy = z.strictObject({
  name: Identifier,
  ratio: Places,
  optionLot: Places,
  futureLot: Places,
  strike: Places,
  /** Overrides `strike` for shares quoted in a currency, such as whole pence: `{ "GBX": 0 }`. */
  strikeByCurrency: z.record(Currency, Places).optional(),
  futurePrice: Places,
  dividendFuturePrice: Places,
  /** Null where no equalisation is paid. */
  equalisation: Places.nullable(),
});
export type Policy = z.infer<typeof Policy>;

/** Days on which a market is closed, besides those that its rules give. */
export const ExtraHolidays = z.partialRecord(Market, z.array(IsoDate));
export type ExtraHolidays = z.infer<typeof ExtraHolidays>;
