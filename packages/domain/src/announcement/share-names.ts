/** Legal forms, and words for an ordinary share, old or new. They tell no two shares apart. */
const NEUTRAL_WORDS = new Set(
  `AB AG AS ASA CO CORP INC LTD NV OYJ PLC SA SCA SE SGPS SPA
   ACT ACTION ACTIONS AANDELEN AKTIEN AZ AZIONI BEARER COMMON FPO FULLY ORD ORDINAIRES ORDINARIE
   ORDINARY PAID REG REGD REGISTERED SHARE SHARES SHS STOCK
   ASSIMILABLE BONUS BTA INTERIM ISSUE ISSUED JUNGE LINE NEW NEWLY NIEUWE NOUV NOUVELLE NOUVELLES
   NUOVE PARI PASSU SUBSCRIBED TEMP TEMPORARY`.split(/\s+/),
);

/** A nominal value, which a split changes: "EUR 0.50", or "NPV" for none. */
const NOMINAL_VALUE = /\b(?:EUR|NOK|USD|GBP|CHF) ?\d+(?:[.,]\d+)?|\bNPV\b/g;

/** The words of a security's name that say whose it is, and of what kind. */
export function tellingWordsOf(name: string): string[] {
  const plain = name.normalize("NFD").replace(/\p{M}/gu, "").toUpperCase();
  return plain
    .replace(NOMINAL_VALUE, " ")
    .replaceAll(".", "")
    .split(/[^A-Z0-9]+/)
    .filter((word) => word !== "" && !NEUTRAL_WORDS.has(word));
}

/**
 * Whether two names are those of one share. Any word that we do not know, such as "PREF" or "B",
 * makes them two.
 */
export function nameOneShare(a: string | undefined, b: string | undefined): boolean {
  const [first, second] = [a, b].map((name) => tellingWordsOf(name ?? "").join(" "));
  return first !== "" && first === second;
}
