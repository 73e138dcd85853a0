import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "../support/exdate.ts";

/**
 * Writes a file that lasts as long as the test, and gives its path. What is not text is written as
 * JSON.
 */
export function fileOf(name: string, content: unknown) {
  const path = join(scratchFolder(), name);
  writeFileSync(
    path,
    typeof content === "string" || content instanceof Uint8Array
      ? content
      : JSON.stringify(content),
  );
  return path;
}
