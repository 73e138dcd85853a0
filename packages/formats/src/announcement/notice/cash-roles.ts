import type { Terms } from "@exdate/schemas";
import type { Figure } from "./figures.ts";
import { pattern } from "./passage.ts";

/**
 * What an amount in the details is. "dividend" is one that is called neither ordinary nor special.
 */
export type CashRole =
  "special" | "ordinary" | "dividend" | "total" | "price" | "missed-dividend" | "cash" | "value";

const SPECIAL =
  "special|exceptional|extra-? ?ordinary|additional|supplementary|super|one-? ?off|bonus|extra";
const ORDINARY = "ordinary|regular|final|interim|annual|quarterly|normal";
const ADJECTIVE = `${SPECIAL}|${ORDINARY}|total|aggregate|combined|cash|gross`;
const NOUN = "dividends?|distribution|one|part|portion|component|payment";
const PHRASE = pattern(String.raw`\b((?:\(?(?:${ADJECTIVE})\)?,? ){0,4})(${NOUN})\b`, "g");
const PER_SHARE = "(?: gross)?(?: (?:per|a|for each) (?:[^ ]{1,20} )?share)?";
const NAMED_AFTER = pattern(
  String.raw`^${PER_SHARE} (?:\(|(?:is|as|being|will be|qualifies as|is considered|is treated as) )?(?:an? |the )?((?:(?:${ADJECTIVE})\b ?){1,3})(?!shares?\b)`,
);
const TWO_NAMED = pattern(
  String.raw`\b(${SPECIAL}|${ORDINARY})(?: cash)?(?: dividend)? and (?:an? |the )?(${SPECIAL}|${ORDINARY})(?: cash)? dividends? (?:of|are|will be|amount(?:ing)? to),? (?:respectively,? )?$`,
);
const AND = pattern(`^${PER_SHARE} and $`);
const MADE_UP_OF =
  /\b(?:of which|consist(?:s|ing) of|includ(?:es|ing)|compris(?:es|ing)|made up of|composed of)\b/i;
const JOINING =
  /\b(?:and|with|plus|as well as|of which|consist(?:s|ing) of|including|comprising)\b|;/i;
const NO_CURRENCY_BEFORE = /(?:\b(?:of|at|is|to|price|dividend)|:) $/i;
const NO_CURRENCY_AFTER =
  /^(?:[.,;)]?$|[,;)] | (?:per|each|a|and|for|together|plus|as|in cash|gross)\b)/i;

/** The role of an amount in an action of this type, from the words around it. */
export function cashRoleOf(figure: Figure, type: Terms["type"]): CashRole | undefined {
  const { unit, before, after } = figure;
  const isBareAmount =
    unit === "none" && NO_CURRENCY_BEFORE.test(before) && NO_CURRENCY_AFTER.test(after);
  if (unit !== "money" && !isBareAmount) return undefined;
  if (
    /\b(?:approximately|about|around|up to|at least|between|maximum|minimum|indicative)\b[^,]{0,20}$/i.test(
      before,
    )
  ) {
    return undefined;
  }
  if (/^ (?:per|for (?:each|every)) $/i.test(after) && type !== "rights-issue") return undefined;
  switch (type) {
    case "special-dividend":
      return dividendRole(figure);
    case "rights-issue":
      if (!/dividend/i.test(before.split(/\bprice\b/i).at(-1) ?? "")) {
        return /\b(?:price|at|subscri\w{1,9}|paying|payment)\b/i.test(before) ? "price" : undefined;
      }
      return /\b(?:not|no|without|disadvantage|excluded)\b/i.test(before)
        ? "missed-dividend"
        : undefined;
    case "capital-return":
      return !/dividend/i.test(before) &&
        /capital|return|reimburs|distribut|cash|pay|paid|receive/i.test(before + after)
        ? "cash"
        : undefined;
    case "demerger":
      return /\b(?:value|valued|worth)\b/i.test(before) &&
        /^ (?:per|for each|for every|a) (?:(?:existing|old|ordinary|§) ){0,3}share\b/i.test(after)
        ? "value"
        : undefined;
    case "bonus-issue":
    case "split":
    case "share-merger":
      return undefined;
  }
}

/** The roles in "an ordinary and a special dividend of EUR 1.25 and EUR 0.75 respectively". */
export function respectiveRoles(figures: readonly Figure[]): Map<Figure, CashRole> {
  const roles = new Map<Figure, CashRole>();
  figures.forEach((first, index) => {
    const second = figures[index + 1];
    const names = TWO_NAMED.exec(first.before);
    if (
      !second ||
      !names ||
      first.unit !== "money" ||
      second.unit !== "money" ||
      !AND.test(first.after)
    )
      return;
    const [one, other] = [names[1], names[2]].map((adjective) => roleOfAdjectives(adjective ?? ""));
    if (one && other && /\brespectively\b/i.test(names[0] + second.after.slice(0, 40))) {
      roles.set(first, one).set(second, other);
    }
  });
  return roles;
}

/** A figure that notices give in passing and that no ratio depends on. */
export function isAside(
  { unit, value, before, after }: Figure,
  previous: Figure | undefined,
): boolean {
  const isNominal = (words: string): boolean =>
    /\b(?:nominal|par) (?:value|amount)\b[^,;]{0,40}$/i.test(words);
  switch (unit) {
    case "bulk":
      return true;
    case "percent":
      return /discount|premium|stake|accept|tendered|tax|of (?:the|its) (?:share )?capital/i.test(
        before.slice(-40) + after.slice(0, 40),
      );
    case "none":
      return /^\d{7}/.test(value);
    case "money":
      return (
        /^\d{7}/.test(value) ||
        (isNominal(before) &&
          !/\b(?:at|price|dividend|repay\w{0,4})\b[^,;]{0,12}$/i.test(before)) ||
        /^ (?:nominal|par)\b/i.test(after) ||
        (previous !== undefined &&
          isNominal(previous.before) &&
          /^(?: each| per share)? to $/i.test(before))
      );
  }
}

function dividendRole({ before, after }: Figure): CashRole | undefined {
  const clause = before.split(JOINING).at(-1) ?? "";
  const phrases = [...clause.matchAll(PHRASE)].filter(
    ([, adjectives, noun]) => adjectives || /^di/i.test(noun ?? ""),
  );
  const named = phrases
    .map(([, adjectives]) => roleOfAdjectives(adjectives ?? ""))
    .findLast((role) => role);
  const role = named ?? roleOfAdjectives(NAMED_AFTER.exec(after)?.[1] ?? "");
  if (
    /\btotall?ing\b|\btotal(?: amount)? of\b/i.test(clause) ||
    /^ (?:in total|together)\b(?! with)/i.test(after)
  )
    return "total";
  if (role === "special") return role;
  if (/\btotal\b/i.test(clause) || (phrases.length > 0 && MADE_UP_OF.test(after))) return "total";
  return (
    role ?? (phrases.length > 0 || /^ (?:cash )?dividend\b/i.test(after) ? "dividend" : undefined)
  );
}

function roleOfAdjectives(adjectives: string): CashRole | undefined {
  if (pattern(SPECIAL).test(adjectives)) return "special";
  if (/total|aggregate|combined/i.test(adjectives)) return "total";
  return pattern(ORDINARY).test(adjectives) ? "ordinary" : undefined;
}
