import { z } from "zod";
import { Market as AnyMarket } from "./primitives.ts";

/** The only markets that a reader of version 1 accepts. */
const FirstMarket = z.enum(["XPAR", "XAMS", "XBRU", "XLIS", "XMIL", "XOSL"]);

export const FIRST_MARKETS: readonly AnyMarket[] = FirstMarket.options;

export function isNewMarket(market: AnyMarket | undefined): boolean {
  return market !== undefined && !Object.hasOwn(FirstMarket.enum, market);
}

/** As `exdate/schemas` exports it: any MIC, with the lists that it had while it was an enum. */
export const Market = Object.assign(AnyMarket.clone(), {
  options: FirstMarket.options,
  enum: FirstMarket.enum,
});
export type Market = AnyMarket;
