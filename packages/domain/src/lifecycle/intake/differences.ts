import {
  type Announcement,
  type Component,
  ContractKind,
  type Difference,
  type Terms,
} from "@exdate/schemas";
import { isAboutShare } from "../../announcement/markets-concerned.ts";
import { canonicalTerms } from "../../announcement/terms.ts";
import { CASH_PLACES, Exact, isZero, pad } from "../../basics/amount.ts";
import { fingerprint } from "../../basics/fingerprint.ts";
import { BY_CONTENT, memoise } from "../../basics/memoise.ts";
import { compareText } from "../../basics/ordering.ts";
import { FIELDS_OF_SUBSTANCE } from "../record/field-changes.ts";

const SHARE_COUNTS = [
  "terms.heldShares",
  "terms.oldShares",
  "terms.newShares",
  "terms.offeredShares",
];

const NEW_ISINS = ["terms.newIsin", "terms.packageIsin"];

type Fields = Readonly<Record<string, string | undefined>>;

function listed(codes: readonly string[] | undefined): string | undefined {
  return codes?.length ? codes.toSorted().join(", ") : undefined;
}

/** A component's name is only wording, and so is the order of the components. */
function componentsInWords(components: readonly Component[]): string {
  return components
    .toSorted((a, b) => compareText(a.isin, b.isin))
    .map(({ isin, shares }) => `${shares} ${isin}`)
    .join(" + ");
}

/** For these, zero says the same as silence. */
const MAY_BE_NIL = ["ordinary", "dividendDisadvantage", "cash"];

const termsFields = memoise((terms: Terms): Fields => {
  const fields = Object.entries(canonicalTerms(terms)).flatMap(([field, value]) => {
    if (Array.isArray(value)) return [[`terms.${field}`, componentsInWords(value)]];
    return MAY_BE_NIL.includes(field) && isZero(value) ? [] : [[`terms.${field}`, value]];
  });
  return Object.fromEntries(fields);
}, BY_CONTENT);

/**
 * All that can change a figure or a cancelled order, as text. The notice's number, date and names
 * cannot.
 */
function substanceOf(announcement: Announcement): Fields {
  return Object.assign({}, ...FIELDS_OF_SUBSTANCE.map((field) => textOf(field, announcement)));
}

/** Terms and contracts are compared part by part. */
function textOf(field: (typeof FIELDS_OF_SUBSTANCE)[number], announcement: Announcement): Fields {
  const { terms, contracts, blockTrades } = announcement;
  if (field === "terms") return termsFields(terms);
  if (field === "contracts") {
    return Object.fromEntries(
      ContractKind.options.map((kind) => [`contracts.${kind}`, listed(contracts?.[kind])]),
    );
  }
  if (field === "blockTrades" && blockTrades) {
    const { until, timeZone } = blockTrades;
    return {
      blockTrades: [listed(blockTrades.contracts), "until", until, timeZone].join(" ").trim(),
    };
  }
  if (field === "oClass") {
    const pairs = Object.entries(announcement.oClass ?? {});
    return { oClass: listed(pairs.map(([contract, second]) => `${contract} into ${second}`)) };
  }
  if (field === "newContracts" || field === "cashInLieuPrice" || field === "feePerNewShare")
    return { [field]: detailInWords(announcement[field]) };
  const value = announcement[field];
  if (Array.isArray(value)) return { [field]: listed(value) };
  return { [field]: typeof value === "object" ? JSON.stringify(value) : value?.toString() };
}

/** An amount in its one spelling, or a list such as "ABC: ABC2" in its one order. */
function detailInWords(detail: string | Record<string, string> | undefined): string | undefined {
  if (typeof detail === "string")
    return /^[\d.]+$/.test(detail) ? pad(detail, CASH_PLACES) : detail;
  return listed(
    Object.entries(detail ?? {}).map(([key, each]) => `${key}: ${detailInWords(each)}`),
  );
}

export function substanceId(announcement: Announcement): string {
  return fingerprint(substanceOf(announcement)).slice(0, 16);
}

/** 3 for 10 is 6 for 20. */
function haveOneShareRatio(was: Fields, now: Fields): boolean {
  const [a, b] = SHARE_COUNTS.flatMap((field) => was[field] ?? []);
  const [c, d] = SHARE_COUNTS.flatMap((field) => now[field] ?? []);
  if (was["terms.type"] !== now["terms.type"] || !a || !b || !c || !d) return false;
  return new Exact(a).times(d).equals(new Exact(b).times(c));
}

function differing(was: Fields, now: Fields): Difference[] {
  return Object.keys({ ...was, ...now })
    .filter((field) => was[field] !== now[field])
    .filter((field) => !SHARE_COUNTS.includes(field) || !haveOneShareRatio(was, now))
    .map((field) => ({ field, was: was[field], now: now[field] }));
}

export function differencesBetween(before: Announcement, after: Announcement): Difference[] {
  return differing(substanceOf(before), substanceOf(after));
}

/** By value, however they are spelt. Only some sources give the new ISIN. */
export function areSameTerms(a: Terms, b: Terms): boolean {
  return differing(termsFields(a), termsFields(b)).every(({ field }) => NEW_ISINS.includes(field));
}

/**
 * Where two sources contradict each other. One that is silent on a point contradicts nothing,
 * except in the terms.
 */
export function contradictionsBetween(first: Announcement, second: Announcement): Difference[] {
  // A custodian sends the ordinary dividend as a message of its own.
  const hasCustodian = first.source !== undefined || second.source !== undefined;
  const mayBeUnsaid = (field: string): boolean =>
    (!field.startsWith("terms.") &&
      !(field.startsWith("contracts.") && first.contracts && second.contracts)) ||
    [...NEW_ISINS, "terms.exchangeRate", "terms.bidderPrice"].includes(field) ||
    (hasCustodian && field === "terms.ordinary");
  // A message about the share names at most a place of listing, and a share may have several.
  const places = isAboutShare(first) || isAboutShare(second) ? ["market"] : [];
  return differencesBetween(inCurrencyOfTerms(first), inCurrencyOfTerms(second))
    .filter(({ field }) => !places.includes(field))
    .filter(
      ({ field, was, now }) => (was !== undefined && now !== undefined) || !mayBeUnsaid(field),
    );
}

/** A custodian's `currency` is that of its amounts, so that is the one to compare. */
function inCurrencyOfTerms(announcement: Announcement): Announcement {
  const { terms } = announcement;
  if (!("currency" in terms)) return announcement;
  return {
    ...announcement,
    currency: terms.currency ?? announcement.currency,
    terms: { ...terms, currency: undefined },
  };
}
