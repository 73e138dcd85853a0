import { describe, expect, it } from "vitest";
import { decode } from "./cloud-events.ts";

// The cases follow CloudEvents 1.0.2: the JSON format, sections 2.2 and 3.1, and the Kafka binding.

const data = { isin: "FR0000133308", date: "2021-06-14", close: "10.45" };
const attributes = {
  specversion: "1.0",
  id: "1",
  source: "feed",
  type: "exdate.close-reported.v1",
};
const ceHeaders = Object.fromEntries(
  Object.entries(attributes).map(([name, value]) => [`ce_${name}`, value]),
);
const STRUCTURED = { "content-type": "application/cloudevents+json; charset=UTF-8" };
const base64 = (text: string) => Buffer.from(text).toString("base64");
const inBase64 = base64(JSON.stringify(data));

function read(body, headers = undefined) {
  const value = Buffer.from(typeof body === "string" ? body : JSON.stringify(body));
  return decode({ topic: "market-data", value, headers });
}

describe("a CloudEvent", () => {
  it.each([
    ["data_base64", { ...attributes, data_base64: inBase64 }],
    ["data_base64 beside a null data", { ...attributes, data: null, data_base64: inBase64 }],
    ["data beside a null data_base64", { ...attributes, data, data_base64: null }],
    ["null attributes", { ...attributes, data, time: null, subject: null, author: null }],
    ["a null content type", { ...attributes, data, datacontenttype: null, dataschema: null }],
    ["extensions of any type", { ...attributes, data, retries: 3, urgent: true }],
    ["a +json type", { ...attributes, data, datacontenttype: "application/x.close+json; v=1" }],
    ["JSON as text", { ...attributes, datacontenttype: "text/plain", data: JSON.stringify(data) }],
    ["a byte order mark", `\ufeff${JSON.stringify({ ...attributes, data })}`],
    ["ce_ headers too", { ...attributes, data }, { ...ceHeaders, ...STRUCTURED, ce_id: "other" }],
    ["ce_ headers and no content type", { ...attributes, data }, ceHeaders],
    ["binary mode", data, { ...ceHeaders, "content-type": "application/json" }],
    ["null headers in binary mode", data, { ...ceHeaders, ce_time: "", ce_author: "" }],
  ])("is read with %s", (_name, body, headers = undefined) => {
    const { kind, event } = read(body, headers);
    expect(kind).toBe("event");
    const { datacontenttype = "json", ...rest } = event;
    expect(rest).toEqual({ ...attributes, data });
    expect(datacontenttype).toContain("json");
  });

  it.each([
    ["2021-06-14t16:35:00z", "2021-06-14T16:35:00.000Z"],
    ["2021-06-14T18:35:00.123456789+02:00", "2021-06-14T16:35:00.123Z"],
    ["2021-06-14T16:35:00-00:00", "2021-06-14T16:35:00.000Z"],
    ["2016-12-31T23:59:60Z", "2016-12-31T23:59:59.999Z"],
  ])("is read with the RFC 3339 time %s", (time, instant) => {
    expect(new Date(read({ ...attributes, data, time }).event.time).toISOString()).toBe(instant);
  });

  it.each([
    [/both data and data_base64/, { ...attributes, data, data_base64: inBase64 }],
    [/data_base64 is not base64/, { ...attributes, data_base64: "{}" }],
    [/data_base64 is not JSON/, { ...attributes, data_base64: base64("<close/>") }],
    [/expected object/, { ...attributes, data: JSON.stringify(data) }],
    [/id:/, { ...attributes, data, id: null }],
    [/time:/, { ...attributes, data, time: "2021-06-14T16:35:00" }],
    [/batch/, [{ ...attributes, data }]],
    [/cloudevents\+avro/, "\u0002", { "content-type": "application/cloudevents+avro" }],
    [/not a CloudEvent/, "null"],
  ])("is refused with %s", (reason, body, headers = undefined) => {
    expect(read(body, headers)).toEqual({
      kind: "unreadable",
      reason: expect.stringMatching(reason),
    });
  });
});
