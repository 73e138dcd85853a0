import { describe, expect, it } from "vitest";
import { decodeText, detectEncoding, textDecoder } from "./text.ts";

const TEXT = "price;Société – € 6,35\r\n";
const FILES = {
  "UTF-8": Buffer.from(TEXT),
  "UTF-8 with a BOM": Buffer.from(`\ufeff${TEXT}`),
  "UTF-16LE": Buffer.from(`\ufeff${TEXT}`, "utf16le"),
  "UTF-16BE without a BOM": Buffer.from(TEXT, "utf16le").swap16(),
  "Windows-1252": Buffer.from("price;Soci\xe9t\xe9 \x96 \x80 6,35\r\n", "latin1"),
};

describe.each(Object.entries(FILES))("%s", (_, bytes) => {
  it("is decoded whole", () => {
    expect(decodeText(bytes)).toBe(TEXT);
  });

  it("is decoded byte by byte, from a head that is plain ASCII", () => {
    const decode = textDecoder(detectEncoding(bytes.subarray(0, 8)));
    expect([...bytes].map((byte) => decode(Uint8Array.of(byte))).join("") + decode()).toBe(TEXT);
  });
});

it("reads a Windows-1252 file whose only accent is its last byte", () => {
  expect(decodeText(Buffer.from("caf\xe9", "latin1"))).toBe("café");
});

it.each([
  [Buffer.concat([FILES["UTF-8"], Uint8Array.of(0xe9, 0x0a)]), /^line 2: the file is UTF-8, but/],
  [Buffer.from("PK\x03\x04rest"), /zip archive/],
  [Uint8Array.from({ length: 256 }, (_, byte) => byte), /binary/],
  [Buffer.from(`${"a".repeat(5000)}\0`), /binary/],
  [FILES["UTF-16LE"].subarray(0, -1), /UTF-16LE text, but is damaged or cut short/],
])("refuses what is not text (%#)", (bytes, message) => {
  expect(() => decodeText(bytes)).toThrow(message);
});
