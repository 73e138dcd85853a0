import { beforeAll, expect, it } from "vitest";
import { fixSettings } from "../settings.ts";
import { type Codec, loadCodec } from "./codec.ts";

let codec: Codec;
beforeAll(async () => {
  codec = await loadCodec(fixSettings("fix://127.0.0.1:9876?sender=A&target=B"));
});

function framed(fields: string) {
  const body = `${fields}|`.replaceAll("|", "\u0001");
  const head = Buffer.from(`8=FIX.4.4\u00019=${Buffer.byteLength(body)}\u0001${body}`);
  const sum = head.reduce((total, byte) => total + byte, 0) % 256;
  return Buffer.concat([head, Buffer.from(`10=${String(sum).padStart(3, "0")}\u0001`)]);
}

function decoded(...pieces: Buffer[]) {
  const messages = [];
  const decode = codec.decoder((message) => messages.push(message));
  for (const piece of pieces) decode(piece);
  return messages;
}

const REPORT =
  "35=8|34=7|49=B|56=A|37=o1|453=2|448=M1|452=1|448=M2|452=4|9001=own|55=FT1|44=0.100000000000000001";

it("reads messages that come a byte at a time, with groups and a venue's own tags", () => {
  const bytes = Buffer.concat([framed(REPORT), framed("35=0|34=8|49=B|56=A")]);
  expect(decoded(...Array.from(bytes, (byte) => Buffer.of(byte)))).toMatchObject([
    { MsgSeqNum: "7", OrderID: "o1", Symbol: "FT1", Price: "0.100000000000000001" },
    { MsgType: "0", MsgSeqNum: "8" },
  ]);
});

it("reads the header of a venue's own message type, so that its number counts", () => {
  expect(decoded(framed("35=U7|34=9|49=B|56=A|9001=own"))).toMatchObject([
    { MsgSeqNum: "9", SenderCompID: "B" },
  ]);
});

it("keeps a venue's accents", () => {
  const bytes = framed("35=5|34=9|49=B|56=A|58=marché fermé");
  expect(decoded(bytes)).toMatchObject([{ Text: "marché fermé" }]);
});

it("refuses a message with a changed digit", () => {
  expect(() => decoded(Buffer.from(framed(REPORT).toString().replace("44=0.1", "44=0.2")))).toThrow(
    "wrong checksum",
  );
});

it("refuses to send a field that the dictionary does not have on that message", () => {
  expect(() => codec.encode({ type: "q", body: { Price: 1 } }, 1)).toThrow(
    "no field Price in OrderMassCancelRequest",
  );
});
