import {
  BEGIN_STRING,
  type FieldName,
  LEG_TAGS,
  LENGTH_TAGS,
  type LegFieldName,
  SOH,
  TAGS,
} from "./dictionary.ts";

// A message is handled as Latin-1 text, in which one character is one byte, because FIX counts its
// lengths in bytes. Only the values that we read are decoded as UTF-8.

/** Values stay text, so that no price passes through a float. */
export type Fields = { readonly [Name in FieldName]?: string | undefined };
export type LegFields = { readonly [Name in LegFieldName]?: string | undefined };

/** The fields that we read. One with no value counts as absent. */
export interface Message extends Fields {
  readonly legs?: readonly LegFields[];
  /** A field that came twice, with different values. */
  readonly repeated?: FieldName;
}

const NAMES = namesByTag(TAGS);
const LEG_NAMES = namesByTag(LEG_TAGS);
const LENGTHS = new Set(LENGTH_TAGS.values());
/** These are also members of repeating groups, so they may come more than once. */
const MAY_REPEAT: ReadonlySet<FieldName> = new Set(["OrigClOrdID", "RefMsgType", "Text"]);
const TAG = /[1-9]\d{0,8}=/y;

function namesByTag<Name extends string>(tags: Record<Name, number>): Map<number, Name> {
  return new Map((Object.keys(tags) as Name[]).map((name) => [tags[name], name]));
}

/** Writes the fields in the order given, which must start with the standard header's. */
export function encodeMessage(fields: Fields): Buffer {
  const given = Object.entries(fields).filter(([, value]) => value !== undefined);
  const utf8 = given.map(([name, value]) => `${TAGS[name as FieldName]}=${value}${SOH}`).join("");
  const body = Buffer.from(utf8).toString("latin1");
  const text = `8=${BEGIN_STRING}${SOH}9=${body.length}${SOH}${body}`;
  return Buffer.from(`${text}10=${checkSumOf(text)}${SOH}`, "latin1");
}

export function checkSumOf(text: string): string {
  let sum = 0;
  for (let index = 0; index < text.length; index++) sum += text.charCodeAt(index);
  return String(sum % 256).padStart(3, "0");
}

/** Reads a message whose framing is sound, given without its CheckSum. */
export function decodeMessage(text: string): Message {
  const fields: { [Name in FieldName]?: string } = {};
  const legs: { [Name in LegFieldName]?: string }[] = [];
  let repeated: FieldName | undefined;
  for (const [tag, bytes] of splitFields(text)) {
    const [name, legName] = [NAMES.get(tag), LEG_NAMES.get(tag)];
    if (bytes === "" || (name ?? legName) === undefined) continue;
    const value = Buffer.from(bytes, "latin1").toString();
    if (name !== undefined) {
      fields[name] ??= value;
      if (fields[name] !== value && !MAY_REPEAT.has(name)) repeated ??= name;
    } else if (legName !== undefined) {
      // Each entry of a group starts with the same field as the first entry.
      if (legs[0] === undefined || Object.keys(legs[0])[0] === legName) legs.push({});
      Object.assign(legs.at(-1) ?? {}, { [legName]: value });
    }
  }
  return { ...fields, ...(legs.length > 0 && { legs }), ...(repeated && { repeated }) };
}

/**
 * The tags and values of a message, or of as much of it as has come. `length` is what the whole
 * message should have before its CheckSum.
 */
export function* splitFields(text: string, length = text.length): Generator<[number, string]> {
  const dataLengths = new Map<number | undefined, number>();
  for (let start = 0; startsField(text, start); ) {
    const valueStart = text.indexOf("=", start) + 1;
    const tag = Number(text.slice(start, valueStart - 1));
    const dataEnd = valueStart + (dataLengths.get(LENGTH_TAGS.get(tag)) ?? Number.NaN);
    // A wrong length is passed over: the venue would only resend the same bytes.
    const isData = dataEnd < length && (dataEnd >= text.length || endsField(text, dataEnd));
    const end = isData ? dataEnd : endOfValue(text, valueStart);
    if (end >= text.length) return;
    const value = text.slice(valueStart, end);
    if (LENGTHS.has(tag) && /^\d+$/.test(value)) dataLengths.set(tag, Number(value));
    yield [tag, value];
    start = end + 1;
  }
}

/** What follows an SOH but is no field belongs to the value, as in a venue's own data field. */
function endOfValue(text: string, start: number): number {
  let end = text.indexOf(SOH, start);
  while (end !== -1 && !endsField(text, end)) end = text.indexOf(SOH, end + 1);
  return end === -1 ? text.length : end;
}

function endsField(text: string, index: number): boolean {
  return text[index] === SOH && (index + 1 === text.length || startsField(text, index + 1));
}

function startsField(text: string, index: number): boolean {
  TAG.lastIndex = index;
  return TAG.test(text);
}

/** A UTCTimestamp, such as 20210614-16:30:00.000. */
export function formatTimestamp(instant: number): string {
  return new Date(instant).toISOString().replaceAll("-", "").replace("T", "-").replace("Z", "");
}

/** Milliseconds since 1970, or NaN if the text is no UTCTimestamp. */
export function parseTimestamp(text = ""): number {
  const parts = /^(\d{4})(\d\d)(\d\d)-(\d\d:\d\d):([0-5]\d|60)(\.\d+)?$/.exec(text);
  if (parts === null) return Number.NaN;
  const [, year, month, day, time, seconds, fraction = ""] = parts;
  // The seconds are added apart, because Date knows no leap second.
  const minute = Date.parse(`${year}-${month}-${day}T${time}Z`);
  return minute + Number(seconds) * 1000 + Number(fraction.slice(1, 4).padEnd(3, "0"));
}
