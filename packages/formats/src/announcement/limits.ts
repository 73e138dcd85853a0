const MEGABYTE = 1024 * 1024;

/** Far above real use: a notice is two pages, 100 kB as a PDF and 5,000 characters as text. */
export const LIMITS = {
  fileBytes: 10 * MEGABYTE,
  noticeCharacters: 200_000,
  jsonCharacters: MEGABYTE,
  /** Of HTML elements, JSON values and a formula's brackets. */
  nesting: 200,
  /** On each side of the decimal mark, as in the schemas. */
  digits: 18,
  contracts: 500,
  /** Amounts and counts in one paragraph. */
  figures: 1000,
  /** In one paragraph. */
  words: 3000,
  pdfPages: 50,
  pdfSeconds: 30,
  pdfMemoryBytes: 400 * MEGABYTE,
} as const;

export function megabytes(bytes: number): string {
  return `${bytes / MEGABYTE} MB`;
}
