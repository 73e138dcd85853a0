import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "../support/exdate.ts";

/** A folder for `exdate run --market`, from each table's lines. */
export function marketFolder(tables: Record<string, string[]>) {
  const folder = scratchFolder();
  for (const [name, lines] of Object.entries(tables))
    writeFileSync(join(folder, `${name}.csv`), `${lines.join("\n")}\n`);
  return folder;
}
