import type { FinalNotice, Policy, RulebookInWords, Rules } from "@exdate/schemas";
import { fieldInWords } from "@exdate/schemas/field-names";
import { capitalised, counted } from "@exdate/schemas/words";
import { fingerprint } from "../basics/fingerprint.ts";
import { BUILT_IN_MARKETS } from "./markets.ts";
import { type KnownRulebook, policyOf } from "./rulebook.ts";

type Wording = {
  readonly [Name in keyof Rules]?: readonly [
    string,
    (value: NonNullable<Rules[Name]>["value"]) => string,
  ];
};

function decimals(places: number): string {
  return places === 0 ? "whole numbers" : counted(places, "decimal");
}

/** A rule that is not here is shown by its field's name, with its value as it stands. */
const WORDING: Wording = {
  ratio: ["Ratio", decimals],
  optionLot: ["Option's lot size", decimals],
  futureLot: ["Future's lot size", decimals],
  strike: ["Strike", decimals],
  strikeByCurrency: [
    "Strike, by currency",
    (places) =>
      Object.entries(places)
        .map(([currency, each]) => `${decimals(each)} in ${currency}`)
        .join(", "),
  ],
  futurePrice: ["Future's price", decimals],
  dividendFuturePrice: ["Dividend future's price", decimals],
  equalisation: ["Equalisation", (places) => (places === null ? "none" : decimals(places))],
  seriesVersions: [
    "Series versions",
    (has) => (has ? "each adjustment raises the version by 1" : "none"),
  ],
  fairValueAboveCashPercent: ["Mixed offer", (limit) => `fair value if above ${limit}% is cash`],
  deliverable: ["Shares in an option's package", decimals],
  basketWeight: ["Weights of a package", decimals],
  standardLot: ["Standard lot, beside an O-class", (lot) => `${lot} shares`],
  lepo: [
    "Low exercise price options",
    (rule) =>
      rule ? `calls at ${rule.strike}, with the ex price to ${decimals(rule.exPrice)}` : "none",
  ],
  method: ["Method", (method) => `the ${method} method, for every event`],
  wholeSplit: [
    "Whole split",
    (what) => `divides the strike, and multiplies ${what === "lot" ? "the lot" : "positions"}`,
  ],
  smallestDistribution: ["Cash distribution", (least) => `adjusted from ${least} a contract`],
  fraction: ["Fraction of a share", (places) => `${decimals(places)}, if it recurs`],
  priceFactor: ["Underlying's price", (places) => `factors of up to ${decimals(places)}`],
  rootLetters: ["Adjusted root", (letters) => `up to ${letters} letters, and a digit`],
  earlyExpiryDays: [
    "All-cash deliverable",
    (days) =>
      days === null
        ? "expiries stay"
        : `expires on the first third Friday that is at least ${days} days away`,
  ],
  osiSymbols: ["Series' symbols", (has) => (has ? "OSI" : "none")],
  cutOffMinutes: ["Cut-off", (minutes) => `by default, ${minutes} minutes after the close`],
};

/** Every rulebook must give these, but the deliverable method makes no use of them. */
const ONLY_OF_OTHER_METHODS = ["ratio", "futureLot", "futurePrice", "dividendFuturePrice"];

function plainly(value: unknown): string {
  if (typeof value !== "object" || value === null) return String(value);
  return Object.entries(value)
    .map(([field, each]) => `${fieldInWords(field)} ${plainly(each)}`)
    .join(", ");
}

export function rulebookInWords(rulebook: KnownRulebook): RulebookInWords {
  const { name, exchange, from, practices = [] } = rulebook;
  const inUse = Object.entries(rulebook.rules).filter(
    ([field]) => !rulebook.rules.method || !ONLY_OF_OTHER_METHODS.includes(field),
  );
  const rules = inUse.map(([field, { value, ...marked }]) => {
    const plainName = capitalised(fieldInWords(field));
    const [rule, describe] = WORDING[field as keyof Rules] ?? [plainName, plainly];
    return { rule, value: describe(value as never), ...marked };
  });
  return { name, exchange, ...(from && { from }), rules: [...rules, ...practices] };
}

/** The rulebook that a policy came from. A user's policy file has none, and so no marks. */
export function rulebookBehind(
  policy: Policy,
  { rulebooks } = BUILT_IN_MARKETS,
): RulebookInWords | undefined {
  const hasItsRules = (rulebook: KnownRulebook): boolean =>
    fingerprint({ ...policyOf(rulebook), ...policy }) === fingerprint(policyOf(rulebook));
  const rulebook = rulebooks.find((each) => each.name === policy.name && hasItsRules(each));
  return rulebook && rulebookInWords(rulebook);
}

/** A notice in format 1 may leave a built-in rulebook out. */
export function rulebookOf({ rulebook, inputs }: FinalNotice): RulebookInWords | undefined {
  return rulebook ?? rulebookBehind(inputs.policy);
}
