import type { Announcement, ContractKind, Difference, Draft, DraftDoubt } from "@exdate/schemas";
import { fieldInWords } from "@exdate/schemas/field-names";
import { type MemoDraft, memoDetailsOf, memoDraftOf } from "../parts/memo-fields.tsx";
import { type TermsDraft, termsOf } from "../parts/terms-fields.tsx";
import { CONTRACT_KINDS, contractCodes, entriesOf } from "../text/words.ts";

const PLAIN = [
  "notice",
  "replaces",
  "company",
  "isin",
  "market",
  "homeMarket",
  "cumPriceDate",
  "currency",
  "lastCumDate",
  "effectiveDate",
] as const;

export type FormField =
  (typeof PLAIN)[number] | ContractKind | "cancelOrdersIn" | "dividendFutureMaturities";

/** An announcement as it is being typed. */
export type FormValues = { readonly [Field in FormField]?: string } & MemoDraft & {
    readonly terms: TermsDraft;
  };

/** What was read: an announcement, or as much of one as a draft has. */
export type Read = Partial<Omit<Announcement, "terms">> & { readonly terms?: TermsDraft };

export function readIn({ doubts: _, terms, ...fields }: Draft): Read {
  const given = (record: object): object =>
    Object.fromEntries(Object.entries(record).filter(([, value]) => value !== null));
  return { ...given(fields), terms: terms.type ? (given(terms) as TermsDraft) : undefined };
}

export function valuesOf(read: Read | undefined): FormValues {
  return {
    ...Object.fromEntries(PLAIN.map((field) => [field, read?.[field]])),
    ...Object.fromEntries(
      entriesOf(read?.contracts ?? {}).map(([kind, codes]) => [kind, codes.join(", ")]),
    ),
    ...memoDraftOf(read),
    cancelOrdersIn: read?.cancelOrdersIn?.join(", "),
    dividendFutureMaturities: read?.dividendFutureMaturities?.join(", "),
    terms: read?.terms ?? { type: "special-dividend" },
  };
}

function flattened({ terms, ...fields }: FormValues): Record<string, string | undefined> {
  return {
    ...fields,
    ...Object.fromEntries(
      Object.entries(terms).map(([field, value]) => [
        `terms.${field}`,
        typeof value === "object"
          ? value
              .map(({ shares, isin, symbol }) => `${shares} ${isin}${symbol ? ` (${symbol})` : ""}`)
              .join(" + ")
          : value,
      ]),
    ),
  };
}

export function correctionsOf(read: Read | undefined, values: FormValues): Difference[] {
  const [was, now] = [flattened(valuesOf(read)), flattened(values)];
  return Object.keys({ ...was, ...now })
    .map((field) => ({ field, was: was[field] || undefined, now: now[field]?.trim() || undefined }))
    .filter((each) => each.was !== each.now);
}

/**
 * What to submit, or nothing while a required field is empty. What the form does not show is kept
 * as it was read, and each correction becomes a warning, so that an approver sees what was typed
 * and not read.
 */
export function announcementOf(
  read: Read | undefined,
  values: FormValues,
  settled: readonly DraftDoubt[] = [],
): Announcement | undefined {
  const given = (field: FormField): string | undefined => values[field]?.trim() || undefined;
  const [notice, isin, effectiveDate, terms] = [
    given("notice"),
    given("isin"),
    given("effectiveDate"),
    termsOf(values.terms),
  ];
  if (!notice || !isin || !effectiveDate || !terms) return undefined;

  const corrections = correctionsOf(read, values);
  function listOf(field: FormField, asRead: string[] | undefined): string[] | undefined {
    if (!corrections.some((each) => each.field === field)) return asRead;
    return given(field) === undefined ? undefined : contractCodes(given(field) ?? "");
  }
  const contracts = entriesOf(CONTRACT_KINDS)
    .map(([kind]) => [kind, listOf(kind, read?.contracts?.[kind])])
    .filter(([, codes]) => codes);
  const byHand = read
    ? corrections.map(
        ({ field, was = "not given", now = "not given" }) =>
          `corrected by hand: the ${fieldInWords(field)} was read as ${was}, and is now ${now}`,
      )
    : ["entered by hand, not read from a document"];
  return {
    ...read,
    ...memoDetailsOf(values),
    notice,
    isin,
    effectiveDate,
    terms,
    replaces: given("replaces"),
    company: given("company"),
    market: given("market"),
    homeMarket: given("homeMarket"),
    cumPriceDate: given("cumPriceDate"),
    currency: given("currency"),
    lastCumDate: given("lastCumDate"),
    contracts: contracts.length > 0 ? Object.fromEntries(contracts) : undefined,
    cancelOrdersIn: listOf("cancelOrdersIn", read?.cancelOrdersIn),
    dividendFutureMaturities: listOf("dividendFutureMaturities", read?.dividendFutureMaturities),
    warnings: [
      ...(read?.warnings ?? []),
      ...settled.map(({ message }) => `checked by hand: ${message}`),
      ...byHand,
    ],
  };
}
