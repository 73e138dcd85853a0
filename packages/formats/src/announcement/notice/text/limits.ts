/** Far above real use: a notice is about 5,000 characters of text. */
export const LIMITS = {
  characters: 200_000,
  formulaCharacters: 400,
  /** On each side of the decimal mark, as in the schemas. */
  digits: 18,
  contracts: 500,
  /** Amounts and counts in one paragraph. */
  figures: 1000,
  /** In one paragraph. */
  words: 3000,
} as const;
