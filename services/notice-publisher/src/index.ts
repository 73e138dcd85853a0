export { publisherArchivist } from "./archiving.ts";
export { noticePublisher } from "./service.ts";
