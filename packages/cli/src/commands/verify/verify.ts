import { Refusal, recompute } from "@exdate/domain";
import { counted } from "@exdate/schemas/words";
import { nameOfFile } from "../../inputs/file-bytes.ts";
import { readFinalNoticeFile } from "../../inputs/final-notice-file.ts";
import { placedIn } from "../../inputs/placed-in.ts";
import { print, printJson, warn } from "../../terminal/output.ts";
import { renderFacts, renderTable } from "../../terminal/table.ts";

export interface VerifyFlags {
  readonly json?: boolean;
}

/** A wrong cum price changes every series, and the first few differences tell that story. */
const DIFFERENCES_SHOWN = 50;

export async function verify(path: string, flags: VerifyFlags): Promise<void> {
  const finalNotice = await readFinalNoticeFile(path);
  const { notice, version, inputsHash, method, ratio, policy, series } = finalNotice;
  const { figures: differences, wording } = placedIn(path, () => recompute(finalNotice));
  for (const { field, stated, computed } of wording) {
    warn(
      `the wording of ${field} differs: the notice has ${JSON.stringify(stated)}, and this release writes ${JSON.stringify(computed)}`,
    );
  }
  const verified = differences.length === 0;

  if (flags.json) printJson({ notice, version, inputsHash, verified, differences, wording });
  else if (verified) {
    print(`Final Notice ${notice}, version ${version}: every figure follows from its inputs.\n`);
    print(
      renderFacts([
        ratio ? ["Ratio", ratio] : ["Method", method],
        ["Series", String(series.length)],
        ["Policy", policy],
        ["Inputs, SHA-256", inputsHash],
      ]),
    );
  } else {
    const rows = differences
      .slice(0, DIFFERENCES_SHOWN)
      .map(({ field, stated, computed }) => [field, stated, computed]);
    print(renderTable(["Field", "Stated", "Computed"], rows));
    if (differences.length > rows.length)
      print(`and ${differences.length - rows.length} more; --json lists them all`);
  }

  if (verified) return;
  const count = counted(differences.length, "figure does", "figures do");
  const message = `${count} not follow from the inputs; the first is ${differences[0]?.field}`;
  throw new Refusal({ file: nameOfFile(path), message });
}
