const MEGABYTE = 1024 * 1024;

/** Far above real use: a notice is two pages, and 100 kB as a PDF. */
export const LIMITS = {
  fileBytes: 10 * MEGABYTE,
  jsonCharacters: MEGABYTE,
  /** Of HTML elements and JSON values. */
  nesting: 200,
  pdfPages: 50,
  pdfSeconds: 30,
  pdfMemoryBytes: 400 * MEGABYTE,
} as const;

export function megabytes(bytes: number): string {
  return `${bytes / MEGABYTE} MB`;
}
