import { lineAt, type Passage, pattern, quote, refuse, rewrite } from "./text/passage.ts";

/** What stands before "time". */
const PLACES: Record<string, string> = {
  paris: "Europe/Paris",
  amsterdam: "Europe/Amsterdam",
  brussels: "Europe/Brussels",
  lisbon: "Europe/Lisbon",
  milan: "Europe/Rome",
  oslo: "Europe/Oslo",
  dublin: "Europe/Dublin",
  frankfurt: "Europe/Berlin",
  london: "Europe/London",
  uk: "Europe/London",
  "british summer": "Europe/London",
  "new york": "America/New_York",
  "central european": "CET",
  "central european summer": "CEST",
  "western european": "WET",
  "greenwich mean": "GMT",
};
const ZONE = pattern(
  String.raw`(?<![a-z])(?:(${Object.keys(PLACES).join("|")})(?: local)? time\b|(?:Europe|America|Asia|Africa|Atlantic|Australia|Pacific|Etc)/[a-z_]{1,30}(?:[+-]\d{1,2})?|(?:CES?T|WES?T|GMT|UTC|BST)(?: ?[+-] ?\d[\d:.]{0,4}(?<!\.))?(?![a-z]))`,
  "g",
);
/** What may follow a time and be no zone. */
const NO_ZONE =
  /^(?:$|\.|@|(?:on|in|for|at|and|or|of|the|that|when|after|only|inclusive|sharp|will|are|is|may|can|block|(?:local|market|exchange) time)\b)/i;
const CENTRAL_EUROPE = /^(?:CES?T|Europe\/(?:Paris|Amsterdam|Brussels|Rome|Oslo|Berlin))$/i;
const OTHER_TIME = /\btimes? (?:are|is) (?!local\b)|\btime ?zone\b/i;

/**
 * The zone of the one time in a paragraph; none if it is the market's. A zone is never passed over.
 */
export function zoneOf(paragraph: Passage, afterTime: Passage): string | undefined {
  const unknown = (words: Passage): never =>
    refuse(
      `cannot tell the block trades' time zone from ${quote(words)}; write CET, UTC+2 or a name like Europe/London`,
      lineAt(afterTime),
    );
  const names = new Set([...paragraph.text.matchAll(ZONE)].map(nameOf));
  const next = afterTime.text.replace(/^[ ,;(]{1,3}/, "");
  if (next.search(ZONE) !== 0 && !NO_ZONE.test(next)) unknown(afterTime);
  if (names.size === 0 && OTHER_TIME.test(paragraph.text)) unknown(paragraph);

  const [name, other] = names;
  if (other && ![...names].every((one) => CENTRAL_EUROPE.test(one))) {
    refuse(
      `the block trades' cut-off is given in both ${name} and ${other}: keep one`,
      lineAt(afterTime),
    );
  }
  return name;
}

/** So that no zone is taken for a contract's code. */
export function withoutZones(paragraph: Passage): Passage {
  return rewrite(paragraph, ZONE, " ");
}

function nameOf([spelling, place]: RegExpExecArray): string {
  if (place) return PLACES[place.toLowerCase()] ?? spelling;
  if (spelling.includes("/")) return spelling;
  const name = spelling.replaceAll(" ", "").toUpperCase();
  return name === "BST" ? "UTC+1" : name;
}
