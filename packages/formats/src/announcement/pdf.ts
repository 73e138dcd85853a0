import { spawn } from "node:child_process";
import { fileURLToPath } from "node:url";
import { Refusal } from "@exdate/domain";
import { z } from "zod";
import { LIMITS, megabytes } from "./limits.ts";
import { LIMITS as TEXT_LIMITS } from "./notice/text/limits.ts";

/**
 * Plain JavaScript and a bundle entry of its own, so that it lies beside this module before and
 * after a build.
 */
const EXTRACTOR = fileURLToPath(new URL("./pdf-extractor.js", import.meta.url));
/** Fewer letters than any notice has: at most a scanner's stamp. */
const FEWEST_LETTERS = 40;

const Fault = z.enum(["pages", "length", "memory", "time", "password", "damaged"]);
const Outcome = z.union([z.object({ pages: z.array(z.string()) }), z.object({ fault: Fault })]);
type Outcome = z.infer<typeof Outcome>;

const FAULTS: Record<z.infer<typeof Fault>, string> = {
  pages: `the PDF has more than ${LIMITS.pdfPages} pages, the limit for a notice`,
  length: `the PDF holds more than ${TEXT_LIMITS.characters} characters, the limit for a notice`,
  memory: `the PDF unpacks to more than ${megabytes(LIMITS.pdfMemoryBytes)}, the limit for a notice`,
  time: `the PDF takes more than ${LIMITS.pdfSeconds} seconds to read, the limit for a notice`,
  password: "the PDF is locked with a password: save an unlocked copy",
  damaged: "the PDF is damaged or cut short",
};

/** One extraction at a time, so that the cap on memory holds for a server too. */
let previous: Promise<unknown> = Promise.resolve();

/** A PDF's text, with a form feed between pages. */
export async function pdfText(bytes: Uint8Array): Promise<string> {
  const extraction = previous.then(() => extract(bytes));
  previous = extraction.catch(() => undefined);
  const outcome = await extraction;
  if ("fault" in outcome) throw new Refusal(FAULTS[outcome.fault]);
  const text = outcome.pages.join("\n\f");
  if ((text.match(/\p{L}/gu)?.length ?? 0) < FEWEST_LETTERS) {
    throw new Refusal(
      "the PDF has no text, so it is probably a scan: get the original, or give its terms as JSON",
    );
  }
  return text;
}

/**
 * In a process of its own, because a worker's `resourceLimits` do not cover the buffers that a PDF
 * unpacks into.
 */
function extract(bytes: Uint8Array): Promise<Outcome> {
  return new Promise((resolve, reject) => {
    const child = spawn(process.execPath, [EXTRACTOR, JSON.stringify(LIMITS)], {
      env: { ...process.env, NODE_OPTIONS: "" },
    });
    const output = { stdout: "", stderr: "" };
    for (const stream of ["stdout", "stderr"] as const) {
      child[stream].setEncoding("utf8").on("data", (text: string) => {
        output[stream] += text;
      });
    }
    child.on("error", reject).on("close", () => {
      try {
        resolve(Outcome.parse(JSON.parse(output.stdout)));
      } catch {
        reject(new Error(`the PDF extractor failed: ${output.stderr.slice(0, 2000)}`));
      }
    });
    // A child that ends before it has read its input is reported above, when it closes.
    child.stdin.on("error", () => undefined).end(bytes);
  });
}
