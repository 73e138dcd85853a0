import { z } from "zod";
import { Count, Identifier, Isin, Ordinal, PositiveAmount } from "./primitives.ts";

const action = { isin: Isin, actionId: Identifier };

/**
 * One commit of the gateway writes either one share's rows or the lists that span all shares. So it
 * tells the lists of a share's new results by this event.
 */
export const Filing = z.discriminatedUnion("type", [
  z.object({ ...action, type: z.literal("results-computed") }),
  z.object({
    ...action,
    type: z.literal("notice-published"),
    version: Ordinal,
    ratio: PositiveAmount.optional(),
  }),
  z.object({
    ...action,
    type: z.literal("orders-cancelled"),
    actionId: Identifier.optional(),
    /** Whose orders they were. */
    byMember: z.array(
      z.object({
        member: Identifier,
        /** How many of this member's orders. */
        count: Count,
      }),
    ),
  }),
  z.object({
    ...action,
    type: z.literal("reentries-priced"),
    /** The members whose orders were priced. */
    members: z.array(Identifier),
  }),
  z.object({
    ...action,
    type: z.literal("payments-computed"),
    /** The accounts that pay or receive. */
    accounts: z.array(Identifier),
  }),
]);
export type Filing = z.infer<typeof Filing>;
