export { purgeArchivist } from "./archiving.ts";
export { hasVenueAnswered } from "./fix/heard-from.ts";
export { orderBookPurge } from "./service.ts";
