// One copy of the purge service, live, as a process that a test can freeze or kill: copy.ts FOLDER
// URL
import { orderBookPurge } from "@exdate/order-book-purge";
import { fixSettings, fixVenue } from "@exdate/order-book-purge/fix";
import { liveClock, startService } from "@exdate/runtime";
import { openEmbedded } from "@exdate/runtime/embedded";
import { pino } from "pino";

const [folder, url] = process.argv.slice(2);
const runtime = openEmbedded(folder);
const { venue, attach } = fixVenue(fixSettings(url));
const log = pino();
await attach(
  await startService(orderBookPurge({ venue }), {
    ...runtime,
    clock: await liveClock(runtime.store),
    log,
  }),
);
log.info("started");
