const MIB = 1024 * 1024;

/**
 * Each is well above real use. Past one, a file is refused before it can exhaust memory or time.
 */
export const LIMITS = {
  textBytes: 1024 * MIB,
  rows: 5_000_000,
  rowCharacters: 100_000,
  columns: 1000,
  /** How far down a file its header is looked for. */
  titleRows: 50,
  problemsShown: 20,
  /** A file this wrong is not read to its end. */
  problemsCounted: 10_000,
  workbookBytes: 128 * MIB,
  workbookParts: 2000,
  sheets: 100,
  sheetBytes: 1024 * MIB,
  sharedStringsBytes: 128 * MIB,
  otherPartBytes: 16 * MIB,
  /** Sheets of real data deflate to about a tenth. */
  inflation: 200,
} as const;

export function mebibytes(bytes: number): string {
  return `${bytes / MIB} MiB`;
}
