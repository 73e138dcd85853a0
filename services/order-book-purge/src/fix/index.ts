export { FixSymbols, fixSettings } from "./settings.ts";
export { fixVenue } from "./venue.ts";
