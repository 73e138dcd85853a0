import { isUtf8 } from "node:buffer";
import { Refusal } from "@exdate/domain";

export type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";

/** Files that get sent in place of text, by how they begin. */
const SIGNATURES: readonly (readonly [start: string, what: string])[] = [
  ["%PDF-", "a PDF"],
  ["PK\x03\x04", "a zip archive or an Office document"],
  ["\xd0\xcf\x11\xe0", "an Office document in the old binary format"],
  ["\x1f\x8b", "a gzip archive"],
  ["\x89PNG", "a PNG image"],
  ["\xff\xd8\xff", "a JPEG image"],
  ["\xff\xfe\0\0", "UTF-32 text (save it as UTF-8)"],
  ["\0\0\xfe\xff", "UTF-32 text (save it as UTF-8)"],
];

/**
 * Bytes 0x80 to 0x9f. Some releases of Node 20 and 22 decode Windows-1252 as Latin-1, which loses
 * the euro sign.
 */
const WINDOWS_1252_HIGH = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
/** What the euro sign, dashes, quotes and accented letters of UTF-8 look like in Windows-1252. */
const MISREAD_UTF_8 = /â‚¬|â€|Ã[¡-¿]/;
const SAMPLE_BYTES = 4096;

/**
 * The encoding of a file that begins with `head`, which may end in mid-character. Refuses what is
 * not text. A head of plain ASCII gives UTF-8, so a streaming reader should decode through
 * `textDecoder`.
 */
export function detectEncoding(head: Uint8Array): Encoding {
  const start = latin1(head.subarray(0, 8));
  const known = SIGNATURES.find(([signature]) => start.startsWith(signature));
  if (known) throw new Refusal(`the file is binary, not text: it is ${known[1]}`);
  if (start.startsWith("\xff\xfe")) return "utf-16le";
  if (start.startsWith("\xfe\xff")) return "utf-16be";

  const sample = head.subarray(0, SAMPLE_BYTES);
  const zerosAt = (parity: number): number =>
    sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (odd > sample.length / 4 && even < odd / 10) return "utf-16le";
  if (even > sample.length / 4 && odd < even / 10) return "utf-16be";
  if (even + odd > 0 || sample.filter(isControl).length > 2 + sample.length / 100) {
    throw new Refusal("the file is binary, not text");
  }
  return start.startsWith("\xef\xbb\xbf") || beginsAsUtf8(head) ? "utf-8" : "windows-1252";
}

/**
 * Decodes a file chunk by chunk, less its byte order mark. Call it with no chunk at the end. UTF-8
 * that has been plain ASCII so far turns into Windows-1252 at the first byte that shows it to be
 * so.
 */
export function textDecoder(encoding: Encoding): (chunk?: Uint8Array) => string {
  if (encoding === "windows-1252") return (chunk) => (chunk ? windows1252(chunk) : "");
  const decoder = new TextDecoder(encoding, { fatal: true });
  /** The bytes not yet decoded, for as long as all before them were ASCII. */
  let undecided = encoding === "utf-8" ? Buffer.alloc(0) : undefined;
  let isWindows1252 = false;
  return (chunk) => {
    if (isWindows1252) return chunk ? windows1252(chunk) : "";
    const pending = undecided && Buffer.concat([undecided, chunk ?? new Uint8Array()]);
    try {
      const text = decoder.decode(chunk, { stream: chunk !== undefined });
      undecided =
        pending && Buffer.byteLength(text) === text.length
          ? pending.subarray(text.length)
          : undefined;
      return text;
    } catch {
      if (!pending)
        throw new Refusal(
          `the file begins as ${encoding.toUpperCase()} text, but is damaged or cut short`,
        );
      isWindows1252 = true;
      return windows1252(pending);
    }
  };
}

/** A whole file as text: UTF-8 or UTF-16, with or without a byte order mark, or Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = detectEncoding(bytes);
  const decode = textDecoder(encoding);
  const text = decode(bytes) + decode();
  if (encoding === "windows-1252" && MISREAD_UTF_8.test(text)) {
    const line = Buffer.from(bytes).toString().split("\ufffd", 1)[0]?.split("\n").length;
    throw new Refusal({
      message: "the file is UTF-8, but this line has a byte that is not: save it again as UTF-8",
      line,
    });
  }
  if (text.includes("\0")) throw new Refusal("the file is binary, not text");
  return text;
}

function beginsAsUtf8(head: Uint8Array): boolean {
  if (isUtf8(head)) return true;
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(head, { stream: true });
    return true;
  } catch {
    return false;
  }
}

/**
 * Tabs, line ends, form feeds, the DOS end of file and the framing of a SWIFT message all occur in
 * text.
 */
function isControl(byte: number): boolean {
  return (
    byte < 0x20 &&
    !(byte >= 0x09 && byte <= 0x0d) &&
    byte !== 0x01 &&
    byte !== 0x03 &&
    byte !== 0x1a
  );
}

function latin1(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength).toString("latin1");
}

function windows1252(bytes: Uint8Array): string {
  return latin1(bytes).replace(/[\x80-\x9f]/g, (high) =>
    WINDOWS_1252_HIGH.charAt(high.charCodeAt(0) - 0x80),
  );
}
