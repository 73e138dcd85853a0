import type { Command } from "commander";
import type { VerifyFlags } from "./verify.ts";

const EXAMPLES = `
Exits with 0 if every figure follows from the inputs, and with 1 if any does not.

Example:
  exdate verify out/CA210218DE/final-notice.json`;

export function declareVerify(exdate: Command): void {
  exdate
    .command("verify")
    .summary("compute a Final Notice again, and name any figure that differs")
    .description(
      "Computes a Final Notice again from the inputs and policy that it carries. It needs no store.",
    )
    .argument("<final-notice.json>", "as run, adjust or the API wrote it; - is standard input")
    .option("--json", "print the outcome and every difference as JSON")
    .addHelpText("after", EXAMPLES)
    .action(async (path: string, flags: VerifyFlags) => {
      const { verify } = await import("./verify.ts");
      await verify(path, flags);
    });
}
