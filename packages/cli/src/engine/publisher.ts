import { noticePublisher } from "@exdate/notice-publisher";
import type { Component } from "./component.ts";

export function publisherComponent(): Component {
  return { service: noticePublisher() };
}
