import { type Problem, Refusal } from "@exdate/domain";
import type { z } from "zod";
import { printable } from "../terminal/output.ts";
import { nameOfFile, readBytes } from "./file-bytes.ts";

const PROBLEMS_SHOWN = 10;

/**
 * A JSON file that must fit `schema`. `what` completes "this is not …", such as "a rounding
 * policy".
 */
export async function readJsonFile<Schema extends z.ZodType>(
  path: string,
  expected: { schema: Schema; what: string; limitInMegabytes: number },
): Promise<z.infer<Schema>> {
  const file = nameOfFile(path);
  const json = parseJson(
    decode(await readBytes(path, expected.limitInMegabytes)),
    file,
    expected.what,
  );
  const parsed = expected.schema.safeParse(json, {
    error: (issue) => (issue.input === undefined ? "is missing" : undefined),
  });
  if (parsed.success) return parsed.data;
  const { issues } = parsed.error;
  const problems: Problem[] = issues.slice(0, PROBLEMS_SHOWN).map(({ path: field, message }) => ({
    file,
    message: printable(field.length === 0 ? message : `${field.join(".")}: ${message}`),
  }));
  if (issues.length > PROBLEMS_SHOWN)
    problems.push({ file, message: `and ${issues.length - PROBLEMS_SHOWN} more` });
  throw new Refusal([{ file, message: `this is not ${expected.what}` }, ...problems]);
}

/** PowerShell's `>` writes UTF-16, and Notepad a byte order mark, which the decoder drops. */
function decode(bytes: Uint8Array): string {
  const mark = String.fromCharCode(...bytes.subarray(0, 2));
  return new TextDecoder(
    mark === "\xff\xfe" ? "utf-16le" : mark === "\xfe\xff" ? "utf-16be" : "utf-8",
  ).decode(bytes);
}

function parseJson(text: string, file: string, what: string): unknown {
  if (text.trim() === "")
    throw new Refusal({ file, message: `the file is empty; it should hold ${what}` });
  try {
    return JSON.parse(text);
  } catch (error) {
    // The engine's own message quotes the file's bytes, and its wording differs between versions of
    // Node.
    const position = /at position (\d+)/.exec(String(error))?.[1];
    const line =
      position === undefined ? undefined : text.slice(0, Number(position)).split("\n").length;
    throw new Refusal({ file, line, message: `this is not valid JSON; it should hold ${what}` });
  }
}
