import { isOffer, type Problem, Refusal } from "@exdate/domain";
import { Advice, Announcement, Reading, Terms, Withdrawal } from "@exdate/schemas";
import type { z } from "zod";
import { outlineJson } from "./json-outline.ts";
import { LIMITS } from "./limits.ts";

const MOST_NAMED = 20;
/**
 * Optional fields whose default would change a figure or cancel other orders, so a misspelling
 * cannot be passed over.
 */
const WEIGHTY = [
  "replaces",
  "conditional",
  "currency",
  "shareCurrency",
  "contracts",
  "cancelOrdersIn",
  "blockTrades",
  "dividendFutureMaturities",
  "offerDate",
  "oClass",
  "component",
  "newSymbol",
  "newContracts",
  "dividendMethod",
  "fractions",
  "cashInLieuPrice",
  "feePerNewShare",
  "acceleratedExpiry",
];
const FIELDS = {
  announced: Announcement.shape,
  advised: Advice.shape,
  withdrawn: Withdrawal.shape,
};

/**
 * An announcement as `exdate read --json` prints it, bare, with a `kind` among its fields, or as `{
 * kind, data }`.
 */
export function readJson(text: string): Reading {
  if (text.length > LIMITS.jsonCharacters) {
    throw new Refusal(`the JSON is longer than the limit of ${LIMITS.jsonCharacters} characters`);
  }
  const lineOf = outlineJson(text);
  const value: unknown = JSON.parse(text);
  if (!isObject(value))
    throw new Refusal("the JSON is a list: give each announcement a file of its own");
  if (("ratio" in value || "inputsHash" in value) && "series" in value) {
    throw new Refusal(
      "this is a Final Notice, with results: give the announcement that it completes",
    );
  }
  refuseUnfinishedDraft(value, lineOf);
  delete value.doubts;
  const isWrapped = "kind" in value && "data" in value;
  const given = isWrapped ? value : withKind(value);
  // An offer that has no date yet is checked as an announcement, and then loses its stand-in date.
  const isUndated = given.kind === "announced" && isUndatedOffer(given.data);
  const wrapped = isUndated
    ? { ...given, data: { ...Object(given.data), effectiveDate: "2000-01-01" } }
    : given;
  const parsed = Reading.safeParse(wrapped, { reportInput: true });
  if (!parsed.success) {
    const problemOf = (issue: z.core.$ZodIssue): Problem => {
      const path = isWrapped ? issue.path : issue.path.slice(1);
      const place =
        issue.code === "unrecognized_keys" ? [...path, ...issue.keys.slice(0, 1)] : path;
      return { message: describeIssue(issue, path.join(".")), line: lineOf(place) };
    };
    throw new Refusal(parsed.error.issues.slice(0, MOST_NAMED).map(problemOf));
  }
  const reading = parsed.data;
  if (reading.kind === "withdrawn") return reading;
  const unknown = Object.keys(Object(wrapped.data)).filter(
    (key) => !Object.hasOwn(FIELDS[reading.kind], key),
  );
  const unset = WEIGHTY.filter(
    (field) => field in FIELDS[reading.kind] && !(field in reading.data),
  );
  for (const key of unknown) {
    const meant = unset.find((field) => resembles(key, field));
    const line = lineOf(isWrapped ? ["data", key] : [key]);
    if (meant)
      throw new Refusal({
        message: `${shown(key)} is not a field of an announcement; did you mean "${meant}"?`,
        line,
      });
  }
  const ignored = unknown
    .slice(0, MOST_NAMED)
    .map((key) => `${shown(key)} is not a field of an announcement, and was ignored`);
  const warnings = [...new Set([...ignored, ...(reading.data.warnings ?? [])])].slice(0, 100);
  const data = { ...reading.data, warnings };
  return Reading.parse(
    isUndated && "terms" in data
      ? { kind: "advised", data: undatedOffer(data) }
      : { kind: reading.kind, data },
  );
}

/** Only an offer that says it is conditional may lack its date, so that a slip is still refused. */
function isUndatedOffer(data: unknown): boolean {
  if (!isObject(data) || data.conditional !== true || "effectiveDate" in data) return false;
  const terms = Terms.safeParse(data.terms).data;
  return terms !== undefined && isOffer(terms);
}

function undatedOffer({
  effectiveDate: _none,
  terms,
  offerDate,
  ...heading
}: Announcement): Advice {
  const detail = "The offer's effective date is to follow.";
  const offer = { terms, ...(offerDate && { offerDate }) };
  return { ...heading, event: "Takeover", reason: "incomplete", detail, offer };
}

/** A draft's figures may be wrong until a person has settled its doubts. */
function refuseUnfinishedDraft(
  value: Record<string, unknown>,
  lineOf: ReturnType<typeof outlineJson>,
): void {
  const { doubts = [], terms } = value;
  const isOpen = !Array.isArray(doubts) || doubts.length > 0;
  const blanks = [
    ...Object.entries(value).map(([field, given]) => ({ path: [field], given })),
    ...Object.entries(isObject(terms) ? terms : {}).map(([field, given]) => ({
      path: ["terms", field],
      given,
    })),
  ].filter(({ given }) => given === null);
  const problems = blanks.slice(0, MOST_NAMED).map(({ path }) => ({
    message: `${path.join(".").slice(0, 60)} is null: fill it in, or delete it if it is optional`,
    line: lineOf(path),
  }));
  const message =
    'this draft is not complete: check each of its "doubts" against the source, correct the fields, and then delete "doubts"';
  if (isOpen) problems.unshift({ message, line: lineOf(["doubts"]) });
  if (problems.length > 0) throw new Refusal(problems);
}

function withKind(value: Record<string, unknown>): { kind: unknown; data: unknown } {
  const { kind, ...data } = value;
  return typeof kind === "string" && Object.hasOwn(FIELDS, kind)
    ? { kind, data }
    : { kind: "announced", data: value };
}

function describeIssue(issue: z.core.$ZodIssue, field: string): string {
  if (issue.code === "unrecognized_keys") return `${field} has no field ${shown(issue.keys[0])}`;
  if (
    issue.code === "invalid_union" &&
    issue.discriminator !== undefined &&
    isObject(issue.input)
  ) {
    const given = issue.input[issue.discriminator];
    return given === undefined
      ? `${field} is missing`
      : `${field}: ${shown(given)} is not a kind that exdate knows`;
  }
  if (issue.input === undefined && issue.code !== "custom") return `${field} is missing`;
  if (issue.code === "invalid_value")
    return `${field}: ${shown(issue.input)} is not one of ${issue.values.join(", ")}`;
  return `${field}: ${issue.message.replace(/^Invalid input: /, "").slice(0, 200)}`;
}

function resembles(key: string, field: string): boolean {
  const letters = (name: string): string => name.toLowerCase().replace(/[^a-z]/g, "");
  const [given, meant] = [letters(key), letters(field)];
  return given.slice(0, 5) === meant.slice(0, 5) || given.slice(-6) === meant.slice(-6);
}

function shown(value: unknown): string {
  return JSON.stringify(value).slice(0, 60);
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
