import { SOH } from "./dictionary.ts";
import { checkSumOf, decodeMessage, type Message, splitFields } from "./message.ts";

/** Enough for a mass cancel's report that lists several hundred thousand orders. */
const MAX_BODY_BYTES = 16_000_000;
const START = "8=FIX";
const HEADER = new RegExp(`^8=FIXT?\\.\\d\\.\\d${SOH}9=(\\d{1,12})${SOH}(?=35=)`);
/** A sound header, up to its "35=", is never longer. */
const HEADER_BYTES = 30;
const TRAILER = new RegExp(`^${SOH}10=(\\d{3})${SOH}$`);
const TRAILER_BYTES = 7;
const CHECK_SUM_TAG = 10;

/** Bytes that are no sound message. */
export interface Garbled {
  readonly garbled: string;
  /** What the bytes seem to have been, where that can still be made out. */
  readonly MsgType?: string | undefined;
  readonly MsgSeqNum?: string | undefined;
}

export type Frame = Message | Garbled;

/**
 * Cuts one connection's bytes into messages. After garbled bytes it goes on from the next
 * BeginString. FIX 4.4, volume 2, "What constitutes a garbled message", gives the rules.
 */
export function frameReader(): (bytes: Buffer) => Frame[] {
  let text = "";
  return (bytes) => {
    text += bytes.toString("latin1");
    const frames: Frame[] = [];
    for (let next = firstFrame(text); next !== undefined; next = firstFrame(text)) {
      frames.push(next.frame);
      text = text.slice(next.length);
    }
    return frames;
  };
}

/** Undefined until enough bytes have come to tell. */
function firstFrame(text: string): { frame: Frame; length: number } | undefined {
  const garbled = (reason: string, length = nextStart(text)) => ({
    frame: describeGarbled(reason, text.slice(0, length)),
    length,
  });
  const header = HEADER.exec(text);
  if (header === null) {
    if (text.length < HEADER_BYTES) return undefined;
    return garbled("it does not start with BeginString, BodyLength and MsgType");
  }

  const bodyLength = Number(header[1]);
  const end = header[0].length + bodyLength;
  if (bodyLength > MAX_BODY_BYTES) return garbled("its BodyLength is too great");
  if (text.length < end + TRAILER_BYTES)
    return hasEnded(text, end) ? garbled("it is shorter than its BodyLength") : undefined;

  const checkSum = TRAILER.exec(text.slice(end - 1, end + TRAILER_BYTES))?.[1];
  if (checkSum === undefined) return garbled("no CheckSum follows its body");
  const [message, length] = [text.slice(0, end), end + TRAILER_BYTES];
  if (checkSum !== checkSumOf(message)) return garbled("its CheckSum is wrong", length);
  return { frame: decodeMessage(message), length };
}

/** Without this, a BodyLength that is too long would hold up the messages behind it. */
function hasEnded(text: string, length: number): boolean {
  for (const [tag] of splitFields(text, length)) if (tag === CHECK_SUM_TAG) return true;
  return false;
}

/** The last few bytes are kept, since they may prove to be the start of a message. */
function nextStart(text: string): number {
  const index = text.indexOf(START, 1);
  return index === -1 ? text.length - (START.length - 1) : index;
}

function describeGarbled(reason: string, text: string): Garbled {
  const read = (tag: number): string | undefined =>
    new RegExp(`${SOH}${tag}=(\\w{1,12})${SOH}`).exec(text)?.[1];
  return { garbled: reason, MsgType: read(35), MsgSeqNum: read(34) };
}
