import { nameOneShare, tellingWordsOf } from "@exdate/domain";
import type { Security } from "./message.ts";

// Contracts are adjusted by a count of shares only if what is counted is the same share. The lists
// here never show that it is: they only give a name to what is not.

export const RIGHTS = "rights";

/** By the first letters of the CFI code (ISO 10962). ES is an ordinary share. */
const KINDS_BY_CFI: readonly (readonly [RegExp, string])[] = [
  [/^E[PFR]/, "preference shares"],
  [/^EC/, "convertible shares"],
  [/^ED/, "depositary receipts"],
  [/^(EU|C)/, "units"],
  [/^D/, "bonds"],
  [/^RW/, "warrants"],
  [/^R[ASP]/, RIGHTS],
  [/^(E[LY]|[^ERM])/, "securities of another kind"],
];

const KINDS_BY_WORD: readonly (readonly [RegExp, string])[] = [
  [/^(WARRANTS?|WTS?|WRTS?|WARR|A?BSAR?|BONS?|OPTIONSSCHEINE?)$/, "warrants"],
  [/^(RIGHTS?|RTS?|RGTS?|DPS|DROITS?|DIRITTI|DIREITOS|CLAIMS?|BEZUGSRECHTE?|NIL)$/, RIGHTS],
  [/^(PREF|PREFS|PREFERENCE|PREFERRED|PFD|PRF|PRIV|VZ|RISP|SAVINGS)$/, "preference shares"],
  [/^(BONDS?|NOTES?|DEBENTURES?|OBLIGATIONS?|OCEANES?|ORA|CONV|CONVERTIBLE|PCT)$/, "bonds"],
  [/^(UNITS?|STAPLED)$/, "units"],
  [/^([AG]D[RS]S?|DEPOSIT[AO]RY)$/, "depositary receipts"],
  [/^(REDEEMABLE|REDEMPTION)$/, "redeemable shares"],
  [/^(CVRS?|CONTINGENT)$/, "contingent value rights"],
];

function wordsOf({ name = "", description = "" }: Security = {}): string[] {
  return tellingWordsOf(`${name} ${description}`);
}

/** What a security is, where its class or its name shows that it is not of the share's kind. */
export function kindOf(security: Security, share?: Security): string | undefined {
  if (security.isin !== undefined && security.isin === share?.isin) return undefined;
  const byCfi = ({ cfi = "" }: Security = {}): string | undefined =>
    KINDS_BY_CFI.find(([code]) => code.test(cfi))?.[1];
  const byName = (words: readonly string[]): string | undefined =>
    KINDS_BY_WORD.find(([word]) => words.some((each) => word.test(each)))?.[1];
  // A word that the share's own name has, as in "Bond Street plc", says nothing.
  const own = wordsOf(share);
  const kind = byCfi(security) ?? byName(wordsOf(security).filter((word) => !own.includes(word)));
  return kind === (byCfi(share) ?? byName(own)) && kind !== RIGHTS ? undefined : kind;
}

/**
 * Whether the message shows a security to be the share: by its ISIN, or as new shares that bear the
 * share's name. An older message that names nothing speaks of the share.
 */
export function isTheShare(security: Security, share: Security): boolean {
  if (security.isin !== undefined && security.isin === share.isin) return true;
  if (kindOf(security, share) !== undefined) return false;
  // The voting rights of two classes differ, and the third letter of their codes shows it.
  const [votes, ownVotes] = [security.cfi?.[2] ?? "X", share.cfi?.[2] ?? "X"];
  if (votes !== "X" && ownVotes !== "X" && votes !== ownVotes) return false;
  const own = wordsOf(share);
  if (wordsOf(security).some((word) => !own.includes(word))) return false;
  const isUnnamed = wordsOf(security).length === 0 && !security.isin && !security.otherId;
  return isUnnamed || nameOneShare(security.name, share.name);
}

export function areSame(a: Security, b: Security): boolean {
  if (a.isin !== undefined && b.isin !== undefined) return a.isin === b.isin;
  return a.name === b.name && a.otherId === b.otherId;
}

/** As in "warrants (ACME WTS 2029, FR0000000000)". */
export function describeSecurity(security: Security, share?: Security): string {
  const { name, description, isin = security.otherId } = security;
  const names = [[name, description].filter(Boolean).join(" ").slice(0, 140), isin?.slice(0, 40)];
  const known = names.filter(Boolean).join(", ");
  return `${kindOf(security, share) ?? "securities"}${known && ` (${known})`}`;
}
