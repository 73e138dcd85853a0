import { orderBookPurge } from "@exdate/order-book-purge";
import type { Host } from "@exdate/runtime";
import type { VenueOptions } from "../options/venue.ts";
import type { Component, Stoppable } from "./component.ts";

/** Its session needs only a `Host`, so a replay can attach it too. */
export interface PurgeComponent extends Component {
  attach?(host: Host): Promise<Stoppable>;
}

/** Nothing of FIX is loaded without `--venue`. */
export async function purgeComponent({
  venue: address,
  venueSymbols,
}: VenueOptions): Promise<PurgeComponent> {
  if (address === undefined) return { service: orderBookPurge() };
  const { FixSymbols, fixSettings, fixVenue } = await import("@exdate/order-book-purge/fix");
  const { readJsonFile } = await import("../inputs/json-file.ts");
  const expected = {
    schema: FixSymbols,
    what: "a map from contracts to symbols",
    limitInMegabytes: 10,
  };
  const symbols =
    venueSymbols === undefined ? undefined : await readJsonFile(venueSymbols, expected);
  const password = process.env.EXDATE_VENUE_PASSWORD || undefined;
  const { venue, attach } = fixVenue(fixSettings(address, { symbols, password }));
  return { service: orderBookPurge({ venue }), attach };
}
