import { buffer } from "node:stream/consumers";
import { Worker } from "node:worker_threads";
import { Refusal } from "@exdate/domain";
import { decodeText } from "../../text.ts";
import { checkArchive, damaged } from "./archive.ts";
import {
  type Cell,
  type Grid,
  type GridRow,
  NEVER_CALCULATED,
  NEVER_CALCULATED_REASON,
} from "./grid.ts";
import { LIMITS } from "./limits.ts";
import { cellsFormattedAs } from "./number-format.ts";
import { chunksOf, type TableSource } from "./source.ts";

/** Plain JavaScript and a bundle entry of its own, so that a build leaves it beside this module. */
const EXTRACTOR = new URL("./workbook-extractor.js", import.meta.url);
const BATCH_ROWS = 1000;

/** `markup` is the HTML or XML that some systems save under the name `.xls`. */
export type Container = "zip" | "binary" | "markup";

type StoredCell = string | readonly [value: number, format: string] | null | undefined;

interface Extracted {
  readonly epoch: 1900 | 1904;
  readonly sheets: readonly {
    readonly name: string;
    readonly rows: readonly { readonly line: number; readonly cells: readonly StoredCell[] }[];
  }[];
}

/** One extraction at a time, so that the cap on memory holds for a server too. */
let previous: Promise<unknown> = Promise.resolve();

/** The visible sheets of an xlsx, ods or xls workbook. */
export async function sheetGrids(source: TableSource, container: Container): Promise<Grid[]> {
  const bytes = await buffer(chunksOf(source, LIMITS.workbookBytes));
  const size = container === "zip" ? await checkArchive(bytes) : bytes.length;
  const extraction = previous.then(() => extract(bytes, container, size));
  previous = extraction.then(
    () => undefined,
    () => undefined,
  );
  const { epoch, sheets } = await extraction;
  if (sheets.length > LIMITS.sheets)
    throw new Refusal(`the workbook has more than ${LIMITS.sheets} sheets`);

  const formats = new Map<string, (value: number) => Cell>();
  function cellOf(stored: StoredCell = ""): Cell {
    if (stored === null || typeof stored === "string") return stored ?? NEVER_CALCULATED;
    const [value, code] = stored;
    const format = formats.get(code) ?? cellsFormattedAs(code, epoch);
    formats.set(code, format);
    return format(value);
  }
  return sheets.map(({ name, rows }) => {
    const batch = (from: number, count: number): GridRow[] =>
      rows
        .slice(from, from + count)
        .map(({ line, cells }) => ({ line, cells: Array.from(cells, cellOf) }));
    return {
      sheet: name,
      top: batch(0, LIMITS.sampleRows),
      mostRows: async () => rows.length,
      async *rows() {
        for (let from = 0; from < rows.length; from += BATCH_ROWS) yield batch(from, BATCH_ROWS);
      },
    };
  });
}

/**
 * The library reads a workbook in one go, and a few bytes can stand for millions of cells. In a
 * worker it has a cap on memory and time, and a server goes on answering meanwhile.
 */
function extract(bytes: Buffer, container: Container, size: number): Promise<Extracted> {
  const workerData = {
    bytes: container === "markup" ? Buffer.from(`\ufeff${decodeText(bytes)}`) : bytes,
    limits: LIMITS,
    isBinary: container === "binary",
    isOpenDocument: bytes.includes("opendocument.spreadsheet"),
  };
  const resourceLimits = { maxOldGenerationSizeMb: 256 + Math.ceil((12 * size) / 2 ** 20) };
  // The library logs what it does not understand of a number format.
  const options = { workerData, resourceLimits, execArgv: [], stdout: true, stderr: true };
  const worker = new Worker(EXTRACTOR, options);
  const tooLarge = (what: string): Refusal =>
    new Refusal(`the workbook takes too much ${what} to read; save it as CSV`);
  let timer: NodeJS.Timeout | undefined;
  return new Promise<Extracted>((resolve, reject) => {
    timer = setTimeout(() => reject(tooLarge("time")), LIMITS.workbookSeconds * 1000);
    worker.on("message", resolve).on("error", (error: NodeJS.ErrnoException) => {
      if (error.code === "ERR_WORKER_OUT_OF_MEMORY") reject(tooLarge("memory"));
      else reject(error.code?.includes("MODULE_NOT_FOUND") ? error : refusalFor(error));
    });
  }).finally(() => {
    clearTimeout(timer);
    return worker.terminate();
  });
}

function refusalFor({ message = "it cannot be parsed" }: Error): Refusal {
  if (message === "uncalculated") return new Refusal(`a cell ${NEVER_CALCULATED_REASON}`);
  if (/password|encrypt/i.test(message))
    return new Refusal("the workbook is locked with a password; save an unlocked copy");
  if (
    /^(?:Unsupported ZIP file|Could not find workbook|Cannot find Workbook|Unknown Namespace)/.test(
      message,
    )
  )
    return new Refusal("the file is not an xlsx, ods or xls workbook; save it as one, or as CSV");
  return damaged(message);
}
