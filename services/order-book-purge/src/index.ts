export { orderBookPurge } from "./service.ts";
