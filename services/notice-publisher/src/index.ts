export { noticePublisher } from "./service.ts";
