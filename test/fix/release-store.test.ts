import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { openEmbedded } from "@exdate/runtime/embedded";
import { describe, expect, it } from "vitest";
import { request } from "../purge/builders.ts";
import { scratchFolder } from "../support/exdate.ts";
import { fixDesk } from "./desk.ts";
import { cancelled } from "./messages.ts";
import { lacksQuickFix, useQuickFix } from "./venue.ts";

// Release 0.1.0 wrote this store, in a session with VENUE1, and it is never edited. The release had
// sent 5 messages and received 7. Its purges were "confirmed" (FT1, order a), "refused" (FT3), and
// "under-way" (FT6), for which the venue had counted two orders and reported only order b.
const STORE = join(import.meta.dirname, "release-store/exdate.db.gz");

describe.skipIf(lacksQuickFix())("a FIX session that release 0.1.0 stored", () => {
  const openVenue = useQuickFix();

  it("goes on from its numbers, finishes its purges, and repeats nothing", async () => {
    const venue = await openVenue();
    await venue.tell("expect", 6);
    await venue.tell("number-from", 8);
    await venue.tell("send", cancelled("b", { 55: "FT6" }), cancelled("c", { 55: "FT6" }));
    const folder = scratchFolder();
    writeFileSync(join(folder, "exdate.db"), gunzipSync(readFileSync(STORE)));
    const desk = await fixDesk(venue.url(), { runtime: openEmbedded(folder) });

    await desk.confirmed(2);
    expect(venue.received("A")).toMatchObject([{ 34: "6" }]);
    expect(venue.received("2")).toMatchObject([{ 7: "8" }]);
    expect(venue.massCancels).toEqual([]);

    const retry = request({ requestId: "refused", contracts: ["FT3"], attempt: 2 });
    await desk.send("cancellation-requested", retry, { id: "retry" });
    expect(await desk.confirmed(3)).toMatchObject([
      { requestId: "confirmed", cancelledOrders: 1 },
      { requestId: "under-way", cancelledOrders: 2 },
      { requestId: "refused", cancelledOrders: 0 },
    ]);
    expect(venue.massCancels.map((message) => message[11].slice(11))).toEqual(["FT3-2"]);
    expect(await desk.cancelled()).toEqual(["a", "b", "c"]);
  });
});
