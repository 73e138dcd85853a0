import { createReadStream, existsSync, readdirSync, rmdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import type { OutputFiles } from "./output-files.ts";

// Figures from another run must not lie beside this one's, as if they were its results. A user's
// own files stay.

const OUR_FILE =
  /^(final-notice(\.v\d+)?\.(json|html|pdf)|(series(\.v\d+)?|payments|new-positions|reversals|cancelled-orders)\.csv|events\.jsonl)$/;

export function removeStaleFiles(folder: string, files: OutputFiles): void {
  // The events go last, because they are how a run that is killed here knows the folder again.
  const names = readdirSync(folder).sort(
    (a, b) => Number(a === "events.jsonl") - Number(b === "events.jsonl"),
  );
  for (const name of names)
    if (OUR_FILE.test(name) && !files.has(join(folder, name))) rmSync(join(folder, name));
}

/**
 * An action's folder moves when its notice is replaced. Left behind, its payments could be made
 * twice.
 */
export async function removeFormerFolder(
  folder: string,
  actionId: string,
  files: OutputFiles,
): Promise<void> {
  const events = join(folder, "events.jsonl");
  if (
    files.has(events) ||
    !existsSync(events) ||
    !(await mentions(events, `"actionId":"${actionId}"`))
  )
    return;
  removeStaleFiles(folder, files);
  if (readdirSync(folder).length === 0) rmdirSync(folder);
}

async function mentions(file: string, text: string): Promise<boolean> {
  const input = createReadStream(file);
  try {
    for await (const line of createInterface({ input })) if (line.includes(text)) return true;
    return false;
  } finally {
    input.destroy();
  }
}
