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
  /** How many rows from the top of a file help to tell what its columns are. */
  sampleRows: 250,
  problemsShown: 20,
  /** A file this wrong is not read to its end. */
  problemsCounted: 10_000,
  workbookBytes: 128 * MIB,
  workbookParts: 2000,
  sheets: 100,
  /** A workbook is held whole, in about seven times this much memory. */
  inflatedBytes: 256 * MIB,
  workbookSeconds: 300,
  /** A part up to this size may inflate by any factor. */
  smallPartBytes: 16 * MIB,
  /** Sheets of real data deflate to about a tenth. */
  inflation: 200,
} as const;

export function mebibytes(bytes: number): string {
  return `${bytes / MIB} MiB`;
}
