import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { framed } from "../../../../../test/fix/messages.ts";
import { lacksQuickFix, quickFixDictionary } from "../../../../../test/fix/venue.ts";
import { LEG_TAGS, LENGTH_TAGS, TAGS, VALID_MSG_TYPE } from "./dictionary.ts";
import { frameReader } from "./framing.ts";
import { encodeMessage, parseTimestamp } from "./message.ts";

function read(...pieces: Buffer[]) {
  const reader = frameReader();
  return pieces.flatMap((piece) => reader(piece));
}

const byteByByte = (bytes: Buffer) => Array.from(bytes, (byte) => Buffer.of(byte));
const heartbeat = (number: number) => framed(`35=0|34=${number}|49=B|56=A`);
const REPORT = "35=8|34=7|37=o1|453=2|448=M1|452=1|448=M2|452=4|9001=own|44=0.100000000000000001";

it("reads messages that come a byte at a time, with groups and a venue's own tags", () => {
  expect(read(...byteByByte(Buffer.concat([framed(REPORT), heartbeat(8)])))).toMatchObject([
    { MsgSeqNum: "7", OrderID: "o1", Price: "0.100000000000000001" },
    { MsgType: "0", MsgSeqNum: "8" },
  ]);
});

it("counts bytes, not letters, in both directions", () => {
  const bytes = framed("35=5|58=marché fermé");
  expect(read(bytes)).toMatchObject([{ Text: "marché fermé" }]);
  expect(encodeMessage({ MsgType: "5", Text: "marché fermé" })).toEqual(bytes);
});

it.each([...LENGTH_TAGS])("passes over whatever data field %i holds", (tag, lengthTag) => {
  const data = `é|37=o2|${heartbeat(1)}`;
  const bytes = framed(`35=8|${lengthTag}=${Buffer.byteLength(data)}|${tag}=${data}|37=o1`);
  for (const pieces of [[bytes], byteByByte(bytes)])
    expect(read(...pieces)).toEqual([{ BeginString: "FIX.4.4", MsgType: "8", OrderID: "o1" }]);
});

it.each([
  ["a venue's own data field", "9000=3|9001=a|b"],
  ["data with too long a length", "354=900|355=a|b"],
  ["data with too short a length", "354=1|355=abc"],
  ["data with no length", "355=a|b"],
])("still reads a sound message with %s", (_what, fields) => {
  expect(read(framed(`35=8|${fields}|37=o1`))).toMatchObject([{ OrderID: "o1" }]);
});

it("never takes a damaged message for another, and always finds the next", () => {
  const sound = framed(`${REPORT}|354=3|355=a|b`);
  const [original] = read(sound);
  const position = fc.nat(sound.length - 1);
  const damage = fc.oneof(
    fc.tuple(position, fc.nat(255)).map(([at, byte]) => Buffer.from(sound).fill(byte, at, at + 1)),
    fc
      .tuple(position, fc.nat(40))
      .map(([at, count]) => Buffer.concat([sound.subarray(0, at), sound.subarray(at + count)])),
    fc.uint8Array({ maxLength: 80 }).map((noise) => Buffer.from(noise)),
  );
  const property = fc.property(damage, fc.nat(200), (damaged, cut) => {
    const bytes = Buffer.concat([damaged, heartbeat(8), heartbeat(9)]);
    const frames = read(bytes.subarray(0, cut), bytes.subarray(cut));
    const messages = frames.filter((frame) => !("garbled" in frame));
    expect(messages.at(-1)).toMatchObject({ MsgSeqNum: "9" });
    for (const each of messages) if (each.MsgType !== "0") expect(each).toEqual(original);
  });
  fc.assert(property, { seed: 44, numRuns: 3000 });
});

it.each([
  ["20210614-16:30:01", "2021-06-14T16:30:01.000Z"],
  ["20210614-16:30:01.123456789", "2021-06-14T16:30:01.123Z"],
  ["20161231-23:59:60", "2017-01-01T00:00:00.000Z"],
])("reads the time %s", (text, instant) => {
  expect(parseTimestamp(text)).toBe(Date.parse(instant));
});

describe.skipIf(lacksQuickFix())("the dictionary", () => {
  it("agrees with QuickFIX/J's, and has every data field of FIX 4.4", { timeout: 120_000 }, () => {
    const xml = quickFixDictionary();
    const fields = [...xml.matchAll(/<field number="(\d+)" name="(\w+)" type="(\w+)"/g)];
    const tags = Object.fromEntries(fields.map(([, tag, name]) => [name, Number(tag)]));
    expect(tags).toMatchObject(TAGS);
    for (const [name, tag] of Object.entries(LEG_TAGS)) expect(tags[`Leg${name}`]).toBe(tag);

    const data = fields.filter(([, , , type]) => type === "DATA").map(([, , name]) => name);
    const lengthTagOf = (name: string) => tags[`${name}Len`] ?? tags[`${name}Length`];
    expect(LENGTH_TAGS).toEqual(new Map(data.map((name) => [tags[name], lengthTagOf(name)])));

    const types = [...xml.matchAll(/msgtype="(\w+)"/g)].map(([, type]) => type);
    expect(types.length).toBeGreaterThan(90);
    expect(types.filter((type) => !VALID_MSG_TYPE.test(type))).toEqual([]);
  });
});
