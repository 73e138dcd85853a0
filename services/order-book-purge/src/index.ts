export { purgeArchivist } from "./archiving.ts";
export { orderBookPurge } from "./service.ts";
