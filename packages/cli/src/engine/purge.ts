import { Refusal } from "@exdate/domain";
import { orderBookPurge } from "@exdate/order-book-purge";
import type { VenueOptions } from "../commands/venue-options.ts";
import type { Component } from "./component.ts";

export async function purgeComponent(options: VenueOptions): Promise<Component> {
  if (options.venue !== undefined) throw new Refusal("this build cancels only in the built-in book");
  return { service: orderBookPurge() };
}
